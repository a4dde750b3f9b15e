/*
 * Backbones: few concepts that give nearly the same graph as all of them, after rDNA's
 * `dna_backbone` by Leifeld and Henrichsen. The loss of a set of concepts is Σ |a − b| between the
 * Laplacian spectra of its graph and of the whole graph, each scaled to a sum of 1.
 * Sets list places in the debate's concepts, in rising order.
 */
import type { Debate } from '../debate/claims';
import { networkOf, sampleOf } from '../debate/sample';
import { forEachTie, graphOfMatrix, strengths } from '../graph/graph';
import { runToEnd, type Steps } from '../job';
import { indices, SAME_VALUE, sum } from '../matrix';
import { symmetricEigenvalues } from './eigenvalues';

type ConceptSet = readonly number[];

export interface Removal {
  readonly concept: number;
  /** Of the concepts that remain. */
  readonly loss: number;
  /** Of all concepts removed so far. */
  readonly redundantLoss: number;
  /** On the concepts that remain. */
  readonly statements: number;
}

/** The screen suggests the fewest concepts of the nested order that lose no more than this. */
export const SMALL_LOSS = 0.05;
/** Up to this many concepts, every set is tried. */
const MOST_FOR_EXACT = 12;

export function penalized(loss: number, size: number, concepts: number, penalty: number): number {
  return loss * Math.exp((-penalty * (concepts - size)) / concepts);
}

export class BackboneSearch {
  private readonly all: ConceptSet;
  private readonly losses = new Map<string, number>();
  private whole?: Float64Array;

  constructor(private readonly debate: Debate) {
    this.all = indices(debate.concepts.length);
  }

  get isExact(): boolean {
    return this.all.length <= MOST_FOR_EXACT;
  }

  loss(set: ConceptSet): number {
    const whole = (this.whole ??= this.spectrum(this.all));
    const key = set.join();
    const loss =
      this.losses.get(key) ??
      sum(this.spectrum(set).map((value, at) => Math.abs(value - whole[at])));
    this.losses.set(key, loss);
    return loss;
  }

  complement(set: ConceptSet): number[] {
    return this.all.filter((concept) => !set.includes(concept));
  }

  /** Removes one concept after another, each time the one that leaves the least loss. */
  *nested(): Steps<Removal[]> {
    const { length } = this.all;
    const removals: Removal[] = [];
    let [remaining, tried] = [this.all, 0];
    while (remaining.length > 0) {
      let best = { concept: -1, loss: Infinity };
      for (const concept of remaining) {
        const loss = this.loss(without(remaining, concept));
        if (loss < best.loss - SAME_VALUE) best = { concept, loss };
        yield ++tried / ((length * (length + 1)) / 2);
      }
      remaining = without(remaining, best.concept);
      removals.push({
        ...best,
        redundantLoss: this.loss(this.complement(remaining)),
        statements: this.claimsOn(remaining).length,
      });
    }
    return removals;
  }

  /** The least penalized loss among sets of `least` to `most` concepts, as far as the search finds. */
  best(least: number, most: number, penalty: number): ConceptSet {
    const cost = (set: ConceptSet): number =>
      penalized(this.loss(set), set.length, this.all.length, penalty);
    const bestOf = (sets: readonly ConceptSet[]): ConceptSet =>
      sets
        .filter(({ length }) => length >= least && length <= most)
        .sort(smallerThenEarlier)
        .reduce((best, set) => (cost(set) < cost(best) - SAME_VALUE ? set : best));
    if (this.isExact) {
      const masks = indices(2 ** this.all.length);
      return bestOf(masks.map((mask) => this.all.filter((concept) => (mask >> concept) & 1)));
    }
    const order = runToEnd(this.nested()).map(({ concept }) => concept);
    let current = bestOf(order.map((_, removed) => this.complement(order.slice(0, removed))));
    for (;;) {
      const next = bestOf([current, ...this.neighbours(current)]);
      if (cost(next) >= cost(current) - SAME_VALUE) return current;
      current = next;
    }
  }

  /** The sets that differ by one removal, addition or exchange. */
  private neighbours(set: ConceptSet): ConceptSet[] {
    const smaller = set.map((concept) => without(set, concept));
    const withAnother = this.complement(set).flatMap((concept) =>
      [set, ...smaller].map((base) => [...base, concept].sort((a, b) => a - b)),
    );
    return [...smaller, ...withAnother];
  }

  private claimsOn(set: ConceptSet): Debate['claims'] {
    const chosen = new Set(set);
    return this.debate.claims.filter(({ concept }) => chosen.has(concept));
  }

  /** An actor who is silent on the set only adds an eigenvalue of 0, so the matrix leaves them out. */
  private spectrum(set: ConceptSet): Float64Array {
    const graph = graphOfMatrix(networkOf(sampleOf(this.debate, this.claimsOn(set))));
    const { size } = graph;
    const strength = strengths(graph);
    const total = sum(strength);
    const spectrum = new Float64Array(this.debate.actors.length);
    if (total === 0) return spectrum;
    const values = new Float64Array(size * size);
    strength.forEach((own, node) => (values[node * size + node] = own / total));
    forEachTie(graph, (a, b, weight) => (values[b * size + a] = -weight / total));
    spectrum.set(symmetricEigenvalues({ size, values }), spectrum.length - size);
    return spectrum;
  }
}

function without(set: ConceptSet, concept: number): ConceptSet {
  return set.filter((other) => other !== concept);
}

function smallerThenEarlier(a: ConceptSet, b: ConceptSet): number {
  const first = a.findIndex((concept, at) => concept !== b[at]);
  return a.length - b.length || (first < 0 ? 0 : a[first] - b[first]);
}
