/** The two solvers that all learning here rests on. Both need only products with the data, so they grow in proportion to it. */
import type { Steps } from '$lib/model/steps';

export function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

export function addScaled(to: Float64Array, factor: number, from: Float64Array): void {
  for (let i = 0; i < from.length; i++) to[i] += factor * from[i];
}

export function logistic(logOdds: number): number {
  return 1 / (1 + Math.exp(-logOdds));
}

const MOST_STEPS = 4;
/** Of the squared residual. Rankings settle long before the digits do. */
const TOLERANCE = 1e-3;

/** Solves A·x = b by conjugate gradients, for a symmetric positive definite A given as its product. */
export function solve(times: (x: Float64Array) => Float64Array, b: Float64Array): Float64Array {
  const x = new Float64Array(b.length);
  const [residual, direction] = [b.slice(), b.slice()];
  let size = dot(b, b);
  const enough = size * TOLERANCE;
  for (let step = 0; step < MOST_STEPS && size > enough; step++) {
    const product = times(direction);
    const length = size / dot(direction, product);
    addScaled(x, length, direction);
    addScaled(residual, -length, product);
    const before = size;
    size = dot(residual, residual);
    for (let i = 0; i < x.length; i++) direction[i] = residual[i] + (size / before) * direction[i];
  }
  return x;
}

/** Gives the loss at a point, and adds its gradient to the second argument, which starts at zero. */
export type Loss = (at: Float64Array, gradient: Float64Array) => number;

const REMEMBERED_MOVES = 6;

/** Minimizes a convex loss plus ½‖x‖², from zero, by L-BFGS with backtracking. */
export function* minimize(loss: Loss, size: number, rounds: number): Steps<Float64Array> {
  const visit = (at: Float64Array): { at: Float64Array; gradient: Float64Array; value: number } => {
    const gradient = new Float64Array(size);
    const value = loss(at, gradient) + dot(at, at) / 2;
    addScaled(gradient, 1, at);
    return { at, gradient, value };
  };
  let here = visit(new Float64Array(size));
  const moves: { step: Float64Array; change: Float64Array; curvature: number }[] = [];
  for (let round = 0; round < rounds && dot(here.gradient, here.gradient) > 1e-4; round++) {
    const direction = here.gradient.slice();
    const shares = moves.map(({ step, change, curvature }) => {
      const share = dot(step, direction) / curvature;
      addScaled(direction, -share, change);
      return share;
    });
    const scale = moves[0]
      ? moves[0].curvature / dot(moves[0].change, moves[0].change)
      : 1 / Math.sqrt(dot(direction, direction));
    addScaled(direction, scale - 1, direction);
    for (let i = moves.length - 1; i >= 0; i--)
      addScaled(
        direction,
        shares[i] - dot(moves[i].change, direction) / moves[i].curvature,
        moves[i].step,
      );

    let next = here;
    for (let length = 1; next.value >= here.value && length > 1e-4; length /= 4) {
      const at = here.at.slice();
      addScaled(at, -length, direction);
      next = visit(at);
      yield;
    }
    if (!(next.value < here.value)) break;
    const [step, change] = [next.at.slice(), next.gradient.slice()];
    addScaled(step, -1, here.at);
    addScaled(change, -1, here.gradient);
    moves.unshift({ step, change, curvature: dot(step, change) });
    moves.splice(REMEMBERED_MOVES);
    here = next;
  }
  return here.at;
}
