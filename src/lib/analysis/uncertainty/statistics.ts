/** The searches that observed, shuffled and resampled statements all go through alike. */
import { seededRandom } from '$lib/model/random';
import type { Membership } from '../clustering/membership';
import { Partitioner } from '../debate/partitions';
import { networkOf, type Sample } from '../debate/sample';
import type { CoalitionSearch } from '../debate/settings';
import { bestSignedSplit, type SignedSplit } from '../graph/signed-modularity';
import { indices } from '../matrix';
import type { Statistic } from './permutation-test';

export function modularityBy(search: CoalitionSearch, seed: number): Statistic {
  return (sample) => {
    const partitioner = new Partitioner(sample, seed);
    return partitioner.canSplit ? partitioner.find(search).modularity : undefined;
  };
}

/** Without any tie, each actor is a group alone. */
export function membershipBy(
  search: CoalitionSearch,
  seed: number,
): (sample: Sample) => Membership {
  return (sample) => {
    const partitioner = new Partitioner(sample, seed);
    return partitioner.hasTies
      ? partitioner.find(search).membership
      : indices(sample.actors.length);
  };
}

export function signedSplitOf(
  sample: Sample,
  groups: number,
  seed: number,
): SignedSplit | undefined {
  const [agreement, conflict] = [networkOf(sample, 'congruence'), networkOf(sample, 'conflict')];
  return bestSignedSplit(agreement, conflict, groups, seededRandom(seed));
}

/** Like modularity, it is not tested where no two actors agree more than they disagree. */
export function polarizationInto(groups: number, seed: number): Statistic {
  return (sample) => {
    const [agreement, conflict] = [networkOf(sample, 'congruence'), networkOf(sample, 'conflict')];
    if (!agreement.values.some((value, cell) => value > conflict.values[cell])) return undefined;
    return bestSignedSplit(agreement, conflict, groups, seededRandom(seed))?.score;
  };
}
