import { applyEdit } from '$lib/model/changes/apply-edit';
import { setSetting } from '$lib/model/edits/settings';
import { UserError } from '$lib/model/errors';
import { projectOf, type Project } from '$lib/model/project';
import { NAME_SETTING } from '$lib/model/queries';
import { itemOf, type Id, type Item } from '$lib/model/records';
import { formatDate, localWallTime } from '$lib/model/time';
import type { Database, ProjectRow, RecordRow, StatementsRow, TextRow } from './database';
import { migrateRow, type RecordTable } from './migrations';
import { refuseNewerFormat } from './project-row';
import { addProject } from './projects';
import { parseRawLines, type RawLine } from './raw-data';

/** Adds a snapshot to this device as a project of its own, and gives its id. */
export async function restoreSnapshot(db: Database, snapshot: number): Promise<Id> {
  const about = await db.snapshots.get(snapshot);
  const data = await db.snapshotData.get(snapshot);
  if (!about || !data) throw new UserError('That snapshot has made room for a newer one.');
  const [first, ...lines] = (await Promise.all(data.pieces.map(unpack))).flat();
  const row = first.row as ProjectRow;
  refuseNewerFormat(row);
  const name = `${row.name} (as of ${formatDate(localWallTime(new Date(about.at)))})`;
  const project = projectIn(lines, row.format);
  return addProject(
    db,
    applyEdit(project, (draft) => setSetting(draft, NAME_SETTING, name)),
  );
}

async function unpack(piece: ArrayBuffer): Promise<RawLine[]> {
  const stream = new Blob([piece]).stream().pipeThrough(new DecompressionStream('gzip'));
  return parseRawLines(await new Response(stream).text());
}

function projectIn(lines: readonly RawLine[], format: number): Project {
  return projectOf(
    lines.flatMap((line): Item[] => {
      const table = line.table as RecordTable;
      const row = migrateRow(table, line.row, format);
      if (table === 'statements')
        return (row as StatementsRow).records.map((record) => itemOf(table, record));
      if (table === 'texts') return [itemOf(table, (row as TextRow).record)];
      return [itemOf((row as RecordRow).kind, (row as RecordRow).record)];
    }),
  );
}
