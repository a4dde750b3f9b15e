export interface Measurement {
  readonly label: string;
  readonly value: number;
  /** Milliseconds, unless it says otherwise. `×` is for ratios. */
  readonly unit?: 'ms' | 'kB' | 'MB' | '×' | 'fps';
  /** The target: the value should be at most this… */
  readonly under?: number;
  /** …or at least this. */
  readonly over?: number;
}

/** Takes one line of the table. */
export type Report = (measurement: Measurement) => void;

/** What each file in `sections/` exports. */
export interface Section {
  run(report: Report): Promise<void>;
}

export function missesTarget({ value, under = Infinity, over = -Infinity }: Measurement): boolean {
  return !(value <= under && value >= over);
}

function amount(value: number, unit = 'ms'): string {
  const digits = { maximumFractionDigits: value < 100 ? 1 : 0 };
  return `${value.toLocaleString('en-GB', digits)} ${unit}`;
}

function targetOf({ under, over, unit }: Measurement): string {
  if (under !== undefined) return `≤ ${amount(under, unit)}`;
  return over === undefined ? '' : `≥ ${amount(over, unit)}`;
}

/** A Markdown table that also reads well in a terminal. */
export function formatTable(lines: readonly (readonly [string, Measurement])[]): string {
  const head = ['Section', 'What', 'Measured', 'Target', 'Met'];
  const body = lines.map(([section, each]) => [
    section,
    each.label,
    amount(each.value, each.unit),
    targetOf(each),
    targetOf(each) && (missesTarget(each) ? 'NO' : 'yes'),
  ]);
  const widths = head.map((_, column) => Math.max(...[head, ...body].map((r) => r[column].length)));
  return [head, widths.map((width) => '-'.repeat(width)), ...body]
    .map((row) => `| ${row.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`)
    .join('\n');
}
