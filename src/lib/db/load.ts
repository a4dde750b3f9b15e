import { partOf, UNREPORTED, type OnProgress } from '$lib/model/progress';
import { applyWrites, projectOf, type Project } from '$lib/model/project';
import { itemOf, type Id } from '$lib/model/records';
import type { Dot } from '$lib/model/stamps/stamps';
import type { Database, StatementsRow, TextRow } from './database';
import { FORMAT } from './migrations';
import { anyProjectRow, projectRow } from './project-row';
import { readRows, rowsOf } from './ranges';

/** A project as it is stored at one revision. */
export interface Stored {
  readonly project: Project;
  readonly revision: number;
}

export interface LoadOptions {
  /** Leaves `texts` empty, for work that needs none. */
  readonly withoutTexts?: boolean;
  readonly onProgress?: OnProgress;
}

export async function loadProject(
  db: Database,
  id: Id,
  options: LoadOptions = {},
): Promise<Stored> {
  const { format } = await anyProjectRow(db, id);
  if (format < FORMAT) await (await import('./migrate')).migrateProject(db, id);
  return readProject(db, id, options);
}

function readProject(db: Database, id: Id, options: LoadOptions): Promise<Stored> {
  return db.transaction('r', [db.projects, db.records, db.texts, db.statements], async () => {
    const { revision, documents } = await projectRow(db, id);
    const { withoutTexts, onProgress = UNREPORTED } = options;
    const reporting = (part: number) => (rows: number) =>
      partOf(onProgress, part, 3)(Math.min(1, rows / (documents || 1)));
    const records = await readRows(db.records, id, reporting(0));
    const statements = await readRows(db.statements, id, reporting(1));
    const texts = withoutTexts ? [] : await readRows(db.texts, id, reporting(2));
    const outline = projectOf(records.map(({ kind, record }) => itemOf(kind, record)));
    return { project: withContent(outline, texts, statements), revision };
  });
}

function withContent(
  outline: Project,
  texts: readonly TextRow[],
  rows: readonly StatementsRow[],
): Project {
  let last = outline.lastNumber.statements ?? 0;
  for (const { records } of rows) for (const { number } of records) last = Math.max(last, number);
  return {
    ...outline,
    texts: new Map(texts.map(({ id, record }) => [id, record])),
    statements: new Map(rows.map(({ id, records }) => [id, records])),
    lastNumber: last > 0 ? { ...outline.lastNumber, statements: last } : outline.lastNumber,
  };
}

export interface CaughtUp extends Stored {
  /** The changes that were stored in between. */
  readonly dots: ReadonlySet<Dot>;
}

/** Brings a loaded project up to date. Collections and documents that did not change keep their identity. */
export function catchUp(
  db: Database,
  id: Id,
  known: Stored,
  options: LoadOptions = {},
): Promise<CaughtUp> {
  return db.transaction('r', [db.projects, ...db.contentTables], async () => {
    const { revision } = await projectRow(db, id);
    if (revision === known.revision) return { ...known, dots: new Set<Dot>() };
    const after = [id, known.revision];
    const dots = new Set((await rowsOf(db.history, id, after).toArray()).map(({ dot }) => dot));
    const rows = await rowsOf(db.changes, id, after).toArray();
    if (rows.length !== revision - known.revision)
      return { ...(await readProject(db, id, options)), dots };
    const writes = rows
      .flatMap(({ change }) => change.writes)
      .filter(({ kind }) => kind !== 'texts' || !options.withoutTexts);
    return { project: applyWrites(known.project, writes), revision, dots };
  });
}
