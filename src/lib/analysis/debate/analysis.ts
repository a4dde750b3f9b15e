import type { Project } from '$lib/model/project';
import type { Id } from '$lib/model/records';
import { sameValue } from '$lib/model/stamps/fields';
import { computeNetworks, type NetworkResult } from '$lib/network/compute';
import type { Filters } from '$lib/network/options/options';
import type { Summary } from '$lib/network/results';
import { ColumnCache } from '$lib/network/statements/columns';
import { Job, type Steps } from '../job';
import type { Claim, Debate } from './claims';
import { debateOf, networkOptionsFor } from './from-network';
import { Partitioner } from './partitions';
import { wholeSample } from './sample';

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

type Key = readonly (string | number)[];

/** One project under one set of filters. It keeps the costly results, since views share them. */
export class Analysis {
  readonly debate: Debate;
  readonly scope: Scope;
  readonly result: NetworkResult;
  private readonly results = new Map<string, unknown>();
  private jobs = new Map<string, Job<unknown>>();

  constructor(
    readonly project: Project,
    filters: Filters,
    private readonly cache = new ColumnCache(),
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
    return this.once(['partitioner'], () => new Partitioner(wholeSample(this.debate)));
  }

  /** The claims and the duplicates that were dropped: a resample must judge those anew. */
  get claimsWithDuplicates(): readonly Claim[] {
    const { debate, scope } = this;
    if (scope.filters.duplicates === 'include') return debate.claims;
    return this.once(['with duplicates'], () => {
      const loose = { duplicates: 'include', minFrequency1: 1, minFrequency2: 1 } as const;
      const all = new Analysis(this.project, { ...scope.filters, ...loose }, this.cache).debate;
      const actors = all.actors.map((name) => debate.actors.indexOf(name));
      const concepts = all.concepts.map((name) => debate.concepts.indexOf(name));
      return all.claims
        .map((claim) => ({
          ...claim,
          actor: actors[claim.actor],
          concept: concepts[claim.concept],
        }))
        .filter(({ actor, concept }) => actor >= 0 && concept >= 0);
    });
  }

  once<T>(key: Key, compute: () => T): T {
    const name = key.join();
    if (!this.results.has(name)) this.results.set(name, compute());
    return this.results.get(name) as T;
  }

  job<T>(key: Key, steps: () => Steps<T>): Job<T> {
    const name = key.join();
    if (!this.jobs.has(name)) this.jobs.set(name, new Job(steps()));
    return this.jobs.get(name) as Job<T>;
  }

  /** Takes over the simulations of an analysis of the same statements, as after a new colour. */
  keepJobsOf(earlier: Analysis): void {
    if (earlier.jobs.size > 0 && earlier.jobInput() === this.jobInput()) this.jobs = earlier.jobs;
  }

  private jobInput(): string {
    const { actors, concepts, qualifier, claims } = this.debate;
    const rows = [claims, this.claimsWithDuplicates].map((list) =>
      list.map(({ statement, date, actor, concept, level, side }) =>
        [statement.document, date, actor, concept, level, side].join(),
      ),
    );
    const { dataType, numbers, range } = qualifier;
    const { duplicates } = this.scope.filters;
    return JSON.stringify([actors, concepts, dataType, numbers, range, duplicates, rows]);
  }
}

/** Keeps the last analysis for as long as its project and filters are asked for. */
export class AnalysisCache {
  private readonly columns = new ColumnCache();
  private last?: Analysis;

  get(project: Project, filters: Filters): Analysis {
    const { last } = this;
    if (last?.project === project && sameValue(last.scope.filters, filters)) return last;
    this.last = new Analysis(project, filters, this.columns);
    if (last) this.last.keepJobsOf(last);
    return this.last;
  }
}
