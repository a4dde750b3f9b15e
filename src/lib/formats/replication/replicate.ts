import { analysisFor } from '$lib/analysis/commands/options';
import type { Settings } from '$lib/analysis/debate/settings';
import { advanceJobs } from '$lib/analysis/job';
import { find, jobsOf } from '$lib/analysis/views/find';
import { VIEWS, type View } from '$lib/analysis/views/findings';
import { partOf, UNREPORTED, type OnProgress } from '$lib/model/progress';
import type { Project } from '$lib/model/project';
import { describeMethods } from '$lib/network/describe';
import { compactOptions, DEFAULT_METHOD, type Filters } from '$lib/network/options/options';
import { saveDna } from '../dna/write/save';
import { readProjectFile } from '../project-file';
import { publishedCopy, type PublishOptions } from '../publish/publish';
import type { Replication } from './bundle';

export interface ReplicationRequest {
  readonly publish: PublishOptions;
  readonly filters: Filters;
  readonly settings: Settings;
  readonly views: readonly View[];
}

/** Analyses the published file itself, so that no result shows a name or an order that it has lost. */
export async function replicate(
  project: Project,
  { publish, filters, settings, views }: ReplicationRequest,
  report: OnProgress = UNREPORTED,
): Promise<Replication> {
  const copy = publishedCopy(project, publish);
  const options = copy.relabel({ ...DEFAULT_METHOD, ...filters });
  const { bytes: dna } = await saveDna(copy.project);
  const analysis = analysisFor((await readProjectFile(dna.slice())).project, options);
  const answers = views.map((view, at) => {
    const reportView = partOf(report, at, views.length);
    for (;;) {
      const jobs = jobsOf(analysis, view, settings);
      const { done, fraction } = advanceJobs(jobs);
      reportView(fraction, `${VIEWS[view].name}…`);
      if (done === jobs.length) return find(analysis, view, settings);
    }
  });
  const network = describeMethods(analysis.result);
  return { dna, options: compactOptions(options), settings, answers, network };
}
