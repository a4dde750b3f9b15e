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
type Jobs = Map<string, Job<unknown>>;

/** Trying another filter and going back costs nothing. Each kept set can hold tens of megabytes. */
const MOST_JOB_SETS = 3;

/** One project under one set of filters. It keeps the costly results, since views share them. */
export class Analysis {
  readonly debate: Debate;
  readonly scope: Scope;
  readonly result: NetworkResult;
  private readonly results = new Map<string, unknown>();

  constructor(
    readonly project: Project,
    filters: Filters,
    private readonly cache = new ColumnCache(),
    private readonly jobsFor: (input: string) => Jobs = () => new Map(),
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
    const jobs = this.once(['jobs'], () => this.jobsFor(this.jobInput()));
    if (!jobs.has(name)) jobs.set(name, new Job(steps()));
    return jobs.get(name) as Job<T>;
  }

  /** All that a simulation reads. An edit that leaves it alone, such as a new colour, keeps the jobs. */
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

/** Keeps the last analysis for as long as its project and filters are asked for, and the latest jobs. */
export class AnalysisCache {
  private readonly columns = new ColumnCache();
  private readonly jobSets = new Map<string, Jobs>();
  private last?: Analysis;

  get(project: Project, filters: Filters): Analysis {
    if (this.last?.project !== project || !sameValue(this.last.scope.filters, filters))
      this.last = new Analysis(project, filters, this.columns, (input) => this.jobsFor(input));
    return this.last;
  }

  private jobsFor(input: string): Jobs {
    const jobs = this.jobSets.get(input) ?? new Map();
    // A map keeps the order of insertion, so the set that was used longest ago comes first.
    this.jobSets.delete(input);
    this.jobSets.set(input, jobs);
    for (const old of [...this.jobSets.keys()].slice(0, -MOST_JOB_SETS)) this.jobSets.delete(old);
    return jobs;
  }
}
