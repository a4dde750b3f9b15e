import type { Period } from '$lib/network/options/options';
import type { Linkage } from '../clustering/hierarchical';
import type { ResponseRule } from '../positions/responses';

export const METHODS = [
  'louvain',
  'fastGreedy',
  'walktrap',
  'leadingEigenvector',
  'single',
  'average',
  'complete',
  'ward',
  'medoids',
] as const;
export type Method = (typeof METHODS)[number];

/** The most coalitions or phases that are tried, or can be asked for. */
export const MOST_GROUPS = 8;
/** Fewer cannot be split into a coalition and someone else. */
export const FEWEST_ACTORS = 3;
/** Fixed, so that the same statements give the same result on every device. */
export const SEED = 1;
/** Of a permutation test, and of the bootstrap. */
export const RUNS = 999;
export const RESAMPLES = 500;

/** The choices that an analysis adds to the filters. */
export interface Settings extends ResponseRule {
  /** What the bars of the overview stand for. */
  readonly bars: 'concept' | 'actor';
  /** How many coalitions. */
  readonly groups: number | 'best';
  readonly method: Method | 'best';
  /** Of the dendrogram. */
  readonly linkage: Linkage;
  /** The most actors or concepts that one figure names. */
  readonly shown: number;
  readonly period: Period | 'auto';
  /** Into how many groups each period is split to measure polarization. */
  readonly poles: 'two' | 'any';
  readonly phases: number | 'best';
  /** The statements needed before and after a change of sides. */
  readonly evidence: number;
  /** The most groups of the signed polarization. */
  readonly camps: number;
  /** How many concepts the backbone has. */
  readonly size: number | 'auto';
  readonly dimensions: 1 | 2;
  readonly mirror: 'no' | 'x' | 'y' | 'both';
  /** What the user calls the ends of the dimensions. */
  readonly left: string;
  readonly right: string;
  readonly bottom: string;
  readonly top: string;
}

/** Which coalitions are sought. */
export type CoalitionSearch = Pick<Settings, 'method' | 'groups'>;

export const DEFAULT_SETTINGS: Settings = {
  bars: 'concept',
  groups: 'best',
  method: 'louvain',
  linkage: 'ward',
  shown: 40,
  period: 'auto',
  poles: 'any',
  phases: 'best',
  evidence: 2,
  camps: 2,
  size: 'auto',
  dimensions: 1,
  threshold: 0,
  silence: 'missing',
  mirror: 'no',
  left: '',
  right: '',
  bottom: '',
  top: '',
};
