import { oneMode } from '$lib/network/matrices/one-mode';
import type { SparseCounts } from '$lib/network/matrices/sparse-counts';
import { DEFAULT_METHOD } from '$lib/network/options/options';
import type { Qualifier } from '$lib/network/statements/qualifier';
import { indices, type Square } from '../matrix';
import type { Coding, Debate } from './claims';

/** The statements that one network is built from: all, a period's, or a shuffled or resampled set. */
export interface Sample {
  /** The nodes, as places in the debate's list of actors. Codings go by places in this list. */
  readonly actors: readonly number[];
  readonly conceptCount: number;
  readonly qualifier: Qualifier;
  readonly codings: readonly Coding[];
}

export function wholeSample({ actors, concepts, qualifier, claims }: Debate): Sample {
  return {
    actors: indices(actors.length),
    conceptCount: concepts.length,
    qualifier,
    codings: claims,
  };
}

/** Of some of the debate's statements. Its nodes are the actors who make them. */
export function sampleOf(debate: Debate, codings: readonly Coding[]): Sample {
  const actors = [...new Set(codings.map(({ actor }) => actor))].sort((a, b) => a - b);
  const placeOf = new Int32Array(debate.actors.length);
  actors.forEach((actor, place) => (placeOf[actor] = place));
  return {
    actors,
    conceptCount: debate.concepts.length,
    qualifier: debate.qualifier,
    codings: codings.map(({ actor, concept, level }) => ({
      actor: placeOf[actor],
      concept,
      level,
    })),
  };
}

/**
 * The one-mode network with `average` normalization. Without a qualifier all statements agree, so
 * `subtract` and `congruence` are the `ignore` network, and `conflict` is 0.
 */
export function networkOf(
  sample: Sample,
  qualifierAggregation: 'subtract' | 'congruence' | 'conflict' = 'subtract',
): Square {
  const method = { ...DEFAULT_METHOD, qualifierAggregation, normalization: 'average' } as const;
  return {
    size: sample.actors.length,
    values: oneMode(countsOf(sample), sample.qualifier, method),
  };
}

/** The distinct pairs of a concept and a value of the qualifier that each actor has stated. */
export function stanceSets({ actors, qualifier, codings }: Sample): number[][] {
  const sets = actors.map(() => new Set<number>());
  for (const { actor, concept, level } of codings)
    sets[actor].add(concept * qualifier.levels.length + level);
  return sets.map((set) => [...set]);
}

function countsOf({ actors, conceptCount, qualifier, codings }: Sample): SparseCounts {
  const [height, levels] = [actors.length, qualifier.levels.length];
  const keys = new Float64Array(codings.length);
  const activity = new Float64Array(height);
  codings.forEach(({ actor, concept, level }, at) => {
    keys[at] = (concept * height + actor) * levels + level;
    activity[actor]++;
  });
  keys.sort();
  const [row, column, level] = [0, 1, 2].map(() => new Int32Array(keys.length));
  const x = new Float64Array(keys.length);
  let count = 0;
  for (let at = 0; at < keys.length; at++) {
    if (at === 0 || keys[at] !== keys[at - 1]) {
      const cell = Math.floor(keys[at] / levels);
      column[count] = Math.floor(cell / height);
      row[count] = cell - column[count] * height;
      level[count++] = keys[at] - cell * levels;
    }
    x[count - 1]++;
  }
  return {
    height,
    width: conceptCount,
    row: row.subarray(0, count),
    column: column.subarray(0, count),
    level: level.subarray(0, count),
    x: x.subarray(0, count),
    activity,
    isWhole: true,
  };
}
