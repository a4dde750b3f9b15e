/**
 * Passages as rows of character n-grams, weighted by inverse document frequency and scaled to about
 * unit length. The matrix X is kept as two sparse factors, passages × words and words × n-grams,
 * which hold a twentieth of its entries.
 */
import { numberIn, type Lexicon } from '../text/lexicon';
import { addScaled, dot, solve } from './solve';

const PENALTY = 1;

/** Sparse rows of ones: row i has the columns from `ends[i - 1]` up to `ends[i]`. */
class Incidence {
  private readonly ends: Int32Array;
  private readonly columns: Int32Array;
  /** From the caller's ids to column numbers. */
  readonly numbers = new Map<number, number>();

  constructor(rows: readonly (readonly number[])[]) {
    this.ends = new Int32Array(rows.length);
    this.columns = new Int32Array(rows.reduce((sum, { length }) => sum + length, 0));
    let at = 0;
    rows.forEach((row, index) => {
      for (const id of row) this.columns[at++] = numberIn(this.numbers, id);
      this.ends[index] = at;
    });
  }

  times(
    vector: Float64Array,
    result: Float64Array = new Float64Array(this.ends.length),
  ): Float64Array {
    const { ends, columns } = this;
    for (let row = 0, at = 0; row < ends.length; row++) {
      let sum = 0;
      for (const end = ends[row]; at < end; at++) sum += vector[columns[at]];
      result[row] = sum;
    }
    return result;
  }

  transposedTimes(
    vector: Float64Array,
    result: Float64Array = new Float64Array(this.numbers.size),
  ): Float64Array {
    const { ends, columns } = this;
    result.fill(0);
    for (let row = 0, at = 0; row < ends.length; at = ends[row++]) {
      const value = vector[row];
      if (value !== 0) for (const end = ends[row]; at < end; at++) result[columns[at]] += value;
    }
    return result;
  }
}

function scaled(vector: Float64Array, by: Float64Array): Float64Array {
  for (let i = 0; i < vector.length; i++) vector[i] *= by[i];
  return vector;
}

function copy(vector: Float64Array, to: Float64Array): Float64Array {
  if (to !== vector) to.set(vector);
  return to;
}

/** A linear function of a passage's n-grams, worked out word by word. */
export interface WordWeights {
  ofWord(word: number): number;
  ofPassage(words: readonly number[]): number;
}

export class WordMatrix {
  readonly width: number;
  private readonly words: Incidence;
  private readonly grams: Incidence;
  private readonly idf: Float64Array;
  private readonly unseenIdf: number;
  private readonly rowScales: Float64Array;
  /** Room for intermediate results, which would otherwise be most of the cost. */
  private readonly ofGrams: Float64Array;
  private readonly ofWords: Float64Array;
  private readonly squaredLengths: number[] = [];

  /** Each row is a passage's distinct words. */
  constructor(
    rows: readonly (readonly number[])[],
    private readonly lexicon: Lexicon,
  ) {
    this.words = new Incidence(rows);
    const vocabulary = [...this.words.numbers.keys()];
    this.grams = new Incidence(vocabulary.map((word) => lexicon.gramsOf(word)));
    const counts = this.grams.transposedTimes(
      this.words.transposedTimes(new Float64Array(rows.length).fill(1)),
    );
    this.idf = counts.map(
      (count) => 1 + Math.log((rows.length + 1) / (Math.min(count, rows.length) + 1)),
    );
    this.unseenIdf = 1 + Math.log(rows.length + 1);
    this.width = this.idf.length;
    this.ofGrams = new Float64Array(this.width);
    this.ofWords = new Float64Array(vocabulary.length);
    const squares = this.grams.times(this.idf.map((idf) => idf * idf));
    this.rowScales = this.words.times(squares).map((sum) => (sum > 0 ? sum ** -0.5 : 0));
  }

  /** X·w */
  times(weights: Float64Array): Float64Array {
    const ofWords = this.grams.times(scaled(copy(weights, this.ofGrams), this.idf), this.ofWords);
    return scaled(this.words.times(ofWords), this.rowScales);
  }

  /** Xᵀ·a */
  transposedTimes(amounts: Float64Array, result?: Float64Array): Float64Array {
    const ofWords = this.words.transposedTimes(
      scaled(amounts.slice(), this.rowScales),
      this.ofWords,
    );
    return scaled(this.grams.transposedTimes(ofWords, result), this.idf);
  }

  /** About the cosine between a passage and each row. */
  similarities(words: readonly number[]): Float64Array {
    const vector = this.ofGrams.fill(0);
    const scale = this.scaleOfPassage(words);
    for (const word of words)
      for (const gram of this.lexicon.gramsOf(word)) {
        const column = this.grams.numbers.get(gram);
        if (column !== undefined) vector[column] += scale * this.idf[column];
      }
    return this.times(vector);
  }

  /** Between two of the given rows. */
  meanCosine(rows: readonly number[]): number {
    if (rows.length < 2) return 0;
    const chosen = new Float64Array(this.rowScales.length);
    for (const row of rows) chosen[row] = 1;
    const sum = this.transposedTimes(chosen, this.ofGrams);
    return Math.max(0, dot(sum, sum) - rows.length) / (rows.length * (rows.length - 1));
  }

  /** (X·Xᵀ + λ·I)⁻¹·b, as if the rows in `without` were not there: the dual form of ridge regression. */
  ridge(b: Float64Array, without: readonly number[] = []): Float64Array {
    const masked = (vector: Float64Array): Float64Array => {
      for (const row of without) vector[row] = 0;
      return vector;
    };
    return solve((x) => {
      const product = this.times(this.transposedTimes(x, this.ofGrams));
      addScaled(product, PENALTY, x);
      return masked(product);
    }, masked(b.slice()));
  }

  /** Applies weights for this matrix's columns to any passage. */
  weigh(weights: Float64Array): WordWeights {
    const known: number[] = [];
    const ofWord = (word: number): number =>
      (known[word] ??= this.lexicon.gramsOf(word).reduce((sum, gram) => {
        const column = this.grams.numbers.get(gram);
        return column === undefined ? sum : sum + weights[column] * this.idf[column];
      }, 0));
    return {
      ofWord,
      ofPassage: (words) =>
        words.reduce((sum, word) => sum + ofWord(word), 0) * this.scaleOfPassage(words),
    };
  }

  private scaleOfPassage(words: readonly number[]): number {
    let sum = 0;
    for (const word of words)
      sum += this.squaredLengths[word] ??= this.lexicon.gramsOf(word).reduce((squares, gram) => {
        const column = this.grams.numbers.get(gram);
        return squares + (column === undefined ? this.unseenIdf : this.idf[column]) ** 2;
      }, 0);
    return sum > 0 ? sum ** -0.5 : 0;
  }
}
