import type { Random } from '$lib/model/random';
import { portableLog } from './portable-log';

/** Draws from the standard normal distribution, and from distributions made of it. */
export class NormalDraws {
  private spare = 0;
  private hasSpare = false;

  constructor(private readonly random: Random) {}

  /** Marsaglia's polar method, which gives two at a time. */
  next(): number {
    this.hasSpare = !this.hasSpare;
    if (!this.hasSpare) return this.spare;
    for (;;) {
      const x = 2 * this.random() - 1;
      const y = 2 * this.random() - 1;
      const square = x * x + y * y;
      if (square >= 1 || square === 0) continue;
      const factor = Math.sqrt((-2 * portableLog(square)) / square);
      this.spare = y * factor;
      return x * factor;
    }
  }

  /** Cut to values above `bound`. In the tail, plain rejection would never end (Robert 1995). */
  above(bound: number): number {
    while (bound < 0) {
      const value = this.next();
      if (value > bound) return value;
    }
    const rate = (bound + Math.sqrt(bound * bound + 4)) / 2;
    for (;;) {
      const value = bound - portableLog(1 - this.random()) / rate;
      const exponent = ((value - rate) * (value - rate)) / 2;
      const chance = this.random();
      if (chance <= 1 - exponent || chance <= Math.exp(-exponent)) return value;
    }
  }

  /**
   * Overwrites `vector` with a draw from N(P⁻¹·vector, P⁻¹). The precision P is given by its lower
   * triangle, row by row, and is overwritten with its Cholesky factor.
   */
  multivariate(precision: Float64Array, vector: Float64Array): void {
    const size = vector.length;
    for (let i = 0; i < size; i++) {
      for (let j = 0; j <= i; j++) {
        let rest = precision[i * size + j];
        for (let k = 0; k < j; k++) rest -= precision[i * size + k] * precision[j * size + k];
        precision[i * size + j] = i === j ? Math.sqrt(rest) : rest / precision[j * size + j];
      }
      for (let k = 0; k < i; k++) vector[i] -= precision[i * size + k] * vector[k];
      vector[i] /= precision[i * size + i];
    }
    for (let i = size - 1; i >= 0; i--) {
      let value = vector[i] + this.next();
      for (let k = i + 1; k < size; k++) value -= precision[k * size + i] * vector[k];
      vector[i] = value / precision[i * size + i];
    }
  }
}
