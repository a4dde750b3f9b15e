import { derivedId } from '$lib/model/ids';
import { NUMBERED_KINDS } from '$lib/model/kinds';
import { isRecordOf } from './record-shapes';
import { COLUMNS, type Key, type Row, type RowKind } from '../rows';

const digests = new WeakMap<Row<'texts'>, string>();

export function digestOf(row: Row<'texts'>): string {
  const digest = digests.get(row) ?? derivedId(row.text);
  digests.set(row, digest);
  return digest;
}

/**
 * A row as it was written. All but texts are kept whole, so that a later reader can tell which
 * field was edited elsewhere, and what a deleted row held.
 */
export function fingerprintOf(kind: RowKind, row: Row): string {
  if (kind === 'texts') return JSON.stringify([digestOf(row as Row<'texts'>)]);
  return JSON.stringify(COLUMNS[kind].map((column) => Reflect.get(row, column)));
}

/** Undefined if the fingerprint is damaged. A text comes back as its digest. */
export function rowFrom<K extends RowKind>(
  kind: K,
  key: Key,
  fingerprint: string,
): Row<K> | undefined {
  const cells = parseJson(fingerprint);
  if (!Array.isArray(cells)) return undefined;
  const row = {
    id: key,
    ...(NUMBERED_KINDS.has(kind) && { number: Number(key) }),
    ...Object.fromEntries(COLUMNS[kind].map((column, index) => [column, cells[index]])),
  };
  return isRecordOf(kind, row) ? (row as unknown as Row<K>) : undefined;
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
