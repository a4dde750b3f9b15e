/*
 * Every method's partition of the actors, scored by modularity on one graph, as in rDNA's
 * `dna_multiclust`. Methods that work on the graph find their own number of groups; those that work
 * on the distances try each number.
 */
import { seededRandom } from '$lib/model/random';
import { hierarchical, type Linkage } from '../clustering/hierarchical';
import { jaccardDistances } from '../clustering/jaccard';
import { medoids } from '../clustering/medoids';
import type { Membership } from '../clustering/membership';
import { cutTree, type Tree } from '../clustering/tree';
import { fastGreedy, joinGreedily } from '../graph/fast-greedy';
import { degrees, graphOfMatrix, type Graph } from '../graph/graph';
import { leadingEigenvector } from '../graph/leading-eigenvector';
import { louvain } from '../graph/louvain';
import { modularity } from '../graph/modularity';
import { walktrap } from '../graph/walktrap';
import { indices, type Square } from '../matrix';
import { UNREPORTED, type OnProgress } from '$lib/model/progress';
import { networkOf, stanceSets, type Sample } from './sample';
import {
  FEWEST_ACTORS,
  METHODS,
  MOST_GROUPS,
  SEED,
  type CoalitionSearch,
  type Method,
  type Settings,
} from './settings';

export interface Partition {
  readonly method: Method;
  readonly membership: Membership;
  readonly modularity: number;
}

/** Methods that find one partition must tie, whatever the order in which they summed it. */
const ROUNDING = 1e-12;

/** Of equals, the first. */
function bestOf(partitions: readonly Partition[]): Partition {
  return partitions.reduce((best, each) =>
    each.modularity > best.modularity + ROUNDING ? each : best,
  );
}

/** Splits one set of actors, and keeps the work that several splits share. */
export class Partitioner {
  readonly graph: Graph;
  private jaccard?: Square;
  private readonly trees: Partial<Record<Linkage, Tree>> = {};
  private readonly partitions = new Map<string, Partition>();

  constructor(
    private readonly sample: Sample,
    private readonly seed = SEED,
  ) {
    this.graph = graphOfMatrix(networkOf(sample));
  }

  get hasTies(): boolean {
    return this.graph.targets.length > 0;
  }

  /** Whether there is enough to speak of coalitions. */
  get canSplit(): boolean {
    return this.hasTies && this.graph.size >= FEWEST_ACTORS;
  }

  get distances(): Square {
    return (this.jaccard ??= jaccardDistances(stanceSets(this.sample)));
  }

  tree(linkage: Linkage): Tree {
    return (this.trees[linkage] ??= hierarchical(this.distances, linkage));
  }

  all(groups: Settings['groups'], report: OnProgress = UNREPORTED): Partition[] {
    return METHODS.map((method, done) => {
      report(done / METHODS.length);
      return this.by(method, groups);
    });
  }

  find({ method, groups }: CoalitionSearch, report?: OnProgress): Partition {
    if (method !== 'best') return this.by(method, groups);
    const all = this.all(groups, report);
    // A method may find fewer groups than were asked for, and must not win with those.
    const enough = all.filter((each) => groups === 'best' || this.groupCount(each) >= groups);
    return bestOf(enough.length > 0 ? enough : all);
  }

  by(method: Method, groups: Settings['groups']): Partition {
    const key = `${method} ${groups}`;
    const partition =
      this.partitions.get(key) ??
      bestOf(
        this.candidates(method, groups === 'best' ? undefined : groups).map((membership) => ({
          method,
          membership,
          modularity: modularity(this.graph, membership),
        })),
      );
    this.partitions.set(key, partition);
    return partition;
  }

  /** Of the groups that hold an actor with ties. */
  private groupCount({ membership }: Partition): number {
    const ties = degrees(this.graph);
    return new Set(membership.filter((_, actor) => ties[actor] > 0)).size;
  }

  private candidates(method: Method, wanted: number | undefined): Membership[] {
    const { graph } = this;
    const random = seededRandom(this.seed);
    if (method === 'fastGreedy') return [fastGreedy(graph, wanted)];
    if (method === 'walktrap') return [walktrap(graph, wanted)];
    if (method === 'leadingEigenvector') return [leadingEigenvector(graph, random, wanted)];
    if (method === 'louvain') {
      if (!wanted) return [louvain(graph, random)];
      return [joinGreedily(graph, this.by('louvain', 'best').membership, wanted)];
    }
    const most = Math.max(2, Math.min(MOST_GROUPS, graph.size - 1));
    const counts = wanted ? [wanted] : indices(most + 1).slice(2);
    return counts.map((count) =>
      method === 'medoids' ? medoids(this.distances, count) : cutTree(this.tree(method), count),
    );
  }
}
