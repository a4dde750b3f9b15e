import type { NetworkOptions } from '$lib/network/options/options';
import { parseOptions } from '$lib/network/options/parse-options';
import type { Preset } from './presets';

export interface NetworkCase {
  readonly preset: Preset;
  readonly label: string;
  readonly options: NetworkOptions;
  /** The target in ms, with the project already open. */
  readonly under: number;
}

export const BASE_OPTIONS = {
  networkType: 'onemode',
  qualifierAggregation: 'subtract',
  normalization: 'average',
} as const;

function caseOf(
  preset: Preset,
  what: string,
  options: Partial<NetworkOptions>,
  under: number,
): NetworkCase {
  return {
    preset,
    label: `${preset}, ${what}`,
    options: parseOptions({ ...BASE_OPTIONS, ...options }),
    under,
  };
}

export const NETWORK_CASES: readonly NetworkCase[] = [
  caseOf('usual', 'one network', {}, 15),
  caseOf('usual', 'duplicates per document', { duplicates: 'document' }, 15),
  caseOf('usual', 'all windows of 26 weeks', { timeWindow: 'weeks', windowSize: 26 }, 700),
  caseOf('large', 'one network', {}, 300),
  caseOf('large', 'duplicates per document', { duplicates: 'document' }, 300),
];
