import { UserError } from '$lib/model/errors';
import type { Project } from '$lib/model/project';
import { counted } from '$lib/model/text/words';
import { runToEnd } from '../job';
import { estimatePositions, ITERATIONS, THINNING, type Estimate } from '../positions/positions';
import {
  canBeScaled,
  responsesOf,
  type ResponseRule,
  type Responses,
} from '../positions/responses';
import {
  analysisFor,
  checkChoice,
  checkNumber,
  checkSeed,
  checkWhole,
  type OnSelection,
  type SeededOptions,
} from './options';

export interface ScaleOptions extends SeededOptions, Partial<ResponseRule> {
  readonly dimensions?: 1 | 2;
  /** The rounds after the first 1,000: 20,000 unless given. */
  readonly iterations?: number;
}

/** The posterior means, and the ends of the 95% intervals. */
type Estimates<T> = Readonly<Record<'mean' | 'low' | 'high', readonly T[]>>;
/** A pair in two dimensions. */
type Coordinates = number | readonly number[];

export interface ScaleResult extends Responses {
  readonly dimensions: 1 | 2;
  readonly position: Estimates<Coordinates>;
  readonly discrimination: Estimates<Coordinates>;
  readonly difficulty: Estimates<number>;
}

const MOST_ITERATIONS = 1_000_000;

/** What `dna-field scale` prints. */
export function scale(
  project: Project,
  options: ScaleOptions = {},
  onSelection?: OnSelection,
): ScaleResult {
  const {
    dimensions = 1,
    threshold = 0,
    silence = 'missing',
    iterations = ITERATIONS,
    seed,
    ...filters
  } = options;
  const chain = {
    dimensions: checkChoice('dimensions', dimensions, [1, 2]),
    iterations: checkWhole('iterations', iterations, THINNING, MOST_ITERATIONS),
    seed: checkSeed(seed),
  };
  const rule = {
    threshold: checkNumber('threshold', threshold, 0, 0.5),
    silence: checkChoice('silence', silence, ['missing', 'zero']),
  };
  const responses = responsesOf(analysisFor(project, filters, onSelection).debate, rule);
  if (!canBeScaled(responses)) {
    const left = `${counted(responses.actors.length, 'actor')} and ${counted(responses.concepts.length, 'concept')}`;
    throw new UserError(
      `Scaling needs 3 actors and 2 concepts with clear stances, and these options leave ${left}. Check the filters, or raise --threshold.`,
    );
  }
  const { position, discrimination, difficulty } = runToEnd(estimatePositions(responses, chain));
  const coordinates = (values: number[]): Coordinates => (dimensions === 1 ? values[0] : values);
  return {
    ...responses,
    dimensions,
    position: listsOf(position, coordinates),
    discrimination: listsOf(discrimination, coordinates),
    difficulty: listsOf(difficulty, ([value]) => value),
  };
}

function listsOf<T>(
  items: readonly (readonly Estimate[])[],
  entryOf: (byDimension: number[]) => T,
): Estimates<T> {
  const list = (key: keyof Estimate): T[] =>
    items.map((estimates) => entryOf(estimates.map((estimate) => estimate[key])));
  return { mean: list('mean'), low: list('low'), high: list('high') };
}
