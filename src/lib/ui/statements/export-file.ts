import { safeFileName } from '$lib/formats/file-names';
import { nameOf } from '$lib/model/queries';
import { download } from '../kit/download';
import type { Session } from '../session/session.svelte';

/** Hands over a file that is named after the project and its subject, and says whether it was taken. */
export function exportFile(
  session: Session,
  content: Blob,
  subject: string,
  extension: string,
): Promise<boolean> {
  const name = safeFileName(`${nameOf(session.project)} ${subject}`, extension);
  return download(content, name, content.type || undefined);
}
