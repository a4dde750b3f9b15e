import type { StatementRef } from '$lib/model/project';
import type { WallTime } from '$lib/model/records';
import type { Qualifier } from '$lib/network/statements/qualifier';

/** For, against, or neither. */
export type Side = 1 | -1 | 0;

/** What a network reads of a statement: places in the lists of actors, concepts and qualifier levels. */
export interface Coding {
  readonly actor: number;
  readonly concept: number;
  readonly level: number;
}

/** A kept statement. */
export interface Claim extends Coding {
  readonly statement: StatementRef;
  readonly date: WallTime;
  readonly side: Side;
}

/** Actors are the values of variable 1 and concepts those of variable 2, whatever their names. */
export interface Debate {
  readonly actors: readonly string[];
  readonly concepts: readonly string[];
  readonly qualifier: Qualifier;
  /** False where the qualifier is a text or absent: every claim's side is then 0. */
  readonly hasSides: boolean;
  /** In order of date. */
  readonly claims: readonly Claim[];
}

export interface SideCounts {
  readonly support: number;
  readonly opposition: number;
  readonly neutral: number;
}

export function countSides(claims: readonly Claim[]): SideCounts {
  let [support, opposition] = [0, 0];
  for (const { side } of claims) {
    if (side > 0) support++;
    else if (side < 0) opposition++;
  }
  return { support, opposition, neutral: claims.length - support - opposition };
}

export function totalOf({ support, opposition, neutral }: SideCounts): number {
  return support + opposition + neutral;
}

/** The claims of each actor or concept, in order of date. */
export function claimsBy(debate: Debate, axis: 'actor' | 'concept'): Claim[][] {
  const lists = debate[`${axis}s`].map((): Claim[] => []);
  for (const claim of debate.claims) lists[claim[axis]].push(claim);
  return lists;
}

/** The places of the lists, the longest list first. */
export function busiestFirst(lists: readonly (readonly unknown[])[]): number[] {
  return [...lists.keys()].sort((a, b) => lists[b].length - lists[a].length);
}

/**
 * By actor, then concept: 1 where the actor is mostly for it, −1 where mostly against, else 0.
 * In a debate without sides, 1 where the actor mentions it.
 */
export function leanings({ actors, concepts, claims, hasSides }: Debate): Int32Array[] {
  const balances = actors.map(() => new Int32Array(concepts.length));
  for (const { actor, concept, side } of claims) balances[actor][concept] += hasSides ? side : 1;
  return balances.map((row) => row.map(Math.sign));
}

/**
 * A scale with values on both sides of 0 divides there, any other at its middle. A scale of one
 * value goes by that value's sign.
 */
export function sideOnScale(value: number, [min, max]: readonly [number, number]): Side {
  const middle = min === max || (min < 0 && max > 0) ? 0 : (min + max) / 2;
  return value > middle ? 1 : value < middle ? -1 : 0;
}
