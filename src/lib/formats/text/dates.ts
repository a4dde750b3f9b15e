import type { WallTime } from '$lib/model/records';
import { westernDigits } from '$lib/model/text/words';
import { monthNamed } from './months';

/** How `03/04/2021` is read: day first or month first. */
export type DateOrder = 'dmy' | 'mdy';

/** A date as it was written. Only one in figures can differ between the two orders. */
export interface WrittenDate extends Readonly<Partial<Record<DateOrder, WallTime>>> {
  readonly text: string;
  /** Where it begins in the text that was searched. */
  readonly index: number;
  /** It has no day, or no month either, and stands for the first. */
  readonly partial?: true;
}

type Parts = readonly [year: string, month: string | number | undefined, day: string];
interface Form {
  readonly pattern: RegExp;
  readonly dmy: (match: string[]) => Parts;
  readonly mdy?: (match: string[]) => Parts;
}

const YEAR = '(1[5-9]\\d\\d|2[01]\\d\\d)';
const DAY = '(\\d{1,2})(?:st|nd|rd|th|er|e|\\.?[º°])?';
const MONTH = '(?<![\\p{L}\\p{M}])([\\p{L}\\p{M}]{2,14}(?: (?:ال[أا]ول|الثاني))?)';
const GAP = '[\\s.,،_/-]{0,3}';
const OF = "(?:(?:del?|of)\\s|d[’'])?";
const form = (source: string): RegExp => new RegExp(`(?<!\\d)${source}(?!\\d)`, 'giu');

const FORMS: readonly Form[] = [
  {
    pattern: form(`${YEAR}\\s?([-/._ 年년])\\s?(\\d{1,2})\\s?(?:\\2|[月월])\\s?(\\d{1,2})[日일]?`),
    dmy: ([, year, , month, day]) => [year, month, day],
  },
  {
    pattern: form(`(\\d{1,2})([-/._ ]) ?(\\d{1,2})\\2 ?${YEAR}`),
    dmy: ([, day, , month, year]) => [year, month, day],
    mdy: ([, month, , day, year]) => [year, month, day],
  },
  {
    pattern: form(`${DAY}${GAP}${OF}${MONTH}${GAP}${OF}${YEAR}`),
    dmy: ([, day, month, year]) => [year, monthNamed(month), day],
  },
  {
    pattern: form(`${MONTH}${GAP}${DAY}[\\s.,_/-]{1,3}${YEAR}`),
    dmy: ([, month, day, year]) => [year, monthNamed(month), day],
  },
  {
    // As programs print it: Wed Mar 3 09:20:00 CET 2021.
    pattern: form(`${MONTH} {1,2}(\\d{1,2}) \\d\\d:\\d\\d:\\d\\d (?:[A-Z]{2,5} )?${YEAR}`),
    dmy: ([, month, day, year]) => [year, monthNamed(month), day],
  },
  {
    pattern: form(`${YEAR}${GAP}${MONTH}${GAP}(\\d{1,2})`),
    dmy: ([, year, month, day]) => [year, monthNamed(month), day],
  },
  {
    pattern: form('((?:19|20)\\d\\d)(\\d\\d)(\\d\\d)'),
    dmy: ([, year, month, day]) => [year, month, day],
  },
  {
    pattern: form('(\\d\\d)(\\d\\d)((?:19|20)\\d\\d)'),
    dmy: ([, day, month, year]) => [year, month, day],
    mdy: ([, month, day, year]) => [year, month, day],
  },
  {
    pattern: form('(?<!\\d[-/.])(\\d{1,2})([-/.])(\\d{1,2})\\2(\\d\\d)(?!\\2\\d)'),
    dmy: ([, day, , month, year]) => [year, month, day],
    mdy: ([, month, , day, year]) => [year, month, day],
  },
  {
    pattern: form(`(\\d{1,2})\\.?[- /]${MONTH}\\.?[- /](\\d\\d)(?!:)`),
    dmy: ([, day, month, year]) => [year, monthNamed(month), day],
  },
];

const PARTIAL_FORMS: readonly Form[] = [
  {
    pattern: form(`^${YEAR}(?:[-/.](\\d{1,2}))?$`),
    dmy: ([, year, month]) => [year, month ?? 1, '1'],
  },
  { pattern: form(`^(\\d{1,2})[-/.]${YEAR}$`), dmy: ([, month, year]) => [year, month, '1'] },
  {
    pattern: form(`^${MONTH}${GAP}${OF}${YEAR}$`),
    dmy: ([, month, year]) => [year, monthNamed(month), '1'],
  },
];

const TIME =
  /(?:^|[\sT,])(\d{1,2})(?::|h|\.(?=\d\d\s?(?:[ap]\.?m|uhr|uur)))(\d\d)(?::(\d\d))?\s?(?:([ap])\.?\s?m\b)?/i;
