import {
  fieldsOf,
  splitPath,
  withField,
  type FieldPath,
  type FieldValue,
} from '$lib/model/stamps/fields';
import { derivedId } from '$lib/model/ids';
import { KIND_RULES } from '$lib/model/kinds';
import { doneMarkId } from '$lib/model/queries';
import {
  itemOf,
  type AnyRecord,
  type Id,
  type Item,
  type Json,
  type Kind,
  type Original,
} from '$lib/model/records';
import { keyOfPath, kindOfValue, type Lookup } from '$lib/model/stamps/references';
import type { Stamp } from '$lib/model/stamps/stamps';

export type NewId = (kind: Kind, id: Id) => Id;

const NAMED_IN_FIGURES: readonly Kind[] = ['coders', 'variables', 'entities', 'documents'];

/** The same record, with other ids for itself and for all that it refers to. */
export function withIds({ kind, record }: Item, newId: NewId, find: Lookup): Item {
  const pathFor = (path: FieldPath): FieldPath => {
    const key = keyOfPath(path);
    return key ? `${splitPath(path)[0]}.${newId(...key)}` : path;
  };
  const mentions: Readonly<Record<string, Kind | undefined>> = KIND_RULES[kind].mentions;
  const codingFor = (coding: Original['coding']): Json => ({
    ...coding,
    values: figuresFor(coding.values),
  });
  // Ids are unique across kinds, so those in free-form JSON are found by trying each kind.
  const anyId = (id: Id): Id => NAMED_IN_FIGURES.reduce((each, named) => newId(named, each), id);
  const figuresFor = (json: Json): Json => {
    if (typeof json === 'string') return anyId(json);
    if (typeof json !== 'object' || json === null) return json;
    if (Array.isArray(json)) return json.map(figuresFor);
    return Object.fromEntries(
      Object.entries(json).map(([key, each]) => [anyId(key), figuresFor(each)]),
    );
  };
  const valueFor = (path: FieldPath, value: FieldValue): FieldValue => {
    if (kind === 'originals' && path === 'coding') return codingFor(value as Original['coding']);
    if (kind === 'rounds' && path === 'figures') return figuresFor(value as Json);
    const target = kindOfValue(kind, path, find) ?? mentions[path];
    if (target && Array.isArray(value)) return value.map((id) => newId(target, id));
    return target && typeof value === 'string' ? newId(target, value) : value;
  };

  const fields = [...fieldsOf(record)];
  let result: AnyRecord = record;
  for (const [path] of fields)
    if (pathFor(path) !== path) result = withField(result, path, undefined);
  for (const [path, value] of fields)
    result = withField(result, pathFor(path), valueFor(path, value));
  if (record.stamp) result = { ...result, stamp: stampWith(record.stamp, pathFor, valueFor) };
  if ('between' in result) {
    const { between, source, target } = result;
    result = { ...result, source: newId(between, source), target: newId(between, target) };
  }
  return itemOf(kind, { ...result, id: idFor({ kind, record } as Item, newId) });
}

/** Some ids are derived from those of other records. */
function idFor({ kind, record }: Item, newId: NewId): Id {
  if (kind === 'doneMarks')
    return doneMarkId(newId('documents', record.document), newId('coders', record.coder));
  if (kind === 'originals') return derivedId('original', newId('statements', record.statement));
  return newId(kind === 'texts' ? 'documents' : kind, record.id);
}

function stampWith(
  stamp: Stamp,
  pathFor: (path: FieldPath) => FieldPath,
  valueFor: (path: FieldPath, value: FieldValue) => FieldValue,
): Stamp {
  const fields = Object.entries(stamp.fields ?? {}).map(([path, dot]) => [pathFor(path), dot]);
  const versions = Object.entries(stamp.versions ?? {}).map(([path, list]) => [
    pathFor(path),
    list.map((each) => ('value' in each ? { ...each, value: valueFor(path, each.value) } : each)),
  ]);
  return {
    ...stamp,
    ...(stamp.fields && { fields: Object.fromEntries(fields) }),
    ...(stamp.versions && { versions: Object.fromEntries(versions) }),
  };
}
