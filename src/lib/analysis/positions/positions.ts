/*
 * Runs a chain of the item response model and summarizes it. The model cannot tell a mirrored or
 * rotated solution from the original, so each draw is first turned to fit a fixed guide: the first
 * singular vectors of the centred responses (an orthogonal Procrustes fit).
 */
import { seededRandom } from '$lib/model/random';
import { dot, leadingEigenpair } from '../eigenpair';
import type { Steps } from '../job';
import { indices, largest, SAME_VALUE, sum } from '../matrix';
import { GibbsSampler } from './gibbs';
import { NormalDraws } from './normal';
import type { Responses } from './responses';

/** A posterior mean and variance, with the narrowest interval that holds 95% of the draws. */
export interface Estimate {
  readonly mean: number;
  readonly variance: number;
  readonly low: number;
  readonly high: number;
}

/** Each is by actor or concept, then dimension. Difficulty has one dimension only. */
export type Positions = Readonly<
  Record<'position' | 'discrimination' | 'difficulty', readonly (readonly Estimate[])[]>
>;

export interface Chain {
  readonly dimensions: 1 | 2;
  readonly iterations: number;
  readonly seed: number;
  /** A chain that checks another starts at random, to show whether the start matters. */
  readonly start?: 'guide' | 'random';
}

export const BURN_IN = 1000;
export const THINNING = 10;
export const ITERATIONS = 20_000;
/** Gelman and Rubin's R̂ above which two chains disagree. */
export const MOST_R_HAT = 1.1;

export function* estimatePositions(responses: Responses, chain: Chain): Steps<Positions> {
  const { dimensions, iterations } = chain;
  const size = responses.actors.length;
  const guide = guideOf(responses, dimensions);
  const normal = new NormalDraws(seededRandom(chain.seed));
  const start = guide.map((value) =>
    chain.start === 'random' ? normal.next() : value * Math.sqrt(size),
  );
  const sampler = new GibbsSampler(responses, start, dimensions, normal);
  const [position, discrimination, difficulty]: Float64Array[][] = [[], [], []];
  for (let round = 1 - BURN_IN; round <= iterations; round++) {
    sampler.round();
    if (round % THINNING !== 0) continue;
    if (round > 0) {
      const turn = turnTowards(guide, sampler.position, dimensions);
      position.push(turn(sampler.position));
      discrimination.push(turn(sampler.discrimination));
      difficulty.push(sampler.difficulty.slice());
    }
    yield (round + BURN_IN) / (iterations + BURN_IN);
  }
  return {
    position: estimatesOf(position, dimensions),
    discrimination: estimatesOf(discrimination, dimensions),
    difficulty: estimatesOf(difficulty, 1),
  };
}

/** `axes` says for each dimension whether it is mirrored. */
export function mirrored(positions: Positions, axes: readonly boolean[]): Positions {
  const mirror = (estimates: readonly Estimate[]): Estimate[] =>
    estimates.map((each, axis) =>
      axes[axis] ? { ...each, mean: -each.mean, low: -each.high, high: -each.low } : each,
    );
  const { position, discrimination } = positions;
  return {
    ...positions,
    position: position.map(mirror),
    discrimination: discrimination.map(mirror),
  };
}

export function excludesZero({ low, high }: Estimate): boolean {
  return low > 0 || high < 0;
}

/** The largest potential scale reduction factor of any position or discrimination. */
export function rHat(first: Positions, second: Positions): number {
  const [a, b] = [first, second].map((chain) =>
    [...chain.position, ...chain.discrimination].flat(),
  );
  return largest(
    a.map(({ mean, variance }, at) =>
      Math.sqrt(1 + (mean - b[at].mean) ** 2 / (variance + b[at].variance)),
    ),
  );
}

/** By actor, then dimension. */
function guideOf({ actors, concepts, matrix }: Responses, dimensions: number): Float64Array {
  const columns = concepts.map((_, concept) => {
    const coded = matrix.flatMap((row) => row[concept] ?? []);
    const mean = sum(coded) / coded.length;
    return Float64Array.from(matrix, (row) => (row[concept] ?? mean) - mean);
  });
  const multiply = (vector: Float64Array): Float64Array => {
    const loadings = columns.map((column) => dot(column, vector));
    return vector.map((_, actor) => sum(columns.map((column, at) => column[actor] * loadings[at])));
  };
  // The guide must not depend on the chain's seed.
  const random = seededRandom(1);
  const vectors: Float64Array[] = [];
  while (vectors.length < dimensions) {
    const start = Float64Array.from(actors, () => random() - 0.5);
    const { vector } = leadingEigenpair(multiply, start, vectors);
    const most = largest(vector.map(Math.abs));
    const sign = Math.sign(vector.find((value) => Math.abs(value) >= most - SAME_VALUE) ?? 1);
    vectors.push(vector.map((value) => sign * value));
  }
  return Float64Array.from(actors.flatMap((_, actor) => vectors.map((vector) => vector[actor])));
}

/** The rotation or reflection that brings the positions nearest to the guide. */
function turnTowards(
  guide: Float64Array,
  position: Float64Array,
  dimensions: 1 | 2,
): (points: Float64Array) => Float64Array {
  if (dimensions === 1) {
    const sign = dot(position, guide) < 0 ? -1 : 1;
    return (points) => points.map((value) => sign * value);
  }
  // For M = θᵀU with singular values L·D·Rᵀ, the product L·Rᵀ of a 2 × 2 matrix has a closed form.
  let [a, b, c, d] = [0, 0, 0, 0];
  for (let x = 0; x < guide.length; x += 2) {
    a += position[x] * guide[x];
    b += position[x] * guide[x + 1];
    c += position[x + 1] * guide[x];
    d += position[x + 1] * guide[x + 1];
  }
  const mirror = a * d < b * c ? -1 : 1;
  const angle = Math.atan2(b - mirror * c, a + mirror * d);
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return (points) =>
    points.map((value, at) =>
      at % 2 === 0
        ? value * cos - mirror * points[at + 1] * sin
        : points[at - 1] * sin + mirror * value * cos,
    );
}

function estimatesOf(draws: readonly Float64Array[], dimensions: number): Estimate[][] {
  return indices(draws[0].length / dimensions).map((item) =>
    indices(dimensions).map((dimension) =>
      estimateOf(new Float64Array(draws.map((draw) => draw[item * dimensions + dimension]))),
    ),
  );
}

function estimateOf(draws: Float64Array): Estimate {
  const mean = sum(draws) / draws.length;
  const gap = Math.min(draws.length - 1, Math.round(0.95 * draws.length));
  draws.sort();
  let from = 0;
  for (let at = 1; at + gap < draws.length; at++)
    if (draws[at + gap] - draws[at] < draws[from + gap] - draws[from]) from = at;
  const variance = dot(draws, draws) / draws.length - mean * mean;
  return { mean, variance, low: draws[from], high: draws[from + gap] };
}
