import type { Project } from '$lib/model/project';
import { wholeSample, type Sample } from '../debate/sample';
import { MOST_GROUPS } from '../debate/settings';
import { signedSplitOf } from '../uncertainty/statistics';
import {
  analysisFor,
  checkSeed,
  checkWhole,
  fromOne,
  periodsOf,
  type OnSelection,
  type SeededOptions,
} from './options';

export interface PolarizationOptions extends SeededOptions {
  /** The most groups: 2 unless given. */
  readonly groups?: number;
}

/** All but `actors` are null without more actors than groups, or without any tie. */
interface Split {
  readonly actors: readonly string[];
  readonly score: number | null;
  readonly raw: number | null;
  readonly membership: readonly number[] | null;
  readonly exact: boolean | null;
}

export interface PolarizationResult extends Split {
  readonly groups: number;
  /** Only with `period`. */
  readonly slices?: readonly (Split & { readonly time: string })[];
}

/** What `dna-field polarization` prints. */
export function polarization(
  project: Project,
  { groups = 2, seed: given, ...filters }: PolarizationOptions = {},
  onSelection?: OnSelection,
): PolarizationResult {
  checkWhole('groups', groups, 2, MOST_GROUPS);
  const seed = checkSeed(given);
  const analysis = analysisFor(project, filters, onSelection);
  const splitOf = (sample: Sample): Split => {
    const actors = sample.actors.map((actor) => analysis.debate.actors[actor]);
    const split = signedSplitOf(sample, groups, seed);
    if (!split) return { actors, score: null, raw: null, membership: null, exact: null };
    return { actors, ...split, membership: fromOne(split.membership) };
  };
  const { actors, ...whole } = splitOf(wholeSample(analysis.debate));
  const slices = periodsOf(analysis, filters)?.map(({ time, sample }) => ({
    time,
    ...splitOf(sample),
  }));
  return { actors, groups, ...whole, ...(slices && { slices }) };
}
