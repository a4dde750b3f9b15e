import { sameValue } from '$lib/model/stamps/fields';
import type { Project } from '$lib/model/project';
import { ColumnCache } from './statements/columns';
import { computeNetworks, type NetworkResult } from './compute';
import type { NetworkOptions } from './options/options';
import type { Network, Summary } from './results';

/** As much of a result as a screen shows at one time. */
export interface Slice {
  readonly options: NetworkOptions;
  readonly summary: Summary;
  readonly index: number;
  /** Absent in an event list, and in a series without slices. */
  readonly network?: Network;
  /** Only in an event list: the statements' row numbers. */
  readonly events?: Float64Array;
}

/** An index past the end gives the last slice: a series may have shrunk since it was chosen. */
export function sliceOf(result: NetworkResult, wanted = 0): Slice {
  const { options, summary, length } = result;
  const index = Math.max(0, Math.min(wanted, length - 1));
  if (options.networkType === 'eventlist')
    return {
      options,
      summary,
      index,
      events: Float64Array.from(result.statements(), ({ number }) => number),
    };
  return {
    options,
    summary,
    index,
    network: length > 0 ? result.network(index) : undefined,
  };
}

/** Keeps the last selection, so that moving through a series costs one matrix a step. */
export class ResultCache {
  private readonly columns = new ColumnCache();
  private last?: NetworkResult;

  get(project: Project, options: NetworkOptions): NetworkResult {
    if (this.last?.selection.table.project !== project || !sameValue(this.last.options, options))
      this.last = computeNetworks(project, options, this.columns);
    return this.last;
  }
}
