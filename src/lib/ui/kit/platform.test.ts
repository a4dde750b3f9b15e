import { expect, test } from 'vitest';
import { platformOf } from './platform';

const MAC = 'Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7)';
const SAFARI = 'AppleWebKit/605.1.15 (KHTML, like Gecko) Version/18.0 Safari/605.1.15';
const CHROME = 'AppleWebKit/537.36 (KHTML, like Gecko) Chrome/140.0.0.0 Safari/537.36';

test.each([
  ['ios', `${MAC} ${SAFARI}`, 5],
  [
    'ios',
    'Mozilla/5.0 (iPad; CPU OS 18_0 like Mac OS X) CriOS/140.0 Mobile/15E148 Safari/604.1',
    5,
  ],
  ['mac-safari', `${MAC} ${SAFARI}`, 0],
  ['chromium', `${MAC} ${CHROME}`, 0],
  ['chromium', `Mozilla/5.0 (Windows NT 10.0; Win64; x64) ${CHROME} Edg/140.0.0.0`, 10],
  ['android', `Mozilla/5.0 (Linux; Android 10; K) ${CHROME}`, 5],
  ['other', `${MAC} Gecko/20100101 Firefox/140.0`, 0],
])('%s: %s', (platform, userAgent, maxTouchPoints) => {
  expect(platformOf({ userAgent, maxTouchPoints })).toBe(platform);
});
