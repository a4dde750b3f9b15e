import type { Project } from '$lib/model/project';
import { saveNotes, type SaveNotes } from './save-notes';
import { writeDna } from './write';

export interface SavedFile {
  readonly bytes: Uint8Array<ArrayBuffer>;
  readonly notes: SaveNotes;
}

/** The file that users get. */
export async function saveDna(project: Project): Promise<SavedFile> {
  return { bytes: await writeDna(project), notes: saveNotes(project) };
}
