import { UserError } from '$lib/model/errors';
import { isInstalled, platformOf } from './platform';
import { questions } from './questions.svelte';
import { after } from './schedule';
import { toasts } from './toasts.svelte';

/** Safari reads the address some time after the click. */
const KEEP_ADDRESS_MS = 60_000;
/** Of our files, Chromium shares these only. For others `canShare` says yes, and `share` refuses. */
const SHARED_BY_CHROMIUM = /\.(csv|html|pdf|png|svg|txt)$/i;

/** In an app that is installed on an iPad or iPhone, a download may save nothing and not say so. */
export function savesBySharing(): boolean {
  return platformOf(navigator) === 'ios' && isInstalled();
}

/** Hands a file to the user, and says whether they took it. Take the name from `safeFileName`. */
export function download(
  content: BlobPart | BlobPart[],
  name: string,
  type = 'application/octet-stream',
): Promise<boolean> {
  return downloadFiles([new File(Array.isArray(content) ? content : [content], name, { type })]);
}

export async function downloadFiles(files: File[]): Promise<boolean> {
  if (savesBySharing()) return share(files);
  for (const file of files) {
    const href = URL.createObjectURL(file);
    Object.assign(document.createElement('a'), { href, download: file.name }).click();
    after(KEEP_ADDRESS_MS, () => URL.revokeObjectURL(href));
  }
  return true;
}

/** Whether a Share button can work for a file of this name. */
export function canShare(name: string): boolean {
  const isChromium = ['chromium', 'android'].includes(platformOf(navigator));
  if (isChromium && !SHARED_BY_CHROMIUM.test(name)) return false;
  return navigator.canShare?.({ files: [new File(['.'], name)] }) ?? false;
}

/** Opens the system's share sheet, and says whether the files left it. If not, the user is told. */
export async function share(files: File[]): Promise<boolean> {
  const what = files.length === 1 ? `“${files[0].name}”` : 'The set of files';
  let failure = await tryToShare(files);
  // The sheet opens only right after a tap, and making the file may have taken too long for that.
  if (failure?.name === 'NotAllowedError') {
    const isWanted = await questions.confirm({
      title: 'Ready to save',
      text: `${what} is ready. In the next step, choose Save to Files or an app to send it with.`,
      action: 'Save or send…',
    });
    failure = isWanted ? await tryToShare(files) : new DOMException('', 'AbortError');
  }
  if (!failure) return true;
  const cause = failure.name === 'AbortError' ? '' : ` The cause: ${failure.message}`;
  toasts.showError(new UserError(`${what} was not saved or sent.${cause}`));
  return false;
}

async function tryToShare(files: File[]): Promise<Error | undefined> {
  try {
    await navigator.share({ files });
    return undefined;
  } catch (error) {
    return error as Error;
  }
}