/** Invisible marks that set the direction of a date in Arabic or Hebrew. */
const DIRECTION_MARK = /[\u061c\u200e\u200f\u202a-\u202e]/g;
const NOT_DIRECTION_MARK = /[^\u061c\u200e\u200f\u202a-\u202e]/g;
/** A weekday or "at" may stand between a date and its time. */
const TIME_REACH = 32;
/** Two-digit years below this lie in the present century. */
const CENTURY_PIVOT = 50;

/** The first whole date in a line, with the time that follows it. A time zone is not applied. */
export function findDate(line: string): WrittenDate | undefined {
  return /\p{Nd}{2}/u.test(line) ? firstOf(FORMS, line) : undefined;
}

/** For a field that should hold a date, where a year or a month alone will also do. */
export function dateIn(field: string): WrittenDate | undefined {
  const whole = findDate(field);
  const partial = whole ? undefined : firstOf(PARTIAL_FORMS, field.trim());
  return whole ?? (partial && { ...partial, partial: true });
}

export function isAmbiguous({ dmy, mdy }: WrittenDate): boolean {
  return dmy !== undefined && mdy !== undefined && dmy !== mdy;
}

/** Undefined if the date is ambiguous and no order is given. */
export function resolveDate(date: WrittenDate, order?: DateOrder): WallTime | undefined {
  return isAmbiguous(date) ? order && date[order] : (date.dmy ?? date.mdy);
}

/** Reads one date in any common spelling. For several, find their order with `orderOf` first. */
export function readDate(field: string, order?: DateOrder): WallTime | undefined {
  const date = dateIn(field);
  return date && resolveDate(date, order ?? orderOf([date]));
}

/**
 * The order that a batch shows, by a date that is possible in one order only. Failing that, dates
 * with dots have the day first, as they do wherever dots are the custom.
 */
export function orderOf(dates: readonly WrittenDate[]): DateOrder | undefined {
  const dayFirst = dates.some(({ mdy }) => mdy === undefined);
  const monthFirst = dates.some(({ dmy }) => dmy === undefined);
  if (dayFirst || monthFirst) return dayFirst === monthFirst ? undefined : dayFirst ? 'dmy' : 'mdy';
  const open = dates.filter(isAmbiguous);
  return open.length > 0 && open.every(({ text }) => text.includes('.')) ? 'dmy' : undefined;
}

function firstOf(forms: readonly Form[], written: string): WrittenDate | undefined {
  const line = westernDigits(written).replace(DIRECTION_MARK, '');
  const found = firstInPlain(forms, line);
  if (!found || line === written) return found;
  const places = [...written.matchAll(NOT_DIRECTION_MARK)].map(({ index }) => index);
  const index = places[found.index];
  return {
    ...found,
    index,
    text: written.slice(index, places[found.index + found.text.length - 1] + 1),
  };
}

function firstInPlain(forms: readonly Form[], line: string): WrittenDate | undefined {
  for (const { pattern, dmy: dayFirst, mdy: monthFirst = dayFirst } of forms) {
    pattern.lastIndex = 0;
    for (let match = pattern.exec(line); match; match = pattern.exec(line)) {
      const { index, 0: text } = match;
      const rest = line.slice(index + text.length, index + text.length + TIME_REACH);
      const seconds = secondsIn(rest) ?? secondsIn(` ${text}`) ?? 0;
      const dmy = timeOf(dayFirst(match), seconds);
      const mdy = timeOf(monthFirst(match), seconds);
      if (dmy !== undefined || mdy !== undefined) return { text, index, dmy, mdy };
      pattern.lastIndex = index + 1;
    }
  }
  return undefined;
}

function timeOf([year, month, day]: Parts, seconds: number): WallTime | undefined {
  const century = year.length > 2 ? 0 : Number(year) < CENTURY_PIVOT ? 2000 : 1900;
  const date = new Date(Date.UTC(century + Number(year), Number(month) - 1, Number(day)));
  const exists = date.getUTCMonth() === Number(month) - 1 && date.getUTCDate() === Number(day);
  return exists ? date.getTime() / 1000 + seconds : undefined;
}

function secondsIn(text: string): number | undefined {
  const match = TIME.exec(text);
  if (!match) return undefined;
  const [clock, minutes, seconds] = match.slice(1, 4).map((part) => Number(part ?? 0));
  const half = match[4]?.toLowerCase();
  const hours = half ? (clock % 12) + (half === 'p' ? 12 : 0) : clock;
  return hours < 24 && minutes < 60 && seconds < 60
    ? hours * 3600 + minutes * 60 + seconds
    : undefined;
}
