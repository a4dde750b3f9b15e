import type { FieldPath, FieldValue } from '../base-record';
import type { AnyRecord } from '../records';

export type { FieldPath, FieldValue };

const MAP_PROPERTIES = new Set(['values', 'attributes', 'permissions', 'restrictions']);
const JOINED_PROPERTIES: Readonly<Record<string, FieldPath | undefined>> = {
  start: 'span',
  stop: 'span',
  redirect: 'deleted',
  omitted: 'text',
};

type Properties = Readonly<Record<string, FieldValue>>;

/** `['values', id]` for an entry of a map, otherwise the path alone. */
export function splitPath(path: FieldPath): [property: string, key?: string] {
  const dot = path.indexOf('.');
  return dot < 0 ? [path] : [path.slice(0, dot), path.slice(dot + 1)];
}

export function fieldOf(record: AnyRecord, path: FieldPath): FieldValue {
  if (path === 'deleted') return record.deleted && (record.redirect ?? true);
  if (path === 'span' && 'start' in record) return { start: record.start, stop: record.stop };
  if (path === 'text' && 'omitted' in record && record.omitted) return { omitted: record.omitted };
  const [property, key] = splitPath(path);
  const value = (record as unknown as Properties)[property];
  return key === undefined ? value : (value as Properties)[key];
}

export function fieldsOf(record: AnyRecord): Map<FieldPath, FieldValue> {
  const fields = new Map<FieldPath, FieldValue>();
  for (const [property, value] of Object.entries(record)) {
    if (MAP_PROPERTIES.has(property)) {
      for (const key in value) fields.set(`${property}.${key}`, value[key]);
    } else if (property !== 'id' && property !== 'stamp' && value !== undefined) {
      const path = JOINED_PROPERTIES[property] ?? property;
      fields.set(path, fieldOf(record, path));
    }
  }
  return fields;
}

/** A copy with one field set; `undefined` takes the field away. */
export function withField<R extends AnyRecord>(record: R, path: FieldPath, value: unknown): R {
  if (path === 'span') {
    const { start, stop } = value as Properties;
    return { ...record, start, stop };
  }
  if (path === 'deleted') {
    const marked = withEntry(record, 'deleted', value === undefined ? undefined : true);
    return withEntry(marked, 'redirect', typeof value === 'string' ? value : undefined);
  }
  if (path === 'text') {
    return typeof value === 'string'
      ? withEntry({ ...record, text: value }, 'omitted', undefined)
      : { ...record, text: '', ...(value as object) };
  }
  const [property, key] = splitPath(path);
  if (key === undefined) return withEntry(record, path, value);
  return { ...record, [property]: withEntry(record[property as keyof R] as object, key, value) };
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
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length &&
    keys.every((key) => sameValue((a as Properties)[key], (b as Properties)[key]))
  );
}

/** The same text for the same value, whatever the order of its keys. */
export function canonicalText(value: unknown): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value) ?? '';
  const entries = Object.keys(value)
    .sort()
    .map((key) => `${JSON.stringify(key)}:${canonicalText((value as Properties)[key])}`);
  return `{${entries.join(',')}}`;
}

export function changedFields(before: AnyRecord, after: AnyRecord): FieldPath[] {
  const [old, now] = [before, after] as unknown as Properties[];
  const changed = new Set<FieldPath>();
  for (const property in { ...old, ...now }) {
    if (old[property] === now[property] || property === 'id' || property === 'stamp') continue;
    if (MAP_PROPERTIES.has(property)) {
      const [a, b] = [old[property] ?? {}, now[property] ?? {}] as Properties[];
      for (const key in { ...a, ...b })
        if (!sameValue(a[key], b[key])) changed.add(`${property}.${key}`);
    } else {
      const path = JOINED_PROPERTIES[property] ?? property;
      if (!sameValue(fieldOf(before, path), fieldOf(after, path))) changed.add(path);
    }
  }
  return [...changed];
}
