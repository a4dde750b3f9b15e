/*
 * Every method's partition of the actors, scored by modularity on one graph, as in rDNA's
 * `dna_multiclust`. Louvain and fast greedy work on the graph; the others work on the distances,
 * and find their best number of groups by trying each.
 */
import { seededRandom } from '$lib/model/random';
import { hierarchical, type Linkage } from '../clustering/hierarchical';
import { medoids } from '../clustering/medoids';
import type { Membership } from '../clustering/membership';
import { cutTree, type Tree } from '../clustering/tree';
import { fastGreedy, joinGreedily } from '../graph/fast-greedy';
import { degrees, type Graph } from '../graph/graph';
import { louvain } from '../graph/louvain';
import { modularity } from '../graph/modularity';
import { indices, type Square } from '../matrix';
import { UNREPORTED, type OnProgress } from '$lib/model/progress';
import { METHODS, MOST_GROUPS, SEED, type Method, type Settings } from './settings';

export interface Partition {
  readonly method: Method;
  readonly membership: Membership;
  readonly modularity: number;
}

/** Methods that find one partition must tie, whatever the order in which they summed it. */
const ROUNDING = 1e-12;

/** Of equals, the first. */
export function bestOf(partitions: readonly Partition[]): Partition {
  return partitions.reduce((best, each) =>
    each.modularity > best.modularity + ROUNDING ? each : best,
  );
}

/** Splits one set of actors, and keeps the work that several splits share. */
export class Partitioner {
  private readonly trees: Partial<Record<Linkage, Tree>> = {};
  private communities?: Membership;

  constructor(
    readonly graph: Graph,
    readonly distances: Square,
  ) {}

  tree(linkage: Linkage): Tree {
    return (this.trees[linkage] ??= hierarchical(this.distances, linkage));
  }

  all(groups: Settings['groups'], report: OnProgress = UNREPORTED): Partition[] {
    return METHODS.map((method, done) => {
      report(done / METHODS.length);
      return this.by(method, groups);
    });
  }

  by(method: Method, groups: Settings['groups']): Partition {
    const wanted = groups === 'best' ? undefined : groups;
    return bestOf(
      this.candidates(method, wanted).map((membership) => ({
        method,
        membership,
        modularity: modularity(this.graph, membership),
      })),
    );
  }

  /** Of the groups that hold an actor with ties. */
  groupCount({ membership }: Partition): number {
    const ties = degrees(this.graph);
    return new Set(membership.filter((_, actor) => ties[actor] > 0)).size;
  }

  private candidates(method: Method, wanted: number | undefined): Membership[] {
    if (method === 'fastGreedy') return [fastGreedy(this.graph, wanted)];
    if (method === 'louvain') {
      this.communities ??= louvain(this.graph, seededRandom(SEED));
      return [wanted ? joinGreedily(this.graph, this.communities, wanted) : this.communities];
    }
    const most = Math.max(2, Math.min(MOST_GROUPS, this.graph.size - 1));
    const counts = wanted ? [wanted] : indices(most + 1).slice(2);
    return counts.map((count) =>
      method === 'medoids' ? medoids(this.distances, count) : cutTree(this.tree(method), count),
    );
  }
}
