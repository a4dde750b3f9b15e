import { findOnPath } from './chromium';

export const FIREFOX = process.env.FIREFOX_PATH || findOnPath(['firefox-esr', 'firefox']);

export function firefoxOptions() {
  return {
    executablePath: FIREFOX,
    // No background networking.
    firefoxUserPrefs: {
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
