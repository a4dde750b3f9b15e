import { loadProject, type Stored } from '$lib/db/load';
import { ProjectStore } from '$lib/db/project-store';
import type { Change } from '$lib/model/changes/change';
import { messageOf, UserError } from '$lib/model/errors';
import { applyWrites, emptyProject, type Project } from '$lib/model/project';
import { oldestDocument } from '$lib/model/queries';
import type { Id } from '$lib/model/records';
import { Preference } from '../kit/preference.svelte';
import { toasts } from '../kit/toasts.svelte';
import { db } from './database';
import { takeOver } from './hand-over';

/** A database that takes longer than this to catch up is not waited for. */
const SETTLE_PATIENCE_MS = 3000;

/** A stored project in memory, and the state of loading and saving it. */
export class OpenProject {
  /** `preview` has the text and statements of one document only, so that coding can begin early. */
  phase: 'loading' | 'preview' | 'ready' | 'failed' = $state('loading');
  loadError: unknown = $state.raw();
  /** Everything, whoever is coding: for writing files and merging. Screens read `project`. */
  whole: Project = $state.raw(emptyProject());
  /** Rises with every stored change. Workers read the database, so their results follow this. */
  revision = $state(0);
  saveError: unknown = $state.raw();
  /** The document that was last open on this device. */
  readonly lastDocument: Preference<Id | undefined>;

  private queued = $state(0);
  private holds = $state(0);
  /** Counted outside the state, which shows its old values while an effect cleans up. */
  private readonly openHolds = new Set<object>();
  private readonly earlyCommits: ((store: ProjectStore) => void)[] = [];
  private readonly store: Promise<ProjectStore>;
  private loaded?: ProjectStore;

  constructor(
    readonly id: Id,
    firstDocument?: Id,
  ) {
    this.lastDocument = new Preference<Id | undefined>(`document:${id}`, undefined);
    this.store = this.read(firstDocument ?? this.lastDocument.value).then((stored) =>
      this.start(stored),
    );
    this.store.catch((error) => {
      this.loadError = error;
      this.phase = 'failed';
    });
  }

  /** How many edits are not stored yet. */
  get unsaved(): number {
    return this.queued + this.holds;
  }

  /** Keeps "Saved" from showing while something is typed but not yet committed. Call the result to let go. */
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
    const store = await this.store;
    await store.flush();
    return store.unsaved === 0;
  }

  /** Waits until memory holds the whole project and, if the database answers, what other tabs stored. */
  async settled(): Promise<void> {
    const store = await this.store;
    await Promise.race([
      store.refresh(),
      new Promise((resolve) => setTimeout(resolve, SETTLE_PATIENCE_MS)),
    ]);
  }

  /** Catches up with other tabs, as after time in the background. */
  async refresh(): Promise<void> {
    if (this.phase === 'ready') await (await this.store).refresh();
  }

  close(): void {
    this.store.then(
      (store) => store.close(),
      () => undefined,
    );
  }

  /** If the work is refused, the user is told and the answer is undefined. `atOnce` is for event handlers only. */
  protected async attempt<T>(
    work: (store: ProjectStore) => T,
    atOnce = false,
  ): Promise<T | undefined> {
    // Counted at once, so that "Saved" never shows while an edit waits for the project to load.
    const release = this.holdUnsaved();
    try {
      const store = (atOnce && this.loaded) || (await this.store);
      return work(store);
    } catch (error) {
      toasts.showError(error);
      return undefined;
    } finally {
      release();
    }
  }

  /** Shows a change in the preview, and commits it once the whole project is there. */
  protected commitEarly(change: Change, commit: (store: ProjectStore) => void): void {
    if (change.writes.length === 0) return;
    this.whole = applyWrites(this.whole, change.writes);
    this.earlyCommits.push(commit);
    void this.attempt(() => undefined);
  }

  private async read(firstDocument: Id | undefined): Promise<Stored> {
    return (
      takeOver(this.id) ??
      loadProject(db, this.id, {
        preview: {
          choose: (outline) =>
            (outline.documents.get(firstDocument ?? '') ?? oldestDocument(outline))?.id,
          show: (project) => {
            this.whole = project;
            this.phase = 'preview';
          },
        },
      })
    );
  }

  private start(stored: Stored): ProjectStore {
    const store: ProjectStore = new ProjectStore(db, this.id, stored, {
      changed: () => this.mirror(store),
      dropped: ({ label }, reason) =>
        toasts.showError(
          new UserError(`“${label}” clashed with a change in another tab. ${messageOf(reason)}`),
        ),
    });
    // In one go with the new state, or the form would close under the coder's hands.
    for (const commit of this.earlyCommits.splice(0)) {
      try {
        commit(store);
      } catch (error) {
        toasts.showError(error);
      }
    }
    this.mirror(store);
    this.loaded = store;
    this.phase = 'ready';
    void store.refresh();
    return store;
  }

  private mirror(store: ProjectStore): void {
    this.whole = store.project;
    this.revision = store.revision;
    this.queued = store.unsaved;
    this.saveError = store.unsaved > 0 ? store.failure : undefined;
  }
}
