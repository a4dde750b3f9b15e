/*
 * The largest eigenvalue of a symmetric matrix, with its vector, by Lanczos iteration (1950) with
 * full reorthogonalization and restarts. It needs only products with the matrix, where a full
 * decomposition takes cubic time. Largest means furthest to the right, not largest in size.
 */
import { EigenvalueDecomposition, Matrix } from 'ml-matrix';

export interface Eigenpair {
  readonly value: number;
  /** Of length 1. */
  readonly vector: Float64Array;
}

export type Multiply = (vector: Float64Array) => Float64Array;

const STEPS = 24;
const RESTARTS = 100;
const TOLERANCE = 1e-12;

/** Searches from `start`, at right angles to the eigenvectors already `known`. */
export function leadingEigenpair(
  multiply: Multiply,
  start: Float64Array,
  known: readonly Float64Array[] = [],
): Eigenpair {
  let vector: Float64Array = start.slice();
  let value = 0;
  for (let restart = 0; restart < RESTARTS; restart++) {
    if (orthonormalize(vector, known) < TOLERANCE) return { value: 0, vector: vector.fill(0) };
    const { basis, projected, remainder } = krylovSpace(multiply, vector, known);
    const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(projected, {
      assumeSymmetric: true,
    });
    value = Math.max(...realEigenvalues);
    const mix = eigenvectorMatrix.getColumn(realEigenvalues.indexOf(value));
    vector = new Float64Array(start.length);
    basis.forEach((direction, index) => addScaled(vector, direction, mix[index]));
    if (Math.abs(remainder * mix[mix.length - 1]) <= TOLERANCE * Math.abs(value)) break;
  }
  return { value, vector };
}

function krylovSpace(
  multiply: Multiply,
  first: Float64Array,
  known: readonly Float64Array[],
): { basis: Float64Array[]; projected: Matrix; remainder: number } {
  const basis = [first];
  const tridiagonal = Matrix.zeros(STEPS, STEPS);
  let scale = 0;
  for (let step = 0; ; step++) {
    const next = multiply(basis[step]);
    scale = Math.max(scale, Math.sqrt(dot(next, next)));
    tridiagonal.set(step, step, dot(next, basis[step]));
    const remainder = orthonormalize(next, [...known, ...basis]);
    const isExhausted = remainder <= TOLERANCE * scale;
    if (isExhausted || step === STEPS - 1) {
      const projected = tridiagonal.subMatrix(0, step, 0, step);
      return { basis, projected, remainder: isExhausted ? 0 : remainder };
    }
    tridiagonal.set(step, step + 1, remainder).set(step + 1, step, remainder);
    basis.push(next);
  }
}

/** In place. Gives the length that was left at right angles to the others. */
function orthonormalize(vector: Float64Array, others: readonly Float64Array[]): number {
  // Once is not enough when the vector lies almost among the others.
  for (const other of [...others, ...others]) addScaled(vector, other, -dot(vector, other));
  const length = Math.sqrt(dot(vector, vector));
  if (length > 0) vector.forEach((value, index) => (vector[index] = value / length));
  return length;
}

function addScaled(to: Float64Array, vector: Float64Array, factor: number): void {
  for (let index = 0; index < to.length; index++) to[index] += factor * vector[index];
}

export function dot(a: Float64Array, b: Float64Array): number {
  let total = 0;
  for (let index = 0; index < a.length; index++) total += a[index] * b[index];
  return total;
}
