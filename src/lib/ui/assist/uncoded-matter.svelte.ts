import { onDestroy } from 'svelte';
import { isAssisted } from '$lib/assist/switches';
import type { Id } from '$lib/model/records';
import { whenIdle } from '../kit/schedule';
import { Task } from '../kit/task.svelte';
import { showError } from '../kit/toasts.svelte';
import type { Session } from '../session/session.svelte';
import { inOwnWorker } from './own-worker';
import { subjectOf } from './subject';

/**
 * How many statements each document seems to hold that are not coded yet. It is worked out when first
 * asked for and when documents come or go, so that a list in this order stays put while it is coded.
 */
export class UncodedMatter {
  readonly task = new Task<Map<Id, number>>(showError);
  private askedFor?: string;

  /** Create it while a component starts. */
  constructor(private readonly session: Session) {
    onDestroy(() => this.task.cancel());
  }

  get available(): boolean {
    return isAssisted(this.session.project);
  }

  of(document: Id): number | undefined {
    if (!this.available) return undefined;
    const { coder, project } = this.session;
    const wanted = `${coder?.id} ${project.documents.size}`;
    // This is read while values are derived, when no state may change.
    if (this.askedFor !== wanted)
      whenIdle(
        () =>
          void this.task.run(
            inOwnWorker((api, report) => api.uncodedMatter(subjectOf(this.session), report)),
          ),
      );
    this.askedFor = wanted;
    return this.task.value?.get(document);
  }
}
