import type { Scope } from '$lib/analysis/debate/analysis';
import {
  VIEWS,
  type Answer,
  type Findings,
  type Lack,
  type View,
} from '$lib/analysis/debate/findings';
import type { Settings } from '$lib/analysis/debate/settings';
import { centralityExhibit, dendrogramExhibit, heatMapExhibit, mapExhibit } from './actors';
import { defectionsExhibit, phasesExhibit, polarizationExhibit, reversalsExhibit } from './change';
import { membersExhibit, methodsExhibit, profilesExhibit } from './coalitions';
import type { Exhibit } from './exhibit';
import { barsExhibit, timelineExhibit } from './overview';
import { LACKS } from './words';

type Maker<V extends View> = (found: Findings[V], scope: Scope, settings: Settings) => Exhibit;

const MAKERS: { readonly [V in View]: readonly Maker<V>[] } = {
  overview: [timelineExhibit, barsExhibit],
  coalitions: [membersExhibit, profilesExhibit, methodsExhibit],
  dendrogram: [dendrogramExhibit],
  heatmap: [heatMapExhibit],
  map: [mapExhibit],
  centrality: [centralityExhibit],
  change: [
    (found, _, settings) => polarizationExhibit(found, settings),
    phasesExhibit,
    defectionsExhibit,
    reversalsExhibit,
  ],
};

export function exhibitsOf<V extends View>({ view, found, scope, settings }: Answer<V>): Exhibit[] {
  if (typeof found === 'string')
    return [{ id: view, title: VIEWS[view], reading: '', lack: LACKS[found as Lack] }];
  const makers: readonly Maker<V>[] = MAKERS[view];
  return makers.map((make) => make(found as Findings[V], scope, settings));
}
