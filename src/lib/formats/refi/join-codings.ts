import type { Span } from '$lib/model/records';
import { checkCount } from '../limits';
import type { Code } from './codes';
import type { Meaning, Role } from './mapping';

export interface Coding extends Span {
  /** By its place in the list of codes. */
  readonly code: number;
  readonly user: string;
}

/** What the user needs to see in order to say what the codes stand for. */
export interface Survey {
  readonly codes: readonly Code[];
  /** One list for each source. */
  readonly codings: readonly (readonly Coding[])[];
}

export type Answers = Partial<Record<'concept' | 'organization' | 'person', string>> & {
  readonly agreement?: boolean;
};

export interface JoinedStatement extends Span {
  readonly user: string;
  readonly answers: Answers;
}

const MAX_STATEMENTS = 1_000_000;
/** Only thousands of codings piled on one passage come near this. */
const MAX_COMPARISONS = 100_000_000;
/** In the order in which they lead a statement. */
const PARTS: readonly (readonly Role[])[] = [
  ['concept'],
  ['person'],
  ['organization'],
  ['yes', 'no'],
];

/**
 * The statements of each source. Each concept coding becomes a statement, with the actor and agreement that are coded
 * at the same place. Any of those that no concept takes up becomes a statement without a concept.
 */
export function joinCodings(
  { codings }: Survey,
  meanings: readonly Meaning[],
): JoinedStatement[][] {
  const spent = { statements: 0, comparisons: 0 };
  return codings.map((all) => {
    const parts = PARTS.map((roles) =>
      all.filter(({ code }) => roles.includes(meanings[code].role)),
    );
    const finders = parts.map((part) => overlapFinder(part, spent));
    const taken = new Set<Coding>();
    return parts.flatMap((part, rank) =>
      part.flatMap((lead) => {
        if (taken.has(lead)) return [];
        let variants = [answerOf(meanings[lead.code])];
        for (const find of finders.slice(rank + 1)) {
          const closest = closestTo(lead, find(lead));
          for (const coding of closest) taken.add(coding);
          const answers = new Map(
            closest
              .map(({ code }) => answerOf(meanings[code]))
              .map((each) => [Object.values(each)[0], each]),
          );
          checkCount(
            spent.statements + variants.length * answers.size,
            MAX_STATEMENTS,
            'statements',
          );
          if (answers.size > 0)
            variants = variants.flatMap((one) =>
              [...answers.values()].map((other) => ({ ...one, ...other })),
            );
        }
        checkCount((spent.statements += variants.length), MAX_STATEMENTS, 'statements');
        return variants.map((answers) => ({
          start: lead.start,
          stop: lead.stop,
          user: lead.user,
          answers,
        }));
      }),
    );
  });
}

/** The codes in use that are to give the agreement, but whose names do not say which way. */
export function unclearStances({ codings }: Survey, meanings: readonly Meaning[]): number[] {
  const used = new Set(codings.flatMap((all) => all.map(({ code }) => code)));
  return [...used].filter((code) => meanings[code].role === 'agreement').sort((a, b) => a - b);
}

function answerOf({ role, label }: Meaning): Answers {
  return role === 'yes' || role === 'no' ? { agreement: role === 'yes' } : { [role]: label };
}

/** The coder's own before others'; then those that cover most of the passage; then the tightest. */
function closestTo(lead: Coding, overlapping: readonly Coding[]): Coding[] {
  const most = (codings: readonly Coding[], score: (coding: Coding) => number): Coding[] => {
    const best = codings.reduce((top, each) => Math.max(top, score(each)), -Infinity);
    return codings.filter((each) => score(each) === best);
  };
  const own = most(overlapping, ({ user }) => Number(user === lead.user));
  const covering = most(
    own,
    ({ start, stop }) => Math.min(stop, lead.stop) - Math.max(start, lead.start),
  );
  return most(covering, ({ start, stop }) => start - stop);
}

function overlapFinder(
  codings: readonly Coding[],
  spent: { comparisons: number },
): (span: Span) => Coding[] {
  const sorted = [...codings].sort((a, b) => a.start - b.start);
  let furthest = 0;
  const reach = sorted.map(({ stop }) => (furthest = Math.max(furthest, stop)));
  return ({ start, stop }) => {
    let [low, high] = [0, sorted.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (sorted[middle].start < stop) low = middle + 1;
      else high = middle;
    }
    const found: Coding[] = [];
    let at = low - 1;
    for (; at >= 0 && reach[at] > start; at--) if (sorted[at].stop > start) found.push(sorted[at]);
    checkCount((spent.comparisons += low - at), MAX_COMPARISONS, 'overlaps between codings');
    return found.reverse();
  };
}
