import { nodesOf } from '$lib/analysis/picture/nodes';
import type { CoalitionByName } from '$lib/analysis/picture/measures';
import type { TieRule } from '$lib/analysis/picture/ties';
import type { StabilityByName } from '$lib/analysis/views/findings';
import { drawingOf } from '$lib/figures/network/drawing';
import { DEFAULT_LOOK } from '$lib/figures/network/look';
import { networkSvg } from '$lib/figures/network/network-svg';
import { required } from '$lib/model/errors';
import type { Network } from '$lib/network/results';
import { pictureWorker } from '$lib/workers/clients';
import { measureText } from './measure-text';

export interface FigureRequest {
  readonly network: Network;
  readonly rule: TieRule;
  readonly coalitions: CoalitionByName;
  readonly stability: StabilityByName;
  readonly title: string;
}

/** Lays a network out and gives it as SVG, coloured by coalition, for a report. */
export async function networkFigure(request: FigureRequest, signal?: AbortSignal): Promise<string> {
  const { network, rule, coalitions, stability, title } = request;
  const [places, ties] = await pictureWorker().once(
    (api) => Promise.all([api.arrange(network, rule, new Map()), api.strongestTies(network, rule)]),
    signal,
  );
  const points = nodesOf(network).map(({ key }) => required(places.get(key), 'position'));
  const drawing = drawingOf({ network, coalitions, stability, ...ties }, DEFAULT_LOOK);
  return networkSvg(drawing, points, measureText, title);
}
