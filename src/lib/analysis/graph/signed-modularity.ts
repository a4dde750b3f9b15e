/*
 * Signed modularity: P = Σ (G[i,j] − g[i]·g[j]/|G| − C[i,j] + c[i]·c[j]/|C|) / (|G| + |C|) over the
 * ordered pairs within groups, for agreement G and conflict C with row sums g and c and totals |G|
 * and |C|. Gómez, Jensen and Arenas (2009). Few actors are split in every way, more by local search.
 */
import { shuffled, type Random } from '$lib/model/random';
import { renumbered, type Membership } from '../clustering/membership';
import { indices, largest, rowSums, SAME_VALUE, sum, type Square } from '../matrix';

export interface SignedSplit {
  readonly score: number;
  /** The score times `|G| + |C|`. */
  readonly raw: number;
  readonly membership: Membership;
  /** Whether every split was tried. */
  readonly exact: boolean;
}

const MOST_SPLITS = 32768;
const DEALS = 20;
/** The searches count each pair once, and the score counts it twice. */
const LEAST_GAIN = SAME_VALUE / 2;

/** Into at most `groups`. There is none without more actors than groups, or without any tie. */
export function bestSignedSplit(
  agreement: Square,
  conflict: Square,
  groups: number,
  random: Random,
): SignedSplit | undefined {
  const { size } = agreement;
  const total = sum(agreement.values) + sum(conflict.values);
  if (size <= groups || total === 0) return undefined;
  // What each pair adds to the score by sharing a group.
  const gains = { size, values: new Float64Array(size * size) };
  addBeyondChance(gains, agreement, 1 / total);
  addBeyondChance(gains, conflict, -1 / total);
  const exact = groups ** (size - 1) <= MOST_SPLITS;
  const membership = renumbered(
    exact ? tryEverySplit(gains, groups) : searchLocally(gains, groups, random),
  );
  const score = membership.includes(1) ? scoreOf(gains, membership) : 0;
  return { score, raw: score * total, membership, exact };
}

/** Adds `factor` times each tie less the tie that the two actors' row sums would give. */
function addBeyondChance({ size, values: gains }: Square, network: Square, factor: number): void {
  const { values } = network;
  const sums = new Float64Array(rowSums(network));
  const total = sum(sums) || 1;
  for (let i = 0, cell = 0; i < size; i++) {
    const share = sums[i] / total;
    for (let j = 0; j < size; j++, cell++) gains[cell] += factor * (values[cell] - share * sums[j]);
  }
}

function scoreOf({ size, values }: Square, membership: Membership): number {
  let score = 0;
  for (let i = 0; i < size; i++)
    for (let j = 0; j < size; j++)
      if (membership[i] === membership[j]) score += values[i * size + j];
  return score;
}

/** In dictionary order, so that the first of equals wins. It skips branches that cannot win. */
function tryEverySplit({ size, values }: Square, groups: number): Int32Array {
  const current = new Int32Array(size);
  /** By actor, then group: the gains between the actor and the members placed so far. */
  const toGroup = new Float64Array(size * groups);
  /** By actor: the most that pairs of actors from this one on can add. */
  const amongLater = new Float64Array(size + 1);
  for (let i = size - 1; i >= 0; i--) {
    amongLater[i] = amongLater[i + 1];
    for (let j = i + 1; j < size; j++) amongLater[i] += Math.max(0, values[i * size + j]);
  }
  let best = current.slice();
  let bestScore = -Infinity;
  const place = (actor: number, used: number, score: number): void => {
    if (actor === size) {
      best = current.slice();
      bestScore = score;
      return;
    }
    const row = actor * size;
    for (let group = 0; group <= used && group < groups; group++) {
      current[actor] = group;
      const next = score + toGroup[actor * groups + group];
      let reachable = next + amongLater[actor + 1];
      for (let later = actor + 1; later < size; later++) {
        let most = (toGroup[later * groups + group] += values[row + later]);
        for (let cell = later * groups; cell < (later + 1) * groups; cell++)
          if (toGroup[cell] > most) most = toGroup[cell];
        reachable += most;
      }
      if (reachable > bestScore + LEAST_GAIN) place(actor + 1, Math.max(used, group + 1), next);
      for (let later = actor + 1; later < size; later++)
        toGroup[later * groups + group] -= values[row + later];
    }
  };
  place(0, 0, 0);
  return best;
}

