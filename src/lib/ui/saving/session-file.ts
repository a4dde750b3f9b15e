import type { SavedFile } from '$lib/formats/dna/write/save';
import { fileOfProject, qdpxOfProject } from '$lib/workers/files';
import type { Session } from '../session/session.svelte';

/** Has no revision if it holds edits that the database lacks. */
export type WrittenFile = SavedFile & { readonly revision?: number };

/** A file of all that is on screen. It comes from memory, so it can be had while storage is failing. */
export async function sessionFile(session: Session, signal: AbortSignal): Promise<WrittenFile> {
  await session.refresh();
  const revision = session.unsaved === 0 ? session.revision : undefined;
  return { ...(await fileOfProject(session.whole, signal)), revision };
}

/** Of what the coder may see. */
export async function sessionQdpx(
  session: Session,
  signal: AbortSignal,
): Promise<SavedFile['bytes']> {
  await session.refresh();
  return qdpxOfProject(session.project, signal);
}
