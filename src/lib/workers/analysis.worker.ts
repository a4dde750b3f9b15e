import { expose, transfer } from 'comlink';
import { AnalysisCache, type Analysis } from '$lib/analysis/debate/analysis';
import { advanceJobs, type JobStatus } from '$lib/analysis/job';
import { find, jobsOf } from '$lib/analysis/views/find';
import type { Answer, View } from '$lib/analysis/views/findings';
import { statementsFor, type QuoteQuery } from '$lib/analysis/debate/quotes';
import type { Settings } from '$lib/analysis/debate/settings';
import { throttled, UNREPORTED, type OnProgress } from '$lib/model/progress';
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
}

const reader = new ProjectReader(new Database(), { withoutTexts: true });
const analyses = new AnalysisCache();

async function analysisOf({ viewpoint, filters }: AnalysisRequest): Promise<Analysis> {
  return analyses.get(await reader.read(viewpoint), filters);
}

const api = {
  async find(
    request: AnalysisRequest,
    view: View,
    report: OnProgress = UNREPORTED,
  ): Promise<Answer> {
    return find(await analysisOf(request), view, request.settings, throttled(report));
  },

  /** Works for a moment on the view's tests and simulations. */
  async advance(request: AnalysisRequest, view: View): Promise<JobStatus> {
    return advanceJobs(jobsOf(await analysisOf(request), view, request.settings));
  },

  async methods(request: AnalysisRequest): Promise<string> {
    return describeMethods((await analysisOf(request)).result);
  },

  async quotes(request: AnalysisRequest, query: QuoteQuery): Promise<StatementGroup[]> {
    return statementsFor(await analysisOf(request), query);
  },

  async basis(request: AnalysisRequest): Promise<Basis> {
    const { result } = await analysisOf(request);
    const network = result.network();
    return transfer({ network, options: result.options }, [network.values.buffer]);
  },
};

export type AnalysisApi = typeof api;
expose(api);
