/*
 * Classical scaling: coordinates √λ·v from the two largest eigenpairs of B = −½·J·D²·J, where J
 * centres a vector. Torgerson (1952). The sign of an axis is free; here the first item that lies
 * off an axis's origin is on its positive side. An axis whose λ is not positive collapses to 0.
 */
import type { Random } from '$lib/model/random';
import { dot, leadingEigenpair } from './eigenpair';
import { indices, sum, type Square } from './matrix';

export interface Scaling {
  readonly eigenvalues: readonly [number, number];
  readonly points: readonly (readonly [x: number, y: number])[];
}

const ROUNDING = 1e-10;

export function classicalScaling({ size, values }: Square, random: Random): Scaling {
  const halfSquares = values.map((distance) => -0.5 * distance * distance);
  const multiply = (vector: Float64Array): Float64Array => {
    const input = centred(vector);
    return centred(
      input.map((_, row) => dot(halfSquares.subarray(row * size, (row + 1) * size), input)),
    );
  };
  const start = (): Float64Array => Float64Array.from({ length: size }, () => random() - 0.5);
  const first = leadingEigenpair(multiply, start());
  const second = leadingEigenpair(multiply, start(), [first.vector]);
  const [x, y] = [first, second].map(({ value, vector }) => {
    const sign = Math.sign(vector.find((each) => Math.abs(each) > ROUNDING) ?? 1);
    return vector.map((each) => (value > ROUNDING ? sign * Math.sqrt(value) * each : 0));
  });
  return {
    eigenvalues: [first.value, second.value],
    points: indices(size).map((item) => [x[item], y[item]]),
  };
}

function centred(vector: Float64Array): Float64Array {
  const mean = sum(vector) / vector.length;
  return vector.map((value) => value - mean);
}
