import { areCopies } from '$lib/merge/identity/detect-copies';
import { projectOf, type Project } from '$lib/model/project';
import { itemOf, type Kind } from '$lib/model/records';
import type { Database, ProjectRow } from './database';
import { listProjects } from './projects';

const TELLING_KINDS: readonly Kind[] = ['settings', 'documents'];

/** The stored projects that are copies of this one: by default those outside the trash, the most recently changed first. */
export async function copiesOnDevice(
  db: Database,
  project: Project,
  among?: readonly ProjectRow[],
): Promise<ProjectRow[]> {
  const copies: ProjectRow[] = [];
  for (const row of among ?? (await listProjects(db))) {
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
