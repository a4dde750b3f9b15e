import { checkFileSize } from '$lib/formats/limits';
import { reportOn, type FileReport } from '$lib/formats/open-any-file';
import { applyEdit } from '$lib/model/changes/apply-edit';
import { faultsOf } from '$lib/model/changes/rules';
import { setSetting } from '$lib/model/edits/settings';
import { messageOf, UserError } from '$lib/model/errors';
import { projectOf, type Project } from '$lib/model/project';
import { NAME_SETTING } from '$lib/model/queries';
import { itemOf, type Id, type Item } from '$lib/model/records';
import { formatDate, localWallTime } from '$lib/model/time';
import type { Database, ProjectRow, RecordRow, StatementsRow, TextRow } from './database';
import { migrateRow, RECORD_TABLES, type RecordTable } from './migrations';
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

const RAW_DATA_START = '{"table":"projects"';

/** Reads raw data, which is all that a browser too old for the app can download. Undefined for any other file. */
export async function openRawData(
  file: File,
): Promise<{ project: Project; report: FileReport } | undefined> {
  if ((await file.slice(0, RAW_DATA_START.length).text()) !== RAW_DATA_START) return undefined;
  checkFileSize(file.size);
  try {
    const [first, ...lines] = parseRawLines(await file.text());
    const row = first.row as ProjectRow;
    refuseNewerFormat(row);
    const content = lines.filter(({ table }) => RECORD_TABLES.includes(table as RecordTable));
    const project = projectIn(content, row.format);
    const report = reportOn(project, []);
    const [fault] = faultsOf(project);
    if (fault) throw new Error(fault);
    if (report.statements !== row.statements) throw new Error('It is cut off.');
    return { project, report };
  } catch (cause) {
    throw new UserError(
      `This raw data cannot be opened. Nothing was changed. The cause: ${messageOf(cause)}`,
    );
  }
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
