import { DEFAULT_SETTINGS } from '$lib/analysis/debate/settings';
import { stabilityByName, type Answer } from '$lib/analysis/views/findings';
import { filtersOf, type Filters } from '$lib/network/options/options';
import { after } from '../kit/schedule';
import { Task } from '../kit/task.svelte';
import { analysisWorkerOf, completeAnswer } from '../session/analysis-views';
import type { Session } from '../session/session.svelte';
import type { Picture } from './picture.svelte';

/** The work waits for the options to rest, and is left to the Analysis screen if it is long. */
const REST_MS = 500;
const MOST_SECONDS = 30;
const MOST_MEMBERS = 500;

/** While a picture is coloured by coalition, tells it how firmly each actor belongs. */
export function followStability(session: Session, picture: Picture, options: () => Filters): void {
  const task = new Task();
  // As text, so that other slices and other kinds of network start nothing anew.
  const filters = $derived(JSON.stringify(filtersOf(options())));
  const members = $derived(
    picture.look?.colourBy === 'coalition' ? (picture.measured?.coalitions?.size ?? 0) : 0,
  );

  $effect(() => {
    void session.revision;
    picture.stability = undefined;
    if (members === 0 || members > MOST_MEMBERS) return undefined;
    const request = {
      viewpoint: session.viewpoint,
      filters: JSON.parse(filters),
      settings: DEFAULT_SETTINGS,
    };
    const cancelStart = after(REST_MS, () =>
      task.run(async (signal) => {
        const first = await analysisWorkerOf(session).call<Answer>(
          (api) => api.find(request, 'stability'),
          signal,
        );
        const { answer } = await completeAnswer(
          session,
          request,
          first,
          { mostSeconds: MOST_SECONDS },
          signal,
        );
        const isDone = answer.jobs.done === answer.jobs.all;
        if (isDone && answer.view === 'stability' && typeof answer.found === 'object')
          picture.stability = stabilityByName(answer.found.actors);
      }),
    );
    return () => {
      cancelStart();
      task.cancel();
    };
  });
}
