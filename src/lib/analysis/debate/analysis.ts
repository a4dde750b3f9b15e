import { sameValue } from '$lib/model/stamps/fields';
import type { Project } from '$lib/model/project';
import type { Id } from '$lib/model/records';
import { ColumnCache } from '$lib/network/statements/columns';
import { computeNetworks, type NetworkResult } from '$lib/network/compute';
import type { Filters, Period } from '$lib/network/options/options';
import type { Summary } from '$lib/network/results';
import type { OnProgress } from '$lib/model/progress';
import { measurePeriods, withPhases, type Change } from './change';
import type { Debate } from './claims';
import { debateOf, networkOptionsFor, partitionerOf } from './from-network';
import { bestOf, type Partition, type Partitioner } from './partitions';
import type { Settings } from './settings';

/** What an analysis covers. */
export interface Scope {
  readonly filters: Filters;
  readonly summary: Summary;
  readonly actors: number;
  readonly concepts: number;
  readonly hasSides: boolean;
  /** The variable whose entities the actors are. Absent where they are a field of the documents. */
  readonly actorVariable?: Id;
}

/** One project under one set of filters. It keeps the costly results, since views share them. */
export class Analysis {
  readonly debate: Debate;
  readonly scope: Scope;
  readonly result: NetworkResult;
  private readonly kept = new Map<string, unknown>();

  constructor(
    readonly project: Project,
    filters: Filters,
    cache?: ColumnCache,
  ) {
    this.result = computeNetworks(project, networkOptionsFor(filters), cache);
    this.debate = debateOf(this.result);
    const { source } = this.result.selection.rows;
    this.scope = {
      filters,
      summary: this.result.summary,
      actors: this.debate.actors.length,
      concepts: this.debate.concepts.length,
      hasSides: this.debate.hasSides,
      actorVariable: typeof source === 'string' ? undefined : source?.id,
    };
  }

  get partitioner(): Partitioner {
    return this.once(['actors'], () => partitionerOf(this.result.network(), this.debate.claims));
  }

  /** One for each method. */
  partitions(groups: Settings['groups'], report?: OnProgress): Partition[] {
    return this.once(['partitions', groups], () => this.partitioner.all(groups, report));
  }

  chosenPartition({ groups, method }: Settings, report?: OnProgress): Partition {
    const all = this.partitions(groups, report);
    // Louvain may find fewer groups than were asked for, and must not win with those.
    const enough = all.filter(
      (each) => groups === 'best' || this.partitioner.groupCount(each) >= groups,
    );
    return all.find((each) => each.method === method) ?? bestOf(enough.length > 0 ? enough : all);
  }

  change(period: Period, { poles, phases }: Settings, report: OnProgress): Change {
    const measured = this.once(['periods', period, poles], () =>
      measurePeriods(this.debate, this.result, period, poles, report),
    );
    return withPhases(this.debate, measured, phases);
  }

  once<T>(key: readonly (string | number)[], compute: () => T): T {
    const name = key.join();
    if (!this.kept.has(name)) this.kept.set(name, compute());
    return this.kept.get(name) as T;
  }
}

/** Keeps the last analysis for as long as its project and filters are asked for. */
export class AnalysisCache {
  private readonly columns = new ColumnCache();
  private last?: Analysis;

  get(project: Project, filters: Filters): Analysis {
    if (this.last?.project !== project || !sameValue(this.last.scope.filters, filters))
      this.last = new Analysis(project, filters, this.columns);
    return this.last;
  }
}
