/*
 * Actors who changed sides, in two senses: on one concept, and between coalitions. Both look for a
 * turning point: a date such that one side holds at least three quarters of the statements before
 * it, and another side three quarters of those from it on. Statements of one date are never split.
 */
import { countBy } from '$lib/model/collections';
import type { WallTime } from '$lib/model/records';
import { commonest } from '../commonest';
import { claimsBy, leanings, type Claim, type Debate } from './claims';

export interface Step {
  readonly date: WallTime;
  readonly side: number;
}

export interface Turn {
  readonly from: number;
  readonly to: number;
  /** Of the first statement after the turn. */
  readonly date: WallTime;
  /** The statements on the old side before the turn, and on the new side after it. */
  readonly before: number;
  readonly after: number;
}

export interface SideChange extends Turn {
  readonly actor: string;
  /** With a concept the sides are 1 and −1, for and against. Without one they are coalitions. */
  readonly concept?: string;
  readonly steps: readonly Step[];
}

const CLEAR_MAJORITY = 0.75;
/** Two stray quotes at the end of a hundred are no turn. */
const SMALLEST_PART = 0.1;

export function turningPoint(steps: readonly Step[], evidence: number): Turn | undefined {
  const earlier = new Map<number, number>();
  const later = countBy(steps, ({ side }) => side);
  const least = Math.max(evidence, SMALLEST_PART * steps.length);
  let best: Turn | undefined;
  for (let count = 1; count < steps.length; count++) {
    const { side, date: last } = steps[count - 1];
    earlier.set(side, (earlier.get(side) ?? 0) + 1);
    later.set(side, (later.get(side) ?? 0) - 1);
    const { date } = steps[count];
    if (date === last) continue;
    const [from, before] = commonest(earlier);
    const [to, after] = commonest(later);
    const isClear =
      before >= Math.max(least, CLEAR_MAJORITY * count) &&
      after >= Math.max(least, CLEAR_MAJORITY * (steps.length - count));
    if (from !== to && isClear && before + after > (best ? best.before + best.after : 0))
      best = { from, to, date, before, after };
  }
  return best;
}

/** Actors who went from supporting a concept to opposing it, or the other way. */
export function reversals(debate: Debate, evidence: number): SideChange[] {
  const changes = claimsBy(debate, 'actor').flatMap((claims, actor) => {
    const byConcept: Claim[][] = [];
    for (const claim of claims) if (claim.side !== 0) (byConcept[claim.concept] ??= []).push(claim);
    return byConcept.flatMap((own, concept) => {
      const steps = own.map(({ date, side }) => ({ date, side }));
      const turn = turningPoint(steps, evidence);
      const names = { actor: debate.actors[actor], concept: debate.concepts[concept] };
      return turn ? [{ ...turn, ...names, steps }] : [];
    });
  });
  return clearestFirst(changes);
}

/**
 * Actors whose statements went from siding with one coalition to siding with another. A statement
 * sides with the coalition whose other members lean its way most, if there is exactly one.
 */
export function defections(
  debate: Debate,
  coalitions: readonly (readonly number[])[],
  evidence: number,
): SideChange[] {
  const leaning = leanings(debate);
  const balances = coalitions.map((members) =>
    debate.concepts.map((_, concept) =>
      members.reduce((total, member) => total + leaning[member][concept], 0),
    ),
  );
  const changes = claimsBy(debate, 'actor').flatMap((claims, actor) => {
    const home = coalitions.findIndex((members) => members.includes(actor));
    const steps = claims.flatMap(({ date, concept, side }) => {
      const backing = coalitions.map(({ length }, place) => {
        const own = place === home ? 1 : 0;
        const balance = (balances[place][concept] - own * leaning[actor][concept]) / (length - own);
        return (debate.hasSides ? side : 1) * balance;
      });
      const most = Math.max(...backing);
      const place = backing.indexOf(most);
      return most > 0 && place === backing.lastIndexOf(most) ? [{ date, side: place }] : [];
    });
    const turn = turningPoint(steps, evidence);
    return turn ? [{ ...turn, actor: debate.actors[actor], steps }] : [];
  });
  return clearestFirst(changes);
}

function clearestFirst(changes: SideChange[]): SideChange[] {
  const weakerHalf = ({ before, after }: Turn): number => Math.min(before, after);
  return changes.sort((a, b) => weakerHalf(b) - weakerHalf(a) || b.steps.length - a.steps.length);
}
