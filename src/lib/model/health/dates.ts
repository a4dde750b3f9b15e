import type { Project } from '../project';
import { inNumberOrder } from '../queries';
import type { DocumentRecord, Id, WallTime } from '../records';
import { formatDate, parseDateTime, SECONDS_PER_DAY } from '../time';
import { findingKey, type Finding } from './findings';

export interface OutlyingDate extends Finding {
  readonly document: Id;
  /** A year in the title that does not fit the date. */
  readonly titleYear?: number;
  /** The date lies far from those of the other documents. */
  readonly isolated: boolean;
  readonly proposal?: WallTime;
}

/** Finds a date that is written out in a title. */
export type DateReader = (title: string) => WallTime | undefined;

const YEARS = /(?<!\d)(?:19|20)\d\d(?!\d)/g;
const FEWEST_DOCUMENTS = 5;
/** Tukey's far fence, in interquartile ranges. */
const FENCE = 3;
/** A debate of a single week has next to no range; a mistyped year still lies beyond this. */
const LEAST_MARGIN = 300 * SECONDS_PER_DAY;

export function findOutlyingDates(
  project: Pick<Project, 'documents'>,
  readDate: DateReader,
): OutlyingDate[] {
  const documents = inNumberOrder(project.documents.values());
  const isIsolated = fenceAround(documents.map(({ date }) => date));
  return documents.flatMap((each) => {
    const isolated = isIsolated(each.date);
    const titleYear = strayYear(each, isolated);
    if (!isolated && titleYear === undefined) return [];
    return {
      key: findingKey('date', each.id, each.date),
      document: each.id,
      titleYear,
      isolated,
      proposal:
        titleYear === undefined
          ? undefined
          : (readDate(each.title) ?? parseDateTime(titleYear + formatDate(each.date).slice(-6))),
    };
  });
}

/** Returns a test for outliers among these dates, by Tukey's fence. */
export function fenceAround(dates: readonly WallTime[]): (date: WallTime) => boolean {
  if (dates.length < FEWEST_DOCUMENTS) return () => false;
  const sorted = Float64Array.from(dates).sort();
  const quarter = Math.floor((sorted.length - 1) / 4);
  const [low, high] = [sorted[quarter], sorted[sorted.length - 1 - quarter]];
  const margin = Math.max(FENCE * (high - low), LEAST_MARGIN);
  return (date) => date < low - margin || date > high + margin;
}

/**
 * A year in the title that contradicts the date. Titles often name last year or a target year
 * ("Agenda 2030"), so those count only where the date is an outlier too.
 */
export function strayYear(
  { title, date }: Pick<DocumentRecord, 'title' | 'date'>,
  isolated: boolean,
): number | undefined {
  const own = new Date(date * 1000).getUTCFullYear();
  const years = (title.match(YEARS) ?? []).map(Number);
  if (years.includes(own)) return undefined;
  return isolated || years.every((year) => year < own - 1) ? years.at(0) : undefined;
}
