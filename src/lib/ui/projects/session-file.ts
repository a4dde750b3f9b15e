import type { SavedFile } from '$lib/formats/dna/save';
import { fileOfProject, fileOfStored } from '$lib/workers/files';
import type { Session } from '../shell/session.svelte';

/** Has no revision if it holds edits that the database lacks. */
export type WrittenFile = SavedFile & { readonly revision?: number };

/** A database that takes longer than this to answer is not waited for. */
const PATIENCE_MS = 20_000;

/** A file of all that is on screen: from the database, or from memory while that is failing. */
export async function sessionFile(session: Session, signal: AbortSignal): Promise<WrittenFile> {
  // Until then, memory holds one document only.
  if (session.phase !== 'ready') return fileOfStored(session.id, signal);
  if (session.unsaved > 0) return fileOfProject(session.whole, signal);

  const attempt = new AbortController();
  const giveUp = (): void => attempt.abort();
  const timer = setTimeout(giveUp, PATIENCE_MS);
  signal.addEventListener('abort', giveUp);
  try {
    return await fileOfStored(session.id, attempt.signal);
  } catch {
    return await fileOfProject(session.whole, signal);
  } finally {
    clearTimeout(timer);
  }
}
