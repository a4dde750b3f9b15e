import type { Write } from '$lib/model/changes/change';
import { applyWrites, type Project } from '$lib/model/project';
import { withoutText } from '$lib/model/text/text-history';
import { saveNotes, type SaveNotes } from './save-notes';
import { writeDna, type WriteOptions } from './write';

export interface SavedFile {
  readonly bytes: Uint8Array<ArrayBuffer>;
  readonly notes: SaveNotes;
}

/** The file that users get. */
export async function saveDna(project: Project, options?: WriteOptions): Promise<SavedFile> {
  return {
    bytes: await writeDna(withoutDeletedTexts(project), options),
    notes: saveNotes(project),
  };
}

/** A deleted interview must not travel on, unseen, in every file that is mailed. */
function withoutDeletedTexts(project: Project): Project {
  const writes = [...project.tombstones.values()].flatMap(({ kind, record }): Write[] =>
    kind === 'texts' ? [{ kind, after: withoutText(record) }] : [],
  );
  return applyWrites(project, writes);
}
