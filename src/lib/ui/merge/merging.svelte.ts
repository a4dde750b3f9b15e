import type { Plan } from '$lib/merge/review/preview';
import type { ConflictChoice } from '$lib/merge/review/settle';
import { counted } from '$lib/model/text/words';
import { mergeWorker } from '$lib/workers/clients';
import { snapshotBefore } from '../session/snapshot-before';
import { Task } from '../kit/task.svelte';
import { toasts } from '../kit/toasts.svelte';
import type { Session } from '../session/session.svelte';
import { inbox, type Arrival } from '../opening/inbox.svelte';

/** Merges and decisions, worked out away from the page. */
export class Merging {
  private readonly storing = new Task((error) => toasts.showError(error));
  private readonly worker = mergeWorker();

  constructor(private readonly session: Session) {}

  /** A merge or a decision is being stored. */
  get busy(): boolean {
    return this.storing.busy;
  }

  async plan({ project, name }: Arrival, declined: string[], signal: AbortSignal): Promise<Plan> {
    await this.session.requireStored();
    return this.worker.call(
      (api) => api.plan(this.session.viewpoint, { project, name }, declined),
      signal,
    );
  }

  apply(arrival: Arrival, { change, preview }: Plan): Promise<void> {
    return this.exclusively(async () => {
      if (!(await snapshotBefore(this.session, 'merge'))) return;
      if (!(await this.session.apply(change, `Merged ${arrival.name}`))) return;
      inbox.finish(arrival, { coder: this.session.coder?.id, label: change.label, preview });
      arrival.merged?.();
    });
  }

  /** A file that changes nothing in sight may still know of edits that came to the same. */
  acknowledge(arrival: Arrival, { change }: Plan): Promise<void> {
    return this.exclusively(async () => {
      if (change.writes.length > 0 && !(await this.session.apply(change))) return;
      inbox.remove(arrival);
      arrival.merged?.();
    });
  }

  settle(decisions: ConflictChoice[]): Promise<void> {
    return this.exclusively(async () => {
      const { viewpoint, coder } = this.session;
      if (!coder) return;
      await this.session.requireStored();
      const change = await this.worker.call((api) => api.settle(viewpoint, decisions, coder));
      await this.session.apply(change, `Settled ${counted(decisions.length, 'conflict')}`);
    });
  }

  close(): void {
    this.worker.stop();
  }

  private async exclusively(work: () => Promise<void>): Promise<void> {
    if (!this.busy) await this.storing.run(work);
  }
}
