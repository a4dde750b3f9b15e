/**
 * What each view of an analysis shows, as plain data that can be posted from a worker. A result of
 * long work is absent until its first stage is done.
 */
import type { Period } from '$lib/network/options/options';
import type { Removal } from '../backbone/backbone';
import type { Scope } from '../debate/analysis';
import type { Change } from '../debate/change';
import type { SideCounts } from '../debate/claims';
import type { Coalition } from '../debate/coalitions';
import type { PeriodSpan } from '../debate/periods';
import type { Method, Settings } from '../debate/settings';
import type { SideChange } from '../debate/side-changes';
import type { Positions } from '../positions/positions';
import type { Responses } from '../positions/responses';
import type { Scaling } from '../scaling';
import type { Consensus } from '../uncertainty/bootstrap';
import type { DivisionTest } from '../uncertainty/permutation-test';
import type { PhaseTest } from '../uncertainty/phase-test';
import type { ShuffleKind } from '../uncertainty/shuffles';
import type { Branches } from './branches';
import type { HeatMap } from './heat-map';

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

export interface Actor {
  readonly name: string;
  readonly statements: number;
  /** −1 for none. */
  readonly coalition: number;
  /** From 0 to 1. Absent for an actor in no coalition, and where it was not computed. */
  readonly stability?: number;
}

export type StabilityByName = ReadonlyMap<string, number | undefined>;

export function stabilityByName(actors: readonly Actor[]): StabilityByName {
  return new Map(actors.map(({ name, stability }) => [name, stability]));
}

export interface Coalitions {
  readonly methods: readonly MethodResult[];
  readonly chosen: MethodResult;
  readonly coalitions: readonly Coalition[];
  /** Actors in no coalition. */
  readonly alone: readonly string[];
  readonly actors: readonly Actor[];
  readonly resampling?: Pick<Consensus, 'documents' | 'resamples'>;
  readonly shuffle: ShuffleKind;
  readonly test?: DivisionTest;
}

export interface Centralities {
  readonly degree: readonly number[];
  readonly strength: readonly number[];
  readonly betweenness: readonly number[];
  readonly eigenvector: readonly number[];
}

/** The tests of a series of periods. A period that cannot be measured has none. */
export interface PeriodTests {
  readonly shuffle: ShuffleKind;
  readonly tests?: readonly (DivisionTest | undefined)[];
}

export interface SignedPolarization extends PeriodTests {
  readonly score: number;
  readonly exact: boolean;
  /** Each actor's `coalition` is their camp. */
  readonly actors: readonly Actor[];
  readonly camps: readonly Coalition[];
  readonly canBeTested: boolean;
  readonly test?: DivisionTest;
  readonly period: Period;
  readonly slices: readonly (PeriodSpan & { statements: number; actors: number; score?: number })[];
}

export interface Findings {
  overview: Overview;
  heatmap: HeatMap;
  backbone: {
    readonly concepts: readonly string[];
    /** The last to be removed, which matters most, comes first. */
    readonly ranking?: readonly Removal[];
    /** How many of the first are the backbone. */
    readonly size: number;
  };
  coalitions: Coalitions;
  stability: { readonly actors: readonly Actor[]; readonly consensus?: Consensus };
  dendrogram: Branches;
  centrality: Centralities & { readonly actors: readonly Actor[] };
  polarization: SignedPolarization;
  positions: Omit<Responses, 'matrix' | 'actors'> & {
    readonly actors: readonly Actor[];
    readonly estimates?: Positions;
    /** Gelman and Rubin's R̂, once the second chain is done. */
    readonly rHat?: number;
  };
  map: Scaling & { readonly actors: readonly Actor[] };
  change: Change &
    PeriodTests & {
      readonly phaseTest?: PhaseTest;
      readonly reversals: readonly SideChange[];
      readonly defections: readonly SideChange[];
      readonly coalitions: number;
    };
}

export type View = keyof Findings;

export const VIEWS: Readonly<Record<View, { name: string; question: string }>> = {
  overview: { name: 'Overview', question: 'What is contested, and when?' },
  heatmap: { name: 'Heat map', question: 'Who said what?' },
  backbone: { name: 'Backbone', question: 'Which few concepts carry the debate?' },
  coalitions: { name: 'Coalitions', question: 'Who belongs together?' },
  stability: { name: 'Stability', question: 'How firmly does each actor belong?' },
  dendrogram: { name: 'Dendrogram', question: 'Who is closest to whom?' },
  centrality: { name: 'Centrality', question: 'Who is at the heart, and who is a bridge?' },
  polarization: { name: 'Polarization', question: 'Do the camps oppose each other?' },
  positions: { name: 'Positions', question: 'Where does each actor stand?' },
  map: { name: 'Map', question: 'How far apart are the actors?' },
  change: { name: 'Change', question: 'Did the debate turn, and who changed sides?' },
};

export const ALL_VIEWS = Object.keys(VIEWS) as readonly View[];

export const VIEW_GROUPS: readonly { question: string; views: readonly View[] }[] = [
  { question: 'What is debated?', views: ['overview', 'heatmap', 'backbone'] },
  { question: 'Who is allied?', views: ['coalitions', 'stability', 'dendrogram', 'centrality'] },
  { question: 'How far apart?', views: ['polarization', 'positions', 'map'] },
  { question: 'What changed?', views: ['change'] },
];

/** Why a view has nothing to show. */
export type EmptyReason =
  | 'no statements'
  | 'few actors'
  | 'no ties'
  | 'few concepts'
  | 'few stances'
  | 'many camps'
  | 'no contact';

export type Answer<V extends View = View> = {
  [P in V]: {
    readonly view: P;
    readonly scope: Scope;
    readonly settings: Settings;
    readonly found: Findings[P] | EmptyReason;
    /** The stages of its long work. */
    readonly jobs: { readonly done: number; readonly all: number };
  };
}[V];
