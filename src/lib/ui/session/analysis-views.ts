/** Computes views of the analysis, for the Analysis screen, its files and the network picture. */
import type { JobStatus } from '$lib/analysis/job';
import { ALL_VIEWS, VIEWS, type Answer } from '$lib/analysis/views/findings';
import { partOf, type OnProgress } from '$lib/model/progress';
import { counted } from '$lib/model/text/words';
import type { AnalysisApi, AnalysisRequest } from '$lib/workers/analysis.worker';
import { analysisWorker } from '$lib/workers/clients';
import type { WorkerClient } from '$lib/workers/worker-client';
import type { Session } from './session.svelte';

/** Longer work waits until the user asks for it. */
export const UNASKED_SECONDS = 120;
/** Before that is judged, the work runs this long: a first estimate can be several times too high. */
const TRIAL_MS = 5000;

let current: { readonly session: Session; readonly worker: WorkerClient<AnalysisApi> } | undefined;

/** It outlives the screens, so that a finished test is still there on the next visit. */
export function analysisWorkerOf(session: Session): WorkerClient<AnalysisApi> {
  if (current?.session !== session) {
    current?.worker.stop();
    current = { session, worker: analysisWorker() };
  }
  return current.worker;
}

interface Simulating {
  /** Work that is expected to take longer stops after a trial. */
  readonly mostSeconds: number;
  readonly onStatus?: (status: JobStatus) => void;
  /** Each time a stage is done. */
  readonly onAnswer?: (answer: Answer) => void;
}

/** Runs the long work behind an answer. Gives the fullest answer, and the seconds still to go. */
export async function completeAnswer(
  session: Session,
  request: AnalysisRequest,
  first: Answer,
  { mostSeconds, onStatus, onAnswer }: Simulating,
  signal: AbortSignal,
): Promise<{ answer: Answer; secondsLeft: number }> {
  const worker = analysisWorkerOf(session);
  const trialEnd = performance.now() + TRIAL_MS;
  let [answer, isOnTrial] = [first, true];
  while (answer.jobs.done < answer.jobs.all) {
    const status = await worker.call((api) => api.advance(request, first.view), signal);
    if (status.done !== answer.jobs.done) {
      answer = await worker.call<Answer>((api) => api.find(request, first.view), signal);
      onAnswer?.(answer);
    }
    const { secondsLeft } = status;
    if (isOnTrial && secondsLeft !== undefined && performance.now() > trialEnd) {
      if (secondsLeft > mostSeconds) return { answer, secondsLeft };
      isOnTrial = false;
    }
    onStatus?.(status);
  }
  return { answer, secondsLeft: 0 };
}

/** Leaves undone the work that the screen would not begin unasked either. */
export async function computeAllViews(
  session: Session,
  request: AnalysisRequest,
  signal: AbortSignal,
  report: OnProgress,
): Promise<Answer[]> {
  const answers: Answer[] = [];
  for (const view of ALL_VIEWS) {
    const reportView = partOf(report, answers.length, ALL_VIEWS.length);
    const onStatus = ({ fraction, secondsLeft }: Partial<JobStatus>): void =>
      reportView(fraction, `${VIEWS[view].name}…${timeLeft(secondsLeft)}`);
    onStatus({});
    const first = await analysisWorkerOf(session).call<Answer>(
      (api) => api.find(request, view),
      signal,
    );
    const simulating = { mostSeconds: UNASKED_SECONDS, onStatus };
    answers.push((await completeAnswer(session, request, first, simulating, signal)).answer);
  }
  return answers;
}

/** `about 3 minutes`. */
export function roughDuration(seconds: number): string {
  if (seconds < 55) return `about ${5 * Math.ceil(seconds / 5)} seconds`;
  const minutes = Math.round(seconds / 60);
  return `about ${minutes < 90 ? counted(minutes, 'minute') : counted(Math.round(minutes / 60), 'hour')}`;
}

/** For the end of a progress label. */
export function timeLeft(seconds = 0): string {
  return seconds > 3 ? ` ${roughDuration(seconds)} left` : '';
}
