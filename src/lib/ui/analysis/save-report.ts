import { proxy } from 'comlink';
import { membershipOf } from '$lib/analysis/debate/coalitions';
import { VIEWS, type Answer, type View } from '$lib/analysis/debate/findings';
import { tieRuleOf } from '$lib/analysis/picture/ties';
import { partOf, type OnProgress } from '$lib/model/progress';
import { reportHtml } from '$lib/figures/exhibits/report';
import { safeFileName } from '$lib/formats/file-names';
import type { Project } from '$lib/model/project';
import { nameOf } from '$lib/model/queries';
import { formatDate, localWallTime } from '$lib/model/time';
import type { AnalysisRequest } from '$lib/workers/analysis.worker';
import { analysisWorker } from '$lib/workers/clients';
import { download } from '../kit/download';
import { measureText } from '../picture/measure-text';
import { networkFigure } from '../picture/network-figure';

/** Has a worker of its own, so that cancelling it leaves the screen alone. */
export async function saveReport(
  project: Project,
  request: AnalysisRequest,
  report: OnProgress,
  signal: AbortSignal,
): Promise<void> {
  const worker = analysisWorker();
  try {
    const views = Object.keys(VIEWS) as View[];
    const answers: Answer[] = [];
    for (const [done, view] of views.entries()) {
      const reportPart = proxy(partOf(report, done, views.length + 1));
      answers.push(await worker.call<Answer>((api) => api.find(request, view, reportPart), signal));
    }
    const { network, options, methods } = await worker.call((api) => api.basis(request), signal);
    const found = answers.find((answer) => answer.view === 'coalitions')?.found;
    const figure =
      typeof found === 'object'
        ? await networkFigure(
            {
              network,
              rule: tieRuleOf(project, options),
              coalitions: membershipOf(found.coalitions),
              title: 'Who agrees with whom',
            },
            signal,
          )
        : undefined;
    const name = nameOf(project);
    const date = formatDate(localWallTime());
    const html = reportHtml(
      { project: name, date, answers, methods, network: figure },
      measureText,
    );
    download(html, safeFileName(`${name} - Report ${date}`, 'html'), 'text/html');
  } finally {
    worker.stop();
  }
}
