import type { Remote } from 'comlink';
import type { OnProgress } from '$lib/model/progress';
import type { AssistApi } from '$lib/workers/assist.worker';
import { assistWorker } from '$lib/workers/clients';
import type { TaskWork } from '../kit/task.svelte';

/** A pass over the whole project, in a worker of its own, so that it never holds up a coder's proposals. */
export function inOwnWorker<T>(
  work: (api: Remote<AssistApi>, report: OnProgress) => Promise<T>,
): TaskWork<T> {
  return (signal, report) => assistWorker().once((api) => work(api, report), signal);
}
