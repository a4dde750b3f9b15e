import { findOutlyingDates } from '$lib/model/health/dates';
import { isAccepted } from '$lib/model/health/findings';
import type { Project } from '$lib/model/project';
import type { WallTime } from '$lib/model/records';
import { formatDate } from '$lib/model/time';
import type { Filters } from '$lib/network/options/options';
import { boundsOf } from '$lib/network/options/parse-options';

type Dates = Pick<Filters, 'start' | 'stop'>;

/** The time that a debate takes, apart from documents whose dates look mistyped. */
export interface DateSpan {
  readonly start: WallTime;
  readonly stop: WallTime;
  /** The dates of the documents outside the span that the filters let in. */
  readonly strays: readonly WallTime[];
}

/** A stray is a date that the health check finds far from the rest, and nobody has called fine. */
export function dateSpanOf(project: Project, dates: Dates): DateSpan {
  const { start = -Infinity, stop = Infinity } = boundsOf(dates);
  const doubted = new Set(
    findOutlyingDates(project, () => undefined)
      .filter((finding) => finding.isolated && !isAccepted(project, finding))
      .map(({ document }) => document),
  );
  const inRange = [...project.documents.values()]
    .filter(({ date }) => date >= start && date <= stop)
    .sort((a, b) => a.date - b.date);
  const trusted = inRange.filter(({ id }) => !doubted.has(id));
  const body = trusted.length > 0 ? trusted : inRange;
  const [first, last] = [body.at(0)?.date ?? 0, body.at(-1)?.date ?? 0];
  const strays = inRange.map(({ date }) => date).filter((date) => date < first || date > last);
  // A series runs to the dates that are set, also where no document lies near them.
  const narrowed = { ...dates, ...withoutStrays({ start: first, stop: last, strays }) };
  const bounds = boundsOf(narrowed);
  return { start: bounds.start ?? first, stop: bounds.stop ?? last, strays };
}

/** Sets only the ends beyond which there is a stray. */
export function withoutStrays({ start, stop, strays }: DateSpan): Partial<Dates> {
  return {
    ...(strays.some((date) => date < start) && { start: formatDate(start) }),
    ...(strays.some((date) => date > stop) && { stop: formatDate(stop) }),
  };
}
