import { untrack } from 'svelte';
import { inNumberOrder } from '$lib/model/queries';
import type { Id } from '$lib/model/records';
import type { Subject } from '$lib/workers/assist.worker';
import type { Session } from '../session/session.svelte';

/** What a call to the worker is about: by default the first statement type. An effect does not come to depend on it. */
export function subjectOf(session: Session, statementType?: Id): Subject {
  return untrack(() => ({
    ...session.viewpoint,
    revision: session.revision,
    statementType:
      statementType ?? inNumberOrder(session.project.statementTypes.values())[0]?.id ?? '',
  }));
}
