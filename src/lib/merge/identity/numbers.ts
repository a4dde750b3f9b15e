import { groupBy } from '$lib/model/collections';
import { NUMBERED_KINDS } from '$lib/model/kinds';
import type { AnyRecord } from '$lib/model/records';
import { compareText } from '$lib/model/text/words';
import { recordsOf, type Pool } from '../pool';

type Numbered = Extract<AnyRecord, { number: number }>;

/**
 * Gives new row numbers where two records have the same. A number only ever rises, and a join takes
 * the higher one, so copies come to agree. `copies` are in order of their claim to keep a number.
 */
export function settleNumbers(pool: Pool, copies: readonly Pool[]): void {
  for (const kind of NUMBERED_KINDS) {
    const records = [...pool[kind].values()] as Numbered[];
    const claim = ({ id, number }: Numbered): number =>
      copies.findIndex((copy) => (copy[kind].get(id) as Numbered | undefined)?.number === number);
    const displaced: Numbered[] = [];
    let last = 0;
    for (const [number, rivals] of groupBy(records, (each) => each.number)) {
      last = Math.max(last, number);
      rivals.sort(
        (a, b) =>
          Number(a.deleted ?? false) - Number(b.deleted ?? false) ||
          claim(a) - claim(b) ||
          compareText(a.id, b.id),
      );
      for (const record of rivals.slice(1)) displaced.push(record);
    }
    displaced.sort((a, b) => claim(a) - claim(b) || a.number - b.number || compareText(a.id, b.id));
    for (const record of displaced)
      recordsOf(pool, kind).set(record.id, { ...record, number: ++last });
  }
}
