import type { Scope } from '$lib/analysis/debate/analysis';
import type { Settings } from '$lib/analysis/debate/settings';
import {
  VIEWS,
  type Answer,
  type EmptyReason,
  type Findings,
  type View,
} from '$lib/analysis/views/findings';
import { centralityExhibit, dendrogramExhibit, heatMapExhibit, mapExhibit } from './actors';
import { backboneExhibit } from './backbone';
import {
  defectionsExhibit,
  modularityOverTimeExhibit,
  phasesExhibit,
  reversalsExhibit,
} from './change';
import { membersExhibit, methodsExhibit, profilesExhibit } from './coalitions';
import type { Exhibit } from './exhibit';
import { barsExhibit, timelineExhibit } from './overview';
import { polarizationExhibits } from './polarization';
import { dividingExhibits, positionsExhibit } from './positions';
import { consensusExhibit, stabilityExhibit } from './stability';
import { chanceExhibit } from './verdicts';
import { EMPTY_REASONS } from './words';

type Maker<V extends View> = (
  found: Findings[V],
  scope: Scope,
  settings: Settings,
) => Exhibit | Exhibit[];

const MAKERS: { readonly [V in View]: readonly Maker<V>[] } = {
  overview: [timelineExhibit, barsExhibit],
  heatmap: [heatMapExhibit],
  backbone: [backboneExhibit],
  coalitions: [
    membersExhibit,
    (found) => chanceExhibit('Modularity', found),
    (found, scope) => profilesExhibit(found.coalitions, scope),
    methodsExhibit,
  ],
  stability: [stabilityExhibit, consensusExhibit],
  dendrogram: [dendrogramExhibit],
  centrality: [centralityExhibit],
  polarization: [polarizationExhibits],
  positions: [positionsExhibit, dividingExhibits],
  map: [mapExhibit],
  change: [
    (found, _, settings) => modularityOverTimeExhibit(found, settings),
    (found, _, settings) => phasesExhibit(found, settings),
    defectionsExhibit,
    reversalsExhibit,
  ],
};

export function exhibitsOf<V extends View>({ view, found, scope, settings }: Answer<V>): Exhibit[] {
  if (typeof found === 'string')
    return [
      {
        id: view,
        title: VIEWS[view].name,
        reading: '',
        whyEmpty: EMPTY_REASONS[found as EmptyReason],
      },
    ];
  const makers: readonly Maker<V>[] = MAKERS[view];
  return makers.flatMap((make) => make(found as Findings[V], scope, settings));
}
