import { loadProject } from '$lib/db/load';
import { ProjectStore } from '$lib/db/project-store';
import { messageOf, required, UserError } from '$lib/model/errors';
import { emptyProject, type Project } from '$lib/model/project';
import type { Id } from '$lib/model/records';
import { Preference } from '../kit/preference.svelte';
import { pause } from '../kit/schedule';
import { Task } from '../kit/task.svelte';
import { toasts } from '../kit/toasts.svelte';
import { db } from './database';
import { LastPlace } from './last-place';

/** A database that takes longer than this to catch up is not waited for. */
const CATCH_UP_LIMIT_MS = 3000;

/** A stored project, whole in memory, and the state of loading and storing it. */
export abstract class OpenProject {
  readonly loading = new Task<ProjectStore>();
  /** Everything, whoever is coding: for writing files and merging. Screens read `project`. */
  whole: Project = $state.raw(emptyProject());
  /** Rises with every stored change. Workers read the database, so their results follow this. */
  revision = $state(0);
  saveError: unknown = $state.raw();
  /** The document that was last open on this device. */
  readonly lastDocument: Preference<Id | undefined>;
  readonly lastPlace: LastPlace;

  private queued = $state(0);
  private holds = $state(0);
  /** Counted outside the state, which shows its old values while an effect cleans up. */
  private readonly openHolds = new Set<object>();
  private loaded?: ProjectStore;

  constructor(readonly id: Id) {
    this.lastDocument = new Preference<Id | undefined>(`document:${id}`, undefined);
    this.lastPlace = new LastPlace(id);
  }

  /** Nothing is shown, and so nothing can be edited, before `ready`. */
  get phase(): 'loading' | 'ready' | 'failed' {
    if (this.loading.value) return 'ready';
    return this.loading.status === 'failed' ? 'failed' : 'loading';
  }

  /** How many edits are not stored yet. */
  get unsaved(): number {
    return this.queued + this.holds;
  }

  protected get store(): ProjectStore {
    return required(this.loaded, 'project');
  }

  async load(): Promise<void> {
    await this.loading.run(async (signal, onProgress) => {
      const stored = await loadProject(db, this.id, { onProgress });
      signal.throwIfAborted();
      this.loaded = new ProjectStore(db, this.id, stored, {
        changed: () => this.mirror(),
        erased: () => this.forgetErased(),
        dropped: ({ label }, reason) =>
          toasts.showError(
            new UserError(`“${label}” clashed with a change in another tab. ${messageOf(reason)}`),
          ),
      });
      this.mirror();
      void this.refresh();
      return this.loaded;
    });
  }

  /** Keeps "Stored" from showing while something is typed but not yet committed. Call the result to let go. */
  holdUnsaved(): () => void {
    const hold = {};
    this.openHolds.add(hold);
    this.holds = this.openHolds.size;
    return () => {
      this.openHolds.delete(hold);
      this.holds = this.openHolds.size;
    };
  }

  /** Waits until storing has ended, and says whether the database now holds every edit. */
  async flush(): Promise<boolean> {
    await this.store.flush();
    return this.store.unsaved === 0;
  }

  /** Call it before a worker makes a file: workers read the database, and would leave out what it lacks. */
  async requireStored(): Promise<void> {
    if (!(await this.flush()))
      throw new UserError('Your last edits are not stored yet. Try again once they are.');
  }

  /** Takes in what other tabs have stored, if the database answers in time. */
  async refresh(): Promise<void> {
    await Promise.race([this.loaded?.refresh(), pause(CATCH_UP_LIMIT_MS)]);
  }

  close(): void {
    this.loading.cancel();
    this.loaded?.close();
  }

  /** Former content was erased, here or in another tab: memory must not bring it back. */
  protected abstract forgetErased(): void;

  private mirror(): void {
    const { project, revision, unsaved, failure } = this.store;
    this.whole = project;
    this.revision = revision;
    this.queued = unsaved;
    this.saveError = unsaved > 0 ? failure : undefined;
  }
}
