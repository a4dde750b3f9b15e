import { membershipOf } from '$lib/analysis/debate/coalitions';
import { tieRuleOf } from '$lib/analysis/picture/ties';
import { stabilityByName, VIEWS } from '$lib/analysis/views/findings';
import { reportHtml } from '$lib/figures/exhibits/report';
import { safeFileName } from '$lib/formats/file-names';
import type { OnProgress } from '$lib/model/progress';
import { nameOf } from '$lib/model/queries';
import { formatDate, localWallTime } from '$lib/model/time';
import type { AnalysisRequest } from '$lib/workers/analysis.worker';
import { download } from '../kit/download';
import { toasts } from '../kit/toasts.svelte';
import { measureText } from '../picture/measure-text';
import { networkFigure } from '../picture/network-figure';
import { analysisWorkerOf, computeAllViews } from '../session/analysis-views';
import type { Session } from '../session/session.svelte';

export async function saveReport(
  session: Session,
  request: AnalysisRequest,
  report: OnProgress,
  signal: AbortSignal,
): Promise<void> {
  const { project } = session;
  const worker = analysisWorkerOf(session);
  const answers = await computeAllViews(session, request, signal, report);
  const methods = await worker.call((api) => api.methods(request), signal);
  const basis = await worker.call((api) => api.basis(request), signal);
  const found = answers.find((answer) => answer.view === 'coalitions')?.found;
  report(1, 'Arranging the network…');
  const network =
    typeof found === 'object'
      ? await networkFigure(
          {
            network: basis.network,
            rule: tieRuleOf(project, basis.options),
            coalitions: membershipOf(found.coalitions),
            stability: stabilityByName(found.actors),
            title: 'Who agrees with whom',
          },
          signal,
        )
      : undefined;
  const name = nameOf(project);
  const date = formatDate(localWallTime());
  const html = reportHtml({ project: name, date, answers, methods, network }, measureText);
  if (!(await download(html, safeFileName(`${name} - Report ${date}`, 'html'), 'text/html')))
    return;

  const undone = answers
    .filter(({ jobs }) => jobs.done < jobs.all)
    .map(({ view }) => VIEWS[view].name);
  toasts.show(
    undone.length === 0
      ? 'The report is saved: one file that opens in any browser.'
      : `The report is saved without the long work of these views: ${undone.join(', ')}. Start it there, then save the report again.`,
  );
}
