import type { Period } from '$lib/network/options/options';
import type { Linkage } from '../clustering/hierarchical';

export const METHODS = [
  'louvain',
  'fastGreedy',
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

/** The choices that an analysis adds to the filters. */
export interface Settings {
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
}

export const DEFAULT_SETTINGS: Settings = {
  bars: 'concept',
  groups: 'best',
  method: 'best',
  linkage: 'ward',
  shown: 40,
  period: 'auto',
  poles: 'two',
  phases: 'best',
  evidence: 2,
};
