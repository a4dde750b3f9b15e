import { liveRecords, type Project } from '$lib/model/project';
import { inNumberOrder } from '$lib/model/queries';
import { itemOf, type Id, type Item, type Records } from '$lib/model/records';
import { uniqueNameOf } from '$lib/model/changes/rules';
import {
  DESKTOP_SETTING,
  emptyRows,
  holdsEntities,
  ROW_KINDS,
  translate,
  type Key,
  type Row,
  type RowKind,
  type Rows,
  type Translation,
} from '../rows';
import { forDesktop, LIMITED_FIELDS, suitsDesktop } from './shorten';

const FREE_TEXTS: Partial<Record<RowKind, string>> = {
  settings: 'value',
  documents: 'notes',
  texts: 'text',
};

const NONE: readonly string[] = [];

/** A record's place in the desktop's tables. */
export interface Placement {
  readonly row: Row;
  /** The fields that had to be changed to fit there. */
  readonly altered: readonly string[];
}

export interface DesktopView {
  readonly rows: Rows;
  /** Records that are not in here have no place in the desktop's tables. */
  readonly placements: ReadonlyMap<object, Placement>;
}

/** A project as the desktop will see it. */
export function toRows(project: Project): DesktopView {
  const rows = emptyRows();
  const placements = new Map<object, Placement>();
  const keys = {} as Record<RowKind, Map<Id, Key>>;
  const toKeys: Translation = {
    of: (kind, id) => keys[kind].get(id) ?? '',
    holdsEntities: (id) => holdsEntities(project.variables.get(id)),
  };
  for (const kind of ROW_KINDS) {
    const records = liveRecords(project, kind).filter((each) =>
      hasPlace(project, itemOf(kind, each)),
    );
    keys[kind] = kind === 'texts' ? keys.documents : keysOf(kind, records);
    const taken = takenNames(kind, records);
    for (const record of records) {
      const patch = patchOf(kind, record, taken);
      const key = toKeys.of(kind, record.id);
      if ('number' in record && String(record.number) !== key) patch.number = Number(key);
      const fields = Object.keys(patch);
      const altered = fields.length > 0 ? fields : NONE;
      const row = translate(kind, altered.length ? { ...record, ...patch } : record, key, toKeys);
      (rows[kind] as Map<Key, Row>).set(key, row);
      placements.set(record, { row, altered });
    }
  }
  return { rows, placements };
}

function hasPlace(project: Project, { kind, record }: Item): boolean {
  if (kind === 'settings') return record.id.startsWith(DESKTOP_SETTING);
  // A shortened pattern could be invalid, and the desktop would fail on it.
  if (kind === 'highlighters') return suitsDesktop(record.pattern);
  if (kind !== 'links') return true;
  const { between, source, target } = record;
  const ends = [source, target].filter((id) => project.variables.has(id));
  return between === 'variables' && new Set(ends).size === 2;
}

/** A record keeps its number, unless another has it too or the desktop cannot use it. */
function keysOf(kind: RowKind, records: readonly Records[RowKind][]): Map<Id, Key> {
  if (kind === 'settings') return new Map(records.map(({ id }) => [id, id]));
  if (kind === 'highlighters')
    return new Map((records as Row<'highlighters'>[]).map(({ id, pattern }) => [id, pattern]));
  const numbered = inNumberOrder(records as Row<'statements'>[]);
  let last = Math.max(0, numbered.at(-1)?.number ?? 0);
  return new Map(
    numbered.map(({ id, number }, index) => {
      const isUsable = number > 0 && number !== numbered[index - 1]?.number;
      return [id, String(isUsable ? number : ++last)];
    }),
  );
}

/** For the kinds whose names must differ: those that are written as they are. */
function takenNames(kind: RowKind, records: readonly Records[RowKind][]): Set<string> | undefined {
  if (records.length === 0 || !uniqueNameOf(itemOf(kind, records[0]))) return undefined;
  return new Set(records.map((record) => uniqueNameOf(itemOf(kind, record))?.[1] ?? ''));
}

function patchOf(
  kind: RowKind,
  record: Records[RowKind],
  taken: Set<string> | undefined,
): Record<string, unknown> {
  const patch: Record<string, unknown> = {};
  for (const field of LIMITED_FIELDS[kind] ?? []) {
    const name: string = Reflect.get(record, field);
    if (!suitsDesktop(name)) patch[field] = forDesktop(name, taken);
  }
  const field = FREE_TEXTS[kind];
  const text: string = field ? Reflect.get(record, field) : '';
  if (field && !text.isWellFormed()) patch[field] = text.toWellFormed();
  if ('attributes' in record && !Object.values(record.attributes).every(suitsDesktop))
    patch.attributes = mapValues(record.attributes, (value) => forDesktop(value));
  if ('values' in record && Object.values(record.values).some(isIllFormed)) {
    patch.values = mapValues(record.values, (value) =>
      typeof value === 'string' ? value.toWellFormed() : value,
    );
  }
  return patch;
}

function isIllFormed(value: unknown): boolean {
  return typeof value === 'string' && !value.isWellFormed();
}

function mapValues<T>(map: Readonly<Record<Id, T>>, change: (value: T) => T): Record<Id, T> {
  return Object.fromEntries(Object.entries(map).map(([key, value]) => [key, change(value)]));
}
