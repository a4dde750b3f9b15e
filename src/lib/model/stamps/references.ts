import { splitPath, type FieldPath } from './fields';
import { KIND_RULES } from '../kinds';
import type { AnyRecord, Id, Kind, Variable } from '../records';

/** Finds a live record or a tombstone of any kind but statements. */
export type Lookup = (kind: Kind, id: Id) => AnyRecord | undefined;

/** What the keys of each map are the ids of. */
const KEY_KINDS: Readonly<Record<string, Kind | undefined>> = {
  values: 'variables',
  attributes: 'attributes',
  restrictions: 'coders',
};

function ownerKinds(kind: Kind): Readonly<Record<string, Kind>> {
  return KIND_RULES[kind].owners;
}

export function ownersOf(kind: Kind, record: AnyRecord): [Kind, Id][] {
  return Object.entries(ownerKinds(kind)).map(([property, owner]) => [
    owner,
    record[property as 'id'],
  ]);
}

/** The record that a map entry belongs to: the variable of `values.<id>`, for example. */
export function keyOfPath(path: FieldPath): [Kind, Id] | undefined {
  const [property, key] = splitPath(path);
  const kind = KEY_KINDS[property];
  return kind && key !== undefined ? [kind, key] : undefined;
}

/** The kind of record that a field's value is the id of, if it is an id. */
export function kindOfValue(kind: Kind, path: FieldPath, find: Lookup): Kind | undefined {
  if (path === 'deleted') return kind;
  if (path === 'parent') return 'entities';
  const [property, key = ''] = splitPath(path);
  if (property !== 'values') return ownerKinds(kind)[path];
  const variable = find('variables', key) as Variable | undefined;
  return variable?.dataType === 'short text' ? 'entities' : undefined;
}

/** The id at the end of a chain of redirects. */
export function followRedirects(kind: Kind, id: Id, find: Lookup): Id {
  const passed = new Set([id]);
  let last = id;
  for (let next; (next = find(kind, last)?.redirect) && !passed.has(next); last = next)
    passed.add(next);
  return last;
}

/** A field's path once its key has followed its redirects. */
export function followedPath(path: FieldPath, find: Lookup): FieldPath {
  const key = keyOfPath(path);
  return key ? `${splitPath(path)[0]}.${followRedirects(...key, find)}` : path;
}

/** A field's value once it has followed its redirects. */
export function followedValue<V>(kind: Kind, path: FieldPath, value: V, find: Lookup): V | Id {
  const target = typeof value === 'string' && kindOfValue(kind, path, find);
  return target ? followRedirects(target, value, find) : value;
}
