import { expect } from '@playwright/test';
import { mkdirSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { findOnPath } from './chromium';
import { ROOT } from './paths';

const DOWNLOADS = join(ROOT, '.cache', 'firefox-downloads');

export const FIREFOX = process.env.FIREFOX_PATH || findOnPath(['firefox-esr', 'firefox']);

export function firefoxOptions() {
  return {
    executablePath: FIREFOX,
    downloadsPath: DOWNLOADS,
    env: { ...process.env, MOZ_REMOTE_SETTINGS_DEVTOOLS: '1' },
    firefoxUserPrefs: {
      'browser.download.folderList': 2,
      'browser.download.dir': DOWNLOADS,
      'browser.download.alwaysOpenPanel': false,
      // No background networking.
      'app.update.enabled': false,
      'browser.safebrowsing.malware.enabled': false,
      'browser.safebrowsing.phishing.enabled': false,
      'datareporting.policy.dataSubmissionEnabled': false,
      'dom.push.connection.enabled': false,
      'extensions.update.enabled': false,
      'network.captive-portal-service.enabled': false,
      'network.connectivity-service.enabled': false,
      'services.settings.server': 'data:,#remote-settings-dummy/v1',
    },
  };
}

/** Playwright hears of no download in Debian's Firefox, so this watches the folder. */
export async function downloadedByFirefox(trigger: () => Promise<unknown>) {
  rmSync(DOWNLOADS, { recursive: true, force: true });
  mkdirSync(DOWNLOADS, { recursive: true });
  await trigger();
  const path = () => join(DOWNLOADS, readdirSync(DOWNLOADS)[0]);
  await expect(() => {
    expect(readdirSync(DOWNLOADS)).toEqual([expect.stringMatching(/\.(csv|dna)$/)]);
    expect(statSync(path()).size).toBeGreaterThan(0);
  }).toPass({ timeout: 30_000 });
  return readFileSync(path());
}
