export type Platform = 'ios' | 'mac-safari' | 'android' | 'chromium' | 'other';

export function platformOf({
  userAgent,
  maxTouchPoints,
}: Pick<Navigator, 'userAgent' | 'maxTouchPoints'>): Platform {
  // An iPad calls itself a Mac, and every browser on it keeps Safari's storage rules.
  const mac = userAgent.includes('Macintosh');
  if (/iPad|iPhone|iPod/.test(userAgent) || (mac && maxTouchPoints > 0)) return 'ios';
  if (userAgent.includes('Android')) return 'android';
  if (/Chrom(e|ium)\//.test(userAgent)) return 'chromium';
  return mac && userAgent.includes('Safari/') ? 'mac-safari' : 'other';
}

export function isInstalled(): boolean {
  return (
    matchMedia('(display-mode: standalone)').matches ||
    (navigator as { standalone?: boolean }).standalone === true
  );
}

/** On phones and tablets the attribute exists, but many versions pick single files or nothing with it. */
export function canPickFolders(): boolean {
  return !['ios', 'android'].includes(platformOf(navigator));
}

export const INSTALL_STEPS: Readonly<Record<Platform, string>> = {
  ios: 'Tap Share, then Add to Home Screen. Open DNA Field from there once while you are online.',
  'mac-safari':
    'Choose File, then Add to Dock. Open DNA Field from there once while you are online.',
  android: 'Open the browser’s menu, and choose Install app or Add to Home screen.',
  chromium:
    'Press the install icon at the end of the address bar, or look for Install in the browser’s menu.',
  other:
    'This browser may have no way to install apps. Bookmark this page: it opens without a connection too.',
};