function searchLocally(gains: Square, groups: number, random: Random): Int32Array {
  const even = indices(gains.size).map((actor) => actor % groups);
  const lowest = rowMinimums(gains);
  let best = { membership: new Int32Array(0) as Int32Array, score: -Infinity };
  for (let deal = 0; deal < DEALS; deal++) {
    const split = new Split(gains, groups, new Int32Array(shuffled(even, random)));
    // Swaps cost far more to look for, so they wait until no move gains.
    while (split.moveEach() || split.swapEach(lowest));
    const score = split.score();
    if (score > best.score + SAME_VALUE) best = { membership: split.groupOf, score };
  }
  return best.membership;
}

function rowMinimums({ size, values }: Square): Float64Array {
  const lowest = new Float64Array(size);
  for (let i = 0, cell = 0; i < size; i++)
    for (let j = 0; j < size; j++, cell++) if (values[cell] < lowest[i]) lowest[i] = values[cell];
  return lowest;
}

/** A split that is improved step by step. */
class Split {
  /** By group, then actor: the gains between the actor and all members, itself included. */
  private readonly toGroup: Float64Array[];

  constructor(
    private readonly gains: Square,
    groups: number,
    readonly groupOf: Int32Array,
  ) {
    const { size, values } = gains;
    this.toGroup = indices(groups).map(() => new Float64Array(size));
    // Each row of the gains sums to 0, so the first group's sums follow from the others'.
    const [first, ...others] = this.toGroup;
    for (let actor = 0; actor < size; actor++) {
      if (groupOf[actor] === 0) continue;
      const own = this.toGroup[groupOf[actor]];
      for (let j = 0, cell = actor * size; j < size; j++, cell++) own[j] += values[cell];
    }
    for (const own of others) for (let j = 0; j < size; j++) first[j] -= own[j];
  }

  score(): number {
    return this.groupOf.reduce((score, group, actor) => score + this.toGroup[group][actor], 0);
  }

  /** Moves each actor to its best group. Says whether any moved. */
  moveEach(): boolean {
    let moved = false;
    for (let actor = 0; actor < this.gains.size; actor++) {
      const group = this.bestOther(actor);
      if (this.gain(actor, group) <= LEAST_GAIN) continue;
      this.move(actor, group);
      moved = true;
    }
    return moved;
  }

  /** Swaps each pair that gains by it. `lowest` has the least entry of each row of the gains. */
  swapEach(lowest: Float64Array): boolean {
    const { groupOf } = this;
    const { size, values } = this.gains;
    let swapped = false;
    // A swap gains at most what its two actors' best moves would. That rules out most pairs.
    const bestMove = new Float64Array(size);
    let most = this.findBestMoves(bestMove);
    for (let i = 0; i < size; i++) {
      if (bestMove[i] + most - 2 * lowest[i] <= LEAST_GAIN) continue;
      for (let j = i + 1; j < size; j++) {
        const lost = 2 * values[i * size + j];
        if (bestMove[i] + bestMove[j] - lost <= LEAST_GAIN) continue;
        const a = groupOf[i];
        const b = groupOf[j];
        if (a === b || this.gain(i, b) + this.gain(j, a) - lost <= LEAST_GAIN) continue;
        this.move(i, b);
        this.move(j, a);
        most = this.findBestMoves(bestMove);
        swapped = true;
      }
    }
    return swapped;
  }

  private gain(actor: number, group: number): number {
    const { toGroup, groupOf, gains } = this;
    const self = gains.values[actor * gains.size + actor];
    return toGroup[group][actor] - toGroup[groupOf[actor]][actor] + self;
  }

  private bestOther(actor: number): number {
    const { toGroup } = this;
    const home = this.groupOf[actor];
    let best = home === 0 ? 1 : 0;
    for (let group = best + 1; group < toGroup.length; group++)
      if (group !== home && toGroup[group][actor] > toGroup[best][actor]) best = group;
    return best;
  }

  /** Fills in the gain of each actor's best move, and gives the largest. */
  private findBestMoves(gains: Float64Array): number {
    for (let actor = 0; actor < gains.length; actor++)
      gains[actor] = this.gain(actor, this.bestOther(actor));
    return largest(gains, -Infinity);
  }

  private move(actor: number, group: number): void {
    const { size, values } = this.gains;
    const from = this.toGroup[this.groupOf[actor]];
    const to = this.toGroup[group];
    for (let j = 0, cell = actor * size; j < size; j++, cell++) {
      const value = values[cell];
      from[j] -= value;
      to[j] += value;
    }
    this.groupOf[actor] = group;
  }
}
