import type { SideCounts } from '$lib/analysis/debate/claims';
import type { Verdict } from '$lib/analysis/uncertainty/permutation-test';
import type { WallTime } from '$lib/model/records';
import { formatDate } from '$lib/model/time';
import { counted, formatCount } from '$lib/model/text/words';
import type { Period } from '$lib/network/options/options';

const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');

export const VERDICTS: Readonly<Record<Verdict, string>> = {
  divided: 'More divided than chance',
  repetition: 'May rest on repetition',
  'not shown': 'Not shown to be divided',
};

/** With a true minus sign, and never "−0.00". */
export function formatDecimal(value: number, digits: number): string {
  const text = Math.abs(value).toFixed(digits);
  return value < 0 && Number(text) !== 0 ? `−${text}` : text;
}

/** `3 Mar 2021`, `Mar 2021`, `Q1 2021` or `2021`. A week goes by its Monday. */
export function periodLabel(start: WallTime, period: Period): string {
  const [year, month, day] = formatDate(start).split('-').map(Number);
  if (period === 'year') return String(year);
  if (period === 'quarter') return `Q${Math.ceil(month / 3)} ${year}`;
  return `${period === 'month' ? '' : `${day} `}${MONTHS[month - 1]} ${year}`;
}

export function periodTitle(start: WallTime, period: Period): string {
  return `${period === 'week' ? 'Week of ' : ''}${periodLabel(start, period)}`;
}

/** `3 for, 1 against`, or `4 statements` where there are no sides. */
export function sidesInWords({ support, opposition, neutral }: SideCounts): string {
  if (support + opposition === 0) return counted(neutral, 'statement');
  const rest = neutral > 0 ? `, ${formatCount(neutral)} neither` : '';
  return `${formatCount(support)} for, ${formatCount(opposition)} against${rest}`;
}

/** `Farmers`, `Farmers and Anglers`, or `Farmers and 2 others`. */
export function andOthers([first, ...others]: readonly string[]): string {
  if (others.length === 0) return first;
  return `${first} and ${others.length === 1 ? others[0] : `${formatCount(others.length)} others`}`;
}

/** `83%`. */
export function formatShare(share: number): string {
  return `${Math.round(share * 100)}%`;
}
