/**
 * A choice among alternatives, as a conditional logit (McFadden): each has signals x, and is chosen
 * with a probability proportional to exp(w·x). The weights have a normal prior, so that they start
 * at what holds for most projects and move as far as this project's statements demand.
 */
import type { Steps } from '$lib/model/steps';
import { addScaled, dot, minimize } from './solve';

/** By signal: the prior's mean and standard deviation. */
export type Prior<Signal extends string> = Readonly<
  Record<Signal, readonly [mean: number, spread: number]>
>;

export interface Choice {
  /** Each alternative's signals, in the order of the prior's keys. */
  readonly alternatives: readonly Float64Array[];
  /** The indices of those that the coder chose. */
  readonly chosen: readonly number[];
  readonly weight: number;
}

const ROUNDS = 30;

export function priorWeights(prior: Prior<string>): Float64Array {
  return Float64Array.from(Object.values(prior), ([mean]) => mean);
}

/** Each signal's place in a row of signals. */
export function placesIn<Signal extends string>(prior: Prior<Signal>): Record<Signal, number> {
  return Object.fromEntries(Object.keys(prior).map((name, at) => [name, at])) as Record<
    Signal,
    number
  >;
}

export function probabilities(
  weights: Float64Array,
  alternatives: readonly Float64Array[],
): number[] {
  const scores = alternatives.map((signals) => dot(weights, signals));
  const top = scores.reduce((a, b) => Math.max(a, b), -Infinity);
  const odds = scores.map((score) => Math.exp(score - top));
  const total = odds.reduce((a, b) => a + b, 0);
  return odds.map((each) => each / total);
}

export function* learnWeights(
  prior: Prior<string>,
  choices: readonly Choice[],
): Steps<Float64Array> {
  const spreads = Object.values(prior).map(([, spread]) => spread);
  const weightsAt = (at: Float64Array): Float64Array =>
    priorWeights(prior).map((mean, i) => mean + spreads[i] * at[i]);
  const best = yield* minimize(
    (at, gradient) => {
      const weights = weightsAt(at);
      let loss = 0;
      for (const { alternatives, chosen, weight } of choices) {
        const chances = probabilities(weights, alternatives);
        chances.forEach((chance, i) => addScaled(gradient, weight * chance, alternatives[i]));
        for (const i of chosen) {
          loss -= (weight / chosen.length) * Math.log(chances[i] + 1e-300);
          addScaled(gradient, -weight / chosen.length, alternatives[i]);
        }
      }
      spreads.forEach((spread, i) => (gradient[i] *= spread));
      return loss;
    },
    spreads.length,
    ROUNDS,
  );
  return weightsAt(best);
}
