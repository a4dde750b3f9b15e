import type { AnyRecord } from './records';

/**
 * The unit that is stamped, undone and merged: a property such as `title`, one entry of a map such
 * as `values.<variable id>`, or `span`, since a start means nothing without its stop.
 */
export type FieldPath = string;

const MAP_PROPERTIES = new Set(['values', 'attributes', 'permissions', 'restrictions']);
const NOT_FIELDS = new Set(['id', 'stamp', 'start', 'stop']);

export function fieldsOf(record: AnyRecord): Map<FieldPath, unknown> {
  const fields = new Map<FieldPath, unknown>();
  for (const [property, value] of Object.entries(record)) {
    if (MAP_PROPERTIES.has(property)) {
      for (const [key, entry] of Object.entries(value)) fields.set(`${property}.${key}`, entry);
    } else if (!NOT_FIELDS.has(property) && value !== undefined) {
      fields.set(property, value);
    }
  }
  if ('start' in record) fields.set('span', { start: record.start, stop: record.stop });
  return fields;
}

/** A copy with one field set; `undefined` takes the field away. */
export function withField<R extends AnyRecord>(record: R, path: FieldPath, value: unknown): R {
  if (path === 'span') return { ...record, ...(value as object) };
  const dot = path.indexOf('.');
  if (dot < 0) return withEntry(record, path, value);
  const property = path.slice(0, dot);
  const map = record[property as keyof R] as object;
  return { ...record, [property]: withEntry(map, path.slice(dot + 1), value) };
}

/** A copy with one key set; `undefined` takes the key away. */
export function withEntry<T extends object>(object: T, key: string, value: unknown): T {
  if (value !== undefined) return { ...object, [key]: value };
  const { [key as keyof T]: dropped, ...rest } = object;
  return rest as T;
}

export function sameValue(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false;
  const entries = Object.entries(a);
  return (
    entries.length === Object.keys(b).length &&
    entries.every(([key, value]) => sameValue(value, (b as Record<string, unknown>)[key]))
  );
}

export function changedFields(before: AnyRecord, after: AnyRecord): FieldPath[] {
  const old = fieldsOf(before);
  const now = fieldsOf(after);
  const changed = [...old.keys()].filter((path) => !now.has(path));
  for (const [path, value] of now) if (!sameValue(old.get(path), value)) changed.push(path);
  return changed;
}
