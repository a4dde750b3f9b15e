import type { Database } from 'sql.js';
import { UserError } from '$lib/model/errors';
import { itemsOf, type Project } from '$lib/model/project';
import { itemOf, KINDS, type AnyRecord, type Id, type Item, type Kind } from '$lib/model/records';
import { fingerprintOf, parseJson } from './fingerprints';
import { hasSoundStamp, isRecordOf } from './record-shapes';
import type { Repairs } from './repairs';
import { COLUMNS, ROW_KINDS, type Key, type RowKind } from './rows';
import { insertRows, type Cell } from './sqlite';
import type { TableReader } from './table-reader';
import type { DesktopView } from './to-rows';

/** Raise it for any change that an earlier release would misread. */
export const FORMAT = 1;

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
  insertRows(db, 'FIELD_INFO', [['format', String(FORMAT)]]);
  insertRows(db, 'FIELD_RECORDS', ownRows(project, view));
}

function* ownRows(project: Project, { placements }: DesktopView): Generator<Cell[]> {
  for (const { kind, record } of itemsOf(project)) {
    const placement = placements.get(record);
    if (!placement) {
      const { id, ...fields } = record;
      yield [kind, id, null, null, JSON.stringify(fields)];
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
    yield [kind, record.id, row.id, fingerprint, extra ? JSON.stringify(extra) : null];
  }
}

export function checkFormat(tables: TableReader): void {
  if (!tables.has('FIELD_INFO')) return;
  tables.each('FIELD_INFO', ['Property', 'Value'], (cells) => {
    const [property, format] = [cells.text(), Number(cells.text())];
    if (property === 'format' && format > FORMAT) {
      throw new UserError(
        `This file was saved by a newer DNA Field (format ${format}; this one reads up to ${FORMAT}). Nothing was changed. Update DNA Field, then open the file again.`,
      );
    }
  });
}

export function readOwnTables(tables: TableReader, repairs: Repairs): OwnTables {
  const own = noOwnTables();
  if (!tables.has('FIELD_INFO') && !tables.has('FIELD_RECORDS')) return own;
  const seen = new Map(KINDS.map((kind) => [kind, new Set<Id>()]));

  const take = (kind: Kind, id: Id, key: unknown, fingerprint: string, json: string): boolean => {
    const ids = seen.get(kind);
    if (!ids || id === '' || ids.has(id)) return false;
    ids.add(id);
    const extra = json === '' ? undefined : parseJson(json);
    if (key === null) {
      const record = { id, ...(extra as object) };
      return isRecordOf(kind, record) && own.others.push(itemOf(kind, record)) > 0;
    }
    const isSound = typeof extra === 'object' && extra !== null && hasSoundStamp(extra);
    const entry = isSound ? { id, fingerprint, extra } : { id, fingerprint };
    own.entries[kind as RowKind]?.set(String(key), entry);
    return isSound || json === '';
  };

  tables.each('FIELD_RECORDS', ['Kind', 'Identity', 'RowKey', 'Fingerprint', 'Extra'], (cells) => {
    if (take(cells.text() as Kind, cells.text(), cells.raw(), cells.text(), cells.text())) return;
    repairs.add(
      'damaged rows of FIELD_RECORDS',
      `Row ${cells.number} of FIELD_RECORDS, which DNA Field keeps for merging, is damaged and was passed over.`,
    );
  });
  return own;
}
