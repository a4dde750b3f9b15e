import { expose, transfer } from 'comlink';
import { AnalysisCache, type Analysis } from '$lib/analysis/debate/analysis';
import { find } from '$lib/analysis/debate/find';
import type { Answer, View } from '$lib/analysis/debate/findings';
import { statementsFor, type QuoteQuery } from '$lib/analysis/debate/quotes';
import type { Settings } from '$lib/analysis/debate/settings';
import { throttled, type OnProgress } from '$lib/model/progress';
import { Database } from '$lib/db/database';
import { ProjectReader, type Viewpoint } from '$lib/db/project-reader';
import { describeMethods } from '$lib/network/describe';
import type { Filters, NetworkOptions } from '$lib/network/options/options';
import type { Network, StatementGroup } from '$lib/network/results';

export interface AnalysisRequest {
  readonly viewpoint: Viewpoint;
  readonly filters: Filters;
  readonly settings: Settings;
}

/** The network that an analysis rests on. */
export interface Basis {
  readonly network: Network;
  readonly options: NetworkOptions;
  readonly methods: string;
}

const reader = new ProjectReader(new Database(), { withoutTexts: true });
const analyses = new AnalysisCache();

async function analysisOf({ viewpoint, filters }: AnalysisRequest): Promise<Analysis> {
  return analyses.get(await reader.read(viewpoint), filters);
}

const api = {
  async find(request: AnalysisRequest, view: View, report: OnProgress): Promise<Answer> {
    return find(await analysisOf(request), view, request.settings, throttled(report));
  },

  async quotes(request: AnalysisRequest, query: QuoteQuery): Promise<StatementGroup[]> {
    return statementsFor(await analysisOf(request), query);
  },

  async basis(request: AnalysisRequest): Promise<Basis> {
    const { result } = await analysisOf(request);
    const network = result.network();
    const basis = { network, options: result.options, methods: describeMethods(result) };
    return transfer(basis, [network.values.buffer]);
  },
};

export type AnalysisApi = typeof api;
expose(api);
