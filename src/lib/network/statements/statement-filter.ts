import { periodNumber } from '../time/calendar';
import type { Column, StatementTable } from './columns';
import { doubleCodedIn } from './double-coding';
import type { ValueList } from './lists';
import type { Duplicates } from '../options/options';
import { DROP_REASONS, type DropReason, type StatementCounts } from '../results';

/** Drops statements of a table step by step, and remembers which step dropped each. */
export class StatementFilter {
  /** 0 for a statement that is still in, else 1 + the index of its reason. */
  private readonly marks: Uint8Array;

  constructor(private readonly table: StatementTable) {
    this.marks = new Uint8Array(table.statements.length);
  }

  dropOutside(start: number, stop: number): void {
    const { documents, offsets } = this.table;
    documents.forEach(({ date }, at) => {
      if (date < start || date > stop)
        this.marks.fill(markOf('dates'), offsets[at], offsets[at + 1]);
    });
  }

  dropListed({ column, values, inverted }: ValueList, reason: DropReason): void {
    if (values.length === 0) return;
    const listed = new Set(values);
    this.dropCodes(
      column,
      column.labels.map((label) => listed.has(label) !== inverted),
      reason,
    );
  }

  /** Leaves the final coding. Of equal codings the first stays that no filter has dropped. */
  dropDoubleCoded(): void {
    const { rejected, equal } = doubleCodedIn(this.table);
    for (const at of this.stillIn(rejected)) this.marks[at] = markOf('rejected');
    for (const coding of equal)
      for (const at of this.stillIn(coding).slice(1)) this.marks[at] = markOf('doubleCoded');
  }

  dropEmpty(column: Column, reason: DropReason): void {
    if (column.labels[0] === '')
      this.dropCodes(
        column,
        column.labels.map((label) => label === ''),
        reason,
      );
  }

  /** Keeps the first of the statements that are equal in all the columns. */
  dropDuplicates(columns: readonly Column[], within: Duplicates): void {
    if (within === 'include') return;
    const { documents, offsets } = this.table;
    const { marks } = this;
    const mark = markOf('duplicates');
    // Statements are in the order of time, so those of one document or period lie together.
    const seen = new Set<number>();
    let current = NaN;
    documents.forEach(({ date }, position) => {
      const group =
        within === 'acrossrange'
          ? 0
          : within === 'document'
            ? position
            : periodNumber(date, within);
      if (group !== current) seen.clear();
      current = group;
      for (let at = offsets[position]; at < offsets[position + 1]; at++) {
        if (marks[at] !== 0) continue;
        let key = 0;
        for (const { labels, codes } of columns) key = key * labels.length + codes[at];
        if (seen.has(key)) marks[at] = mark;
        else seen.add(key);
      }
    });
  }

  /** All columns are counted before any statement is dropped, so their order does not matter. */
  dropRare(minimums: readonly (readonly [column: Column, least: number])[]): void {
    minimums
      .filter(([, least]) => least > 1)
      .map(([column, least]) => ({
        column,
        rare: Array.from(this.tally(column), (count) => count < least),
      }))
      .forEach(({ column, rare }) => this.dropCodes(column, rare, 'frequency'));
  }

  /** How many of the statements that are still in have each value. */
  tally({ labels, codes }: Column): Uint32Array {
    const { marks } = this;
    const counts = new Uint32Array(labels.length);
    for (let at = 0; at < marks.length; at++) if (marks[at] === 0) counts[codes[at]]++;
    return counts;
  }

  /** Positions in the table of the statements dropped for a reason or, without one, still in. */
  positions(reason?: DropReason): Int32Array {
    const { marks } = this;
    const wanted = reason ? markOf(reason) : 0;
    const found = new Int32Array(marks.length);
    let count = 0;
    for (let at = 0; at < marks.length; at++) if (marks[at] === wanted) found[count++] = at;
    return found.subarray(0, count);
  }

  counts(): StatementCounts {
    const { marks } = this;
    const byMark = new Uint32Array(DROP_REASONS.length + 1);
    for (let at = 0; at < marks.length; at++) byMark[marks[at]]++;
    const dropped = Object.fromEntries(
      DROP_REASONS.map((reason) => [reason, byMark[markOf(reason)]]),
    );
    const { rejected, equal, open } = doubleCodedIn(this.table);
    const isCounted = new Uint8Array(marks.length + 1);
    for (let at = 0; at < marks.length; at++) if (marks[at] === 0) isCounted[open[at]] = 1;
    return {
      total: marks.length,
      kept: byMark[0],
      dropped: dropped as Record<DropReason, number>,
      doubleCoding: {
        repeated: equal.flatMap((coding) => this.stillIn(coding).slice(1)).length,
        rejected: this.stillIn(rejected).length,
        undecided: isCounted.subarray(1).reduce((sum, each) => sum + each, 0),
      },
    };
  }

  private stillIn(positions: readonly number[]): number[] {
    return positions.filter((at) => this.marks[at] === 0);
  }

  private dropCodes({ codes }: Column, drops: readonly boolean[], reason: DropReason): void {
    const { marks } = this;
    const mark = markOf(reason);
    for (let at = 0; at < marks.length; at++)
      if (marks[at] === 0 && drops[codes[at]]) marks[at] = mark;
  }
}

function markOf(reason: DropReason): number {
  return DROP_REASONS.indexOf(reason) + 1;
}
