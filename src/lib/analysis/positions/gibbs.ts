/*
 * A Gibbs sampler for the item response model Pr(y[i,j] = 1) = Φ(β[j]·θ[i] − α[j]) of Clinton,
 * Jackman and Rivers (2004), by the latent normal variables z of Albert (1992). Priors are normal
 * around 0, with variance 1 for θ, and 4 (one dimension) or 10 (two) for α and β, as rDNA fits them.
 */
import type { NormalDraws } from './normal';
import type { Responses } from './responses';

/** The coded cells of an actor or concept: each one's place in `z`, and its concept or actor. */
interface CodedCells {
  readonly cells: number[];
  readonly others: number[];
}

export class GibbsSampler {
  /** α, by concept. */
  readonly difficulty: Float64Array;
  /** β, by concept, then dimension. */
  readonly discrimination: Float64Array;
  private readonly ofActor: CodedCells[];
  private readonly ofConcept: CodedCells[];
  private readonly signs: number[] = [];
  private readonly z: Float64Array;

  /** `position` is θ, by actor, then dimension. It is where the chain starts, and is overwritten. */
  constructor(
    { actors, concepts, matrix }: Responses,
    readonly position: Float64Array,
    private readonly dimensions: number,
    private readonly normal: NormalDraws,
  ) {
    this.difficulty = new Float64Array(concepts.length);
    this.discrimination = new Float64Array(concepts.length * dimensions);
    this.ofActor = actors.map(() => ({ cells: [], others: [] }));
    this.ofConcept = concepts.map(() => ({ cells: [], others: [] }));
    matrix.forEach((row, actor) =>
      row.forEach((response, concept) => {
        if (response === null) return;
        const cell = this.signs.push(response === 1 ? 1 : -1) - 1;
        this.ofActor[actor].cells.push(cell);
        this.ofActor[actor].others.push(concept);
        this.ofConcept[concept].cells.push(cell);
        this.ofConcept[concept].others.push(actor);
      }),
    );
    this.z = new Float64Array(this.signs.length);
  }

  round(): void {
    this.drawLatent();
    this.drawConcepts();
    this.drawActors();
  }

  private drawLatent(): void {
    const { position, discrimination, difficulty, dimensions: d, signs, z, normal } = this;
    this.ofActor.forEach(({ cells, others }, actor) => {
      for (let at = 0; at < cells.length; at++) {
        const concept = others[at];
        const sign = signs[cells[at]];
        let mean = -difficulty[concept];
        for (let k = 0; k < d; k++)
          mean += discrimination[concept * d + k] * position[actor * d + k];
        z[cells[at]] = mean + sign * normal.above(-sign * mean);
      }
    });
  }

  /** A Bayesian regression of each concept's z on (−1, θ). */
  private drawConcepts(): void {
    const { position, dimensions: d, z } = this;
    const size = d + 1;
    const precision = new Float64Array(size * size);
    const sums = new Float64Array(size);
    this.ofConcept.forEach(({ cells, others }, concept) => {
      reset(precision, sums, d === 1 ? 1 / 4 : 1 / 10);
      precision[0] += cells.length;
      for (let at = 0; at < cells.length; at++) {
        const own = others[at] * d;
        const latent = z[cells[at]];
        sums[0] -= latent;
        for (let k = 1; k < size; k++) {
          const theta = position[own + k - 1];
          sums[k] += theta * latent;
          precision[k * size] -= theta;
          for (let l = 1; l <= k; l++) precision[k * size + l] += theta * position[own + l - 1];
        }
      }
      this.normal.multivariate(precision, sums);
      this.difficulty[concept] = sums[0];
      for (let k = 0; k < d; k++) this.discrimination[concept * d + k] = sums[k + 1];
    });
  }

  /** A Bayesian regression of each actor's z + α on β. */
  private drawActors(): void {
    const { discrimination, difficulty, dimensions: d, z } = this;
    const precision = new Float64Array(d * d);
    const sums = new Float64Array(d);
    this.ofActor.forEach(({ cells, others }, actor) => {
      reset(precision, sums, 1);
      for (let at = 0; at < cells.length; at++) {
        const own = others[at] * d;
        const latent = z[cells[at]] + difficulty[others[at]];
        for (let k = 0; k < d; k++) {
          const beta = discrimination[own + k];
          sums[k] += beta * latent;
          for (let l = 0; l <= k; l++) precision[k * d + l] += beta * discrimination[own + l];
        }
      }
      this.normal.multivariate(precision, sums);
      for (let k = 0; k < d; k++) this.position[actor * d + k] = sums[k];
    });
  }
}

function reset(precision: Float64Array, sums: Float64Array, priorPrecision: number): void {
  for (let i = 0; i < sums.length; i++) {
    sums[i] = 0;
    for (let j = 0; j < i; j++) precision[i * sums.length + j] = 0;
    precision[i * sums.length + i] = priorPrecision;
  }
}
