import type { Centrality } from '$lib/analysis/picture/measures';
import { attributeNamesOf, type Axes, type NetworkNode } from '$lib/analysis/picture/nodes';
import { BLACK, isChosenColour } from '$lib/model/colours';

export const ATTRIBUTE_PREFIX = 'attribute:';
export type ColourBy = 'entity' | 'coalition' | `${typeof ATTRIBUTE_PREFIX}${string}`;
export type SizeBy = 'frequency' | Centrality | 'equal';

export const SIZE_NAMES: Readonly<Record<SizeBy, string>> = {
  frequency: 'Statements',
  degree: 'Degree',
  strength: 'Strength',
  betweenness: 'Betweenness',
  eigenvector: 'Eigenvector',
  equal: 'Equal',
};

export interface Look {
  readonly colourBy: ColourBy;
  readonly sizeBy: SizeBy;
  readonly labels: boolean;
  readonly conflict: boolean;
  /** Weaker ties are left out. */
  readonly threshold: number;
}

export const DEFAULT_LOOK: Look = {
  colourBy: 'coalition',
  sizeBy: 'frequency',
  labels: true,
  conflict: true,
  threshold: 0,
};

export function isCentrality(sizeBy: SizeBy): sizeBy is Centrality {
  return sizeBy !== 'frequency' && sizeBy !== 'equal';
}

/** Black is what an entity has until someone chooses a colour, so it counts as none. */
export function ownColour({ colour }: NetworkNode): string | undefined {
  return colour === BLACK ? undefined : colour;
}

/** Fills in what was not chosen, or was chosen for a network that had other attributes. */
export function fittingLook(chosen: Partial<Look>, axes: Axes): Look {
  const coloured = axes.rows.details.some(({ colour }) => isChosenColour(colour));
  const colourings: string[] = [
    'entity',
    'coalition',
    ...attributeNamesOf(axes).map((name) => ATTRIBUTE_PREFIX + name),
  ];
  const { colourBy = coloured ? 'entity' : 'coalition' } = colourings.includes(
    chosen.colourBy ?? '',
  )
    ? chosen
    : {};
  return { ...DEFAULT_LOOK, ...chosen, colourBy };
}
