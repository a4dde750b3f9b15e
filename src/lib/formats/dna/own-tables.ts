import type { Database } from 'sql.js';
import { UserError } from '$lib/model/errors';
import { itemsOf, type Project } from '$lib/model/project';
import { KINDS } from '$lib/model/kinds';
import { itemOf, type AnyRecord, type Id, type Item, type Kind } from '$lib/model/records';
import { fingerprintOf, parseJson } from './identity/fingerprints';
import { hasSoundStamp, isRecordOf } from './identity/record-shapes';
import type { Repairs } from './read/repairs';
import { COLUMNS, ROW_KINDS, type Key, type RowKind } from './rows';
import { OWN_SCHEMA } from './schema';
import { insertRows, type Cell } from './sqlite';
import type { TableReader } from './read/table-reader';
import type { DesktopView } from './write/to-rows';

/** Raise it for any change that an earlier release would misread. */
export const FORMAT = 2;

const RECORD_COLUMNS = ['Kind', 'Identity', 'RowKey', 'Fingerprint', 'Extra'];
type StoredRow = [kind: Kind, id: Id, key: Key | null, fingerprint: string, extra: string | null];

/** What we knew of a row of the desktop's tables when we wrote it. */
export interface Entry {
  readonly id: Id;
  readonly fingerprint: string;
  /** The fields that the row lacks or has in another form. */
  readonly extra?: Partial<AnyRecord>;
}

export interface OwnTables {
  readonly entries: Readonly<Record<RowKind, ReadonlyMap<Key, Entry>>>;
  /** Tombstones, and records of which the desktop knows nothing. */
  readonly others: readonly Item[];
}

export function noOwnTables(): { entries: Record<RowKind, Map<Key, Entry>>; others: Item[] } {
  const entries = Object.fromEntries(ROW_KINDS.map((kind) => [kind, new Map()]));
  return { entries: entries as Record<RowKind, Map<Key, Entry>>, others: [] };
}

export function writeOwnTables(db: Database, project: Project, view: DesktopView): void {
  db.exec(OWN_SCHEMA);
  insertRows(db, 'FIELD_INFO', [['format', String(FORMAT)]]);
  insertRows(db, 'FIELD_RECORDS', ownRows(project, view));
}

function* ownRows(project: Project, { placements }: DesktopView): Generator<Cell[]> {
  for (const { kind, record } of itemsOf(project)) {
    const placement = placements.get(record);
    if (!placement) {
      const { id, ...fields } = record;
      yield sealed([kind, id, null, null, JSON.stringify(fields)]);
      continue;
    }
    const { row, altered } = placement;
    const columns: readonly string[] = COLUMNS[kind as RowKind];
    let extra: Record<string, unknown> | undefined;
    for (const field in record) {
      const isInRow = field === 'id' || field === 'number' || columns.includes(field);
      if (!isInRow || altered.includes(field)) (extra ??= {})[field] = Reflect.get(record, field);
    }
    const fingerprint = fingerprintOf(kind as RowKind, row);
    yield sealed([kind, record.id, row.id, fingerprint, extra ? JSON.stringify(extra) : null]);
  }
}

function sealed(cells: readonly Cell[]): Cell[] {
  return [...cells, checksumOf(cells)];
}

/** FNV-1a over UTF-16 units. A flipped byte in an id or a stamp would look valid and mislead a merge. */
function checksumOf(cells: readonly unknown[]): number {
  let hash = 0x811c9dc5;
  for (const cell of cells) {
    const text = String(cell ?? '');
    for (let index = 0; index < text.length; index++)
      hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  }
  return hash;
}

export function checkFormat(tables: TableReader): void {
  if (!tables.has('FIELD_INFO')) return;
  tables.each('FIELD_INFO', ['Property', 'Value'], (cells) => {
    const [property, format] = [cells.text(), Number(cells.text())];
    if (property === 'format' && format > FORMAT) {
      throw new UserError(
        `This file needs a newer DNA Field (it has format ${format}; this one reads up to ${FORMAT}). Nothing was changed. Go online, update DNA Field, then open the file again.`,
      );
    }
  });
}

export function readOwnTables(tables: TableReader, repairs: Repairs): OwnTables {
  const own = noOwnTables();
  if (!tables.has('FIELD_INFO') && !tables.has('FIELD_RECORDS')) return own;
  const seen = new Map(KINDS.map((kind) => [kind, new Set<Id>()]));

  const take = ([kind, id, key, fingerprint, json]: StoredRow): boolean => {
    const ids = seen.get(kind);
    if (!ids || typeof id !== 'string' || ids.has(id)) return false;
    ids.add(id);
    const extra = json === null ? undefined : (parseJson(json) as Entry['extra']);
    if (key === null) {
      const record = { id, ...extra };
      return isRecordOf(kind, record) && own.others.push(itemOf(kind, record)) > 0;
    }
    if (json !== null && !(extra && hasSoundStamp(extra))) return false;
    return Boolean(own.entries[kind as RowKind]?.set(key, { id, fingerprint, extra }));
  };

  tables.each('FIELD_RECORDS', [...RECORD_COLUMNS, 'Checksum'], (cells) => {
    const row = RECORD_COLUMNS.map(() => cells.raw());
    if (checksumOf(row) === cells.raw() && take(row as StoredRow)) return;
    tables.damaged.add('FIELD_RECORDS');
  });
  if (tables.damaged.has('FIELD_RECORDS')) {
    repairs.add(
      'damaged tables',
      'Part of what DNA Field keeps beside the desktop’s tables is damaged. Documents and statements are not affected, but saved networks or done marks may be missing, and a merge may show some records twice.',
    );
  }
  return own;
}
