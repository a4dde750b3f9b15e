import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

/** The flag replaces Playwright's own list, so the entries that matter here are repeated. */
const UNWANTED_FEATURES = [
  // These start a page of their own for each test, which costs more than a second.
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  'WebUIOmniboxFullPopup',
  // These reach for the network.
  'DialMediaRouteProvider',
  'MediaRouter',
  'OptimizationHints',
  'Translate',
  'HttpsUpgrades',
  // These change when a page takes input or asks before it is left.
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'DestroyProfileOnBrowserClose',
  'PaintHolding',
];

export function findOnPath(names: string[]) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** Without a path, Playwright uses the Chromium that it installed itself. */
export function chromiumOptions() {
  return {
    executablePath: process.env.CHROMIUM_PATH || findOnPath(NAMES),
    args: [
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      '--disable-quic',
      // Without a graphics card, emulating one is far slower than drawing directly.
      '--disable-gpu',
      '--no-first-run',
      `--disable-features=${UNWANTED_FEATURES.join(',')}`,
    ],
  };
}
