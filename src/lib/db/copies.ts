import { areCopies } from '$lib/merge/detect-copies';
import { projectOf, type Project } from '$lib/model/project';
import { itemOf, type Kind } from '$lib/model/records';
import type { Database, ProjectRow } from './database';
import { listProjects } from './projects';

const TELLING_KINDS: readonly Kind[] = ['settings', 'documents'];

/** The projects on this device that are copies of this one, the most recently changed first. */
export async function copiesOnDevice(db: Database, project: Project): Promise<ProjectRow[]> {
  const copies: ProjectRow[] = [];
  for (const row of await listProjects(db)) {
    const rows = await Promise.all(
      TELLING_KINDS.map((kind) =>
        db.records.where(':id').between([row.id, kind], [row.id, kind, []]).toArray(),
      ),
    );
    const outline = projectOf(rows.flat().map(({ kind, record }) => itemOf(kind, record)));
    if (areCopies(outline, project)) copies.push(row);
  }
  return copies;
}
