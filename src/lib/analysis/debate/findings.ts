/** What each view of an analysis shows, as plain data that can be posted from a worker. */
import type { Period } from '$lib/network/options/options';
import type { Scaling } from '../scaling';
import type { Scope } from './analysis';
import type { Branches } from './branches';
import type { Change } from './change';
import type { SideCounts } from './claims';
import type { Coalition } from './coalitions';
import type { HeatMap } from './heat-map';
import type { PeriodSpan } from './periods';
import type { Method, Settings } from './settings';
import type { SideChange } from './side-changes';

export interface Overview {
  readonly period: Period;
  readonly timeline: readonly (PeriodSpan & SideCounts)[];
  /** For each concept or actor, the most statements first. */
  readonly bars: readonly (SideCounts & { readonly label: string })[];
}

export interface MethodResult {
  readonly method: Method;
  readonly modularity: number;
  /** Of its coalitions, the largest first. */
  readonly sizes: readonly number[];
  /** How many actors are in none. */
  readonly alone: number;
}

export interface Coalitions {
  readonly methods: readonly MethodResult[];
  readonly chosen: MethodResult;
  readonly coalitions: readonly Coalition[];
  /** Actors in no coalition. */
  readonly alone: readonly string[];
}

export interface Actor {
  readonly name: string;
  readonly statements: number;
  /** −1 for none. */
  readonly coalition: number;
}

export interface Centralities {
  readonly degree: readonly number[];
  readonly strength: readonly number[];
  readonly betweenness: readonly number[];
  readonly eigenvector: readonly number[];
}

export interface Findings {
  overview: Overview;
  coalitions: Coalitions;
  dendrogram: Branches;
  heatmap: HeatMap;
  map: Scaling & { readonly actors: readonly Actor[] };
  centrality: Centralities & { readonly actors: readonly Actor[] };
  change: Change & {
    readonly reversals: readonly SideChange[];
    readonly defections: readonly SideChange[];
    readonly coalitions: number;
  };
}

export type View = keyof Findings;

export const VIEWS: Readonly<Record<View, string>> = {
  overview: 'Overview',
  coalitions: 'Coalitions',
  dendrogram: 'Dendrogram',
  heatmap: 'Heat map',
  map: 'Map',
  centrality: 'Centrality',
  change: 'Change',
};

/** Why a view has nothing to show. */
export type Lack = 'no statements' | 'few actors' | 'no ties';

export type Answer<V extends View = View> = {
  [P in V]: {
    readonly view: P;
    readonly scope: Scope;
    readonly settings: Settings;
    readonly found: Findings[P] | Lack;
  };
}[V];
