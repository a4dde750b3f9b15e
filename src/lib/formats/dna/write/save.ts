import { withoutFormerContent } from '$lib/merge/erasure/former-content';
import type { Project } from '$lib/model/project';
import { saveNotes, type SaveNotes } from './save-notes';
import { writeDna, type WriteOptions } from './write';

export interface SavedFile {
  readonly bytes: Uint8Array<ArrayBuffer>;
  readonly notes: SaveNotes;
}

/** The file that users get. Nothing that was deleted, renamed or cut travels on in it, unseen. */
export async function saveDna(project: Project, options?: WriteOptions): Promise<SavedFile> {
  return {
    bytes: await writeDna(withoutFormerContent(project), options),
    notes: saveNotes(project),
  };
}
