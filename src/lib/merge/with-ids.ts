import {
  fieldsOf,
  splitPath,
  withField,
  type FieldPath,
  type FieldValue,
} from '$lib/model/stamps/fields';
import { doneMarkId } from '$lib/model/queries';
import { itemOf, type AnyRecord, type Id, type Item, type Kind } from '$lib/model/records';
import { keyOfPath, kindOfValue, type Lookup } from '$lib/model/stamps/references';
import type { Stamp } from '$lib/model/stamps/stamps';

export type NewId = (kind: Kind, id: Id) => Id;

/** The same record, with other ids for itself and for all that it refers to. */
export function withIds({ kind, record }: Item, newId: NewId, find: Lookup): Item {
  const pathFor = (path: FieldPath): FieldPath => {
    const key = keyOfPath(path);
    return key ? `${splitPath(path)[0]}.${newId(...key)}` : path;
  };
  const valueFor = (path: FieldPath, value: FieldValue): FieldValue => {
    const target = typeof value === 'string' && kindOfValue(kind, path, find);
    return target ? newId(target, value) : value;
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
  const id =
    kind === 'doneMarks'
      ? doneMarkId(newId('documents', record.document), newId('coders', record.coder))
      : newId(kind === 'texts' ? 'documents' : kind, record.id);
  return itemOf(kind, { ...result, id });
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
