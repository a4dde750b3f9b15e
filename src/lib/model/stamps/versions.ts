import {
  canonicalText,
  fieldOf,
  fieldsOf,
  sameValue,
  withEntry,
  type FieldPath,
  type FieldValue,
} from './fields';
import { derivedId } from '../ids';
import type { AnyRecord, Id } from '../records';
import { hasLapsed, isOriginal, isUnknown, type Dot, type Stamp, type Version } from './stamps';
import { compareText } from '../text/words';

export type Registers = ReadonlyMap<FieldPath, readonly Version[]>;

const existenceDots = new WeakMap<AnyRecord, Dot>();

/** Names a text by its content, also where a file has left the content out. */
export function keyOfText(value: FieldValue): Id {
  return typeof value === 'string' ? derivedId(value) : (value as { omitted: Id }).omitted;
}

/**
 * The dot of a value that no replica wrote. It comes from the value, so that copies of one desktop
 * file agree on it. A record's existence is named by all its content: a desktop edit then counts
 * as an edit when it meets a deletion.
 */
function originalDot(record: AnyRecord, path: FieldPath): Dot {
  const describe = (each: FieldPath): string =>
    each === 'text' ? keyOfText(fieldOf(record, each)) : canonicalText(fieldOf(record, each));
  if (path !== 'deleted') return `=${derivedId(path, describe(path))}:1`;
  let dot = existenceDots.get(record);
  if (!dot) {
    const paths = [...fieldsOf(record).keys()].filter((each) => each !== 'number').sort();
    dot = `=${derivedId(...paths.flatMap((each) => [each, describe(each)]))}:1`;
    existenceDots.set(record, dot);
  }
  return dot;
}

export function versionOf(dot: Dot, value: FieldValue): Version {
  return value === undefined ? { dot } : { dot, value };
}

/** What was written to a field and not overwritten since, the provisional winner first. */
export function versionsOf(record: AnyRecord, path: FieldPath): readonly Version[] {
  const { versions, fields, made } = record.stamp ?? {};
  return (
    versions?.[path] ?? [
      versionOf(fields?.[path] ?? made ?? originalDot(record, path), fieldOf(record, path)),
    ]
  );
}

/** Every field that holds or held a value. Row numbers are not stamped: the higher one wins. */
export function pathsOf(record: AnyRecord): Set<FieldPath> {
  const { fields = {}, versions = {} } = record.stamp ?? {};
  const paths = new Set([
    'deleted',
    ...fieldsOf(record).keys(),
    ...Object.keys(fields),
    ...Object.keys(versions),
  ]);
  paths.delete('number');
  return paths;
}

/** Whatever keeps work comes first: a merge, then life, then a deletion; a value before none. */
function rankOf(path: FieldPath, version: Version): number {
  const { value } = version;
  if (path === 'deleted') {
    if (value === undefined) return hasLapsed(version) ? 2 : 1;
    return value === true ? 3 : 0;
  }
  if (isUnknown(version)) return 3;
  if (hasLapsed(version)) return 2;
  const isLeftOut = path === 'text' && typeof value !== 'string';
  return value === undefined || value === null || value === '' || isLeftOut ? 1 : 0;
}

/** The same order in every copy, with no clock. */
export function inWinningOrder(path: FieldPath, versions: readonly Version[]): Version[] {
  return [...versions].sort(
    (a, b) =>
      rankOf(path, a) - rankOf(path, b) ||
      Number(isOriginal(a.dot)) - Number(isOriginal(b.dot)) ||
      compareText(a.dot, b.dot) ||
      compareText(canonicalText(a.value), canonicalText(b.value)),
  );
}

/** Gives `shown` the stamp, changed to hold these versions in as few words as possible. */
export function withVersions<R extends AnyRecord>(shown: R, stamp: Stamp, registers: Registers): R {
  const fields: Record<FieldPath, Dot> = {};
  const versions: Record<FieldPath, readonly Version[]> = {};
  for (const path in stamp.fields) if (!registers.has(path)) fields[path] = stamp.fields[path];
  for (const path in stamp.versions)
    if (!registers.has(path)) versions[path] = stamp.versions[path];

  for (const [path, list] of registers) {
    const [only] = list;
    if (
      list.length !== 1 ||
      only.lapses ||
      only.withheld ||
      !sameValue(only.value, fieldOf(shown, path))
    ) {
      versions[path] = list;
    } else {
      const isImplied = stamp.made
        ? only.dot === stamp.made
        : path !== 'deleted' && isOriginal(only.dot) && only.dot === originalDot(shown, path);
      if (!isImplied) fields[path] = only.dot;
    }
  }
  const unlessEmpty = (map: object): object | undefined =>
    Object.keys(map).length > 0 ? map : undefined;
  const withFields = withEntry(stamp, 'fields', unlessEmpty(fields));
  return { ...shown, stamp: withEntry(withFields, 'versions', unlessEmpty(versions)) };
}

/** A record's stamp or, for one that has none, the stamp that says the same. */
export function stampOf(record: AnyRecord): Stamp {
  return record.stamp ?? { seen: {}, fields: { deleted: originalDot(record, 'deleted') } };
}
