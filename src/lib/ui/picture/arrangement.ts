import { placesOf, positionsOf, type Positions } from '$lib/analysis/layout/positions';
import { withoutTime } from '$lib/analysis/picture/measures';
import { sameValue } from '$lib/model/stamps/fields';
import type { NetworkOptions } from '$lib/network/options/options';

/** Where a picture has its nodes, and the options of the network that it shows. */
export interface Arrangement {
  readonly options: NetworkOptions;
  readonly positions: Positions;
}

/** A network that is only cut into slices keeps its layout. */
export function sameLayout(a: NetworkOptions, b: NetworkOptions): boolean {
  return sameValue(withoutTime(a), withoutTime(b));
}

/** What the user placed by hand. */
export function pinnedOf(positions: Positions): Positions {
  return positionsOf(new Map([...placesOf(positions)].filter(([, { pinned }]) => pinned)));
}
