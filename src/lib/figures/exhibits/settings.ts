import { SMALL_LOSS } from '$lib/analysis/backbone/backbone';
import { LINKAGES } from '$lib/analysis/clustering/hierarchical';
import type { View } from '$lib/analysis/views/findings';
import { METHODS, MOST_GROUPS, type Settings } from '$lib/analysis/debate/settings';
import { indices } from '$lib/analysis/matrix';
import { counted } from '$lib/model/text/words';
import { PERIODS } from '$lib/network/options/options';
import { heading, METHOD_NAMES } from './words';

/** The settings that are free text, with their labels. */
export const END_NAMES = {
  left: 'Left end',
  right: 'Right end',
  bottom: 'Lower end',
  top: 'Upper end',
} as const;
export type EndName = keyof typeof END_NAMES;
export type SettingName = Exclude<keyof Settings, EndName>;

/** A setting as people see it, on the screen and in the report. */
export interface Choice<T> {
  readonly label: string;
  readonly hint: string;
  readonly values: readonly T[];
  nameOf(value: T): string;
}

const COUNTS = indices(MOST_GROUPS + 1).slice(2);
const MOST_BACKBONE = 30;

const CHOICES: { readonly [K in SettingName]: Choice<Settings[K]> } = {
  bars: {
    label: 'Bars for',
    hint: 'What is argued about, or who argues.',
    values: ['concept', 'actor'],
    nameOf: (bars) => `${heading(bars)}s`,
  },
  groups: {
    label: 'Number of coalitions',
    hint: 'The best is the one with the highest modularity.',
    values: ['best', ...COUNTS],
    nameOf: (groups) => (groups === 'best' ? 'The best' : String(groups)),
  },
  method: {
    label: 'Coalitions by',
    hint: 'The views show, and test, the coalitions that this method finds.',
    values: [...METHODS, 'best'],
    nameOf: (method) => (method === 'best' ? 'The best of all methods' : METHOD_NAMES[method]),
  },
  linkage: {
    label: 'Linkage',
    hint: 'How the distance between two branches follows from those between their actors.',
    values: LINKAGES,
    nameOf: (linkage) => METHOD_NAMES[linkage],
  },
  shown: {
    label: 'Names in a figure',
    hint: 'A figure says when it leaves some out.',
    values: [10, 20, 40, 80, 150],
    nameOf: (shown) => `Up to ${shown}`,
  },
  period: {
    label: 'Period',
    hint: 'Longer periods hold more statements, and give steadier results.',
    values: ['auto', ...PERIODS],
    nameOf: (period) => (period === 'auto' ? 'To suit the data' : heading(period)),
  },
  poles: {
    label: 'Polarization between',
    hint: 'Allowing more camps also counts a debate that falls into fragments.',
    values: ['any', 'two'],
    nameOf: (poles) => (poles === 'two' ? 'Two camps' : 'Any number of camps'),
  },
  phases: {
    label: 'Number of phases',
    hint: 'The best is the one that separates the periods most clearly.',
    values: ['best', ...COUNTS],
    nameOf: (phases) => (phases === 'best' ? 'The best' : String(phases)),
  },
  evidence: {
    label: 'A change of sides needs',
    hint: 'Asking for more leaves out slips and single quotes.',
    values: [1, 2, 3, 5, 10],
    nameOf: (evidence) => `${counted(evidence, 'statement')} before and after`,
  },
  camps: {
    label: 'Camps',
    hint: 'The search may find that fewer fit better.',
    values: COUNTS,
    nameOf: (camps) => `At most ${camps}`,
  },
  size: {
    label: 'Concepts in the backbone',
    hint: `Suggested are the fewest with a loss of at most ${SMALL_LOSS}.`,
    values: ['auto', ...indices(MOST_BACKBONE + 1).slice(1)],
    nameOf: (size) => (size === 'auto' ? 'As suggested' : String(size)),
  },
  dimensions: {
    label: 'Dimensions',
    hint: 'A second one shows a divide that cuts across the first.',
    values: [1, 2],
    nameOf: (dimensions) => (dimensions === 1 ? 'One' : 'Two'),
  },
  threshold: {
    label: 'Dissent within a stance',
    hint: 'An actor who speaks on both sides of a concept more than this has no stance on it.',
    values: [0, 0.1, 0.25, 0.4, 0.5],
    nameOf: (share) =>
      share === 0 ? 'None' : share === 0.5 ? 'Any minority' : `Up to ${share * 100}%`,
  },
  silence: {
    label: 'No stance counts as',
    hint: 'Choose “Against” only where staying silent means opposing.',
    values: ['missing', 'zero'],
    nameOf: (silence) => (silence === 'zero' ? 'Against' : 'Unknown'),
  },
  mirror: {
    label: 'Mirror',
    hint: 'The model cannot know which end is which.',
    values: ['no', 'x', 'y', 'both'],
    nameOf: (mirror) =>
      ({ no: 'No', x: 'Left and right', y: 'Top and bottom', both: 'Both' })[mirror],
  },
};

export const SETTING_NAMES = Object.keys(CHOICES) as readonly SettingName[];

export const SETTINGS_OF_VIEW: Readonly<Record<View, readonly SettingName[]>> = {
  overview: ['period', 'bars', 'shown'],
  coalitions: ['groups', 'method'],
  backbone: ['size', 'shown'],
  stability: ['shown', 'groups', 'method'],
  polarization: ['camps', 'period'],
  positions: ['dimensions', 'mirror', 'threshold', 'silence', 'shown'],
  dendrogram: ['linkage', 'shown', 'groups', 'method'],
  heatmap: ['shown', 'linkage', 'groups', 'method'],
  map: ['shown', 'groups', 'method'],
  centrality: ['groups', 'method'],
  change: ['period', 'poles', 'phases', 'evidence', 'groups', 'method', 'shown'],
};

export function choiceOf(name: SettingName): Choice<Settings[SettingName]> {
  return CHOICES[name];
}
