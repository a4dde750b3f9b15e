import { createContext } from 'svelte';
import { loadProject } from '$lib/db/load';
import type { Viewpoint } from '$lib/db/project-reader';
import { ProjectStore } from '$lib/db/project-store';
import type { Change } from '$lib/model/change';
import { draftChange, type Edit } from '$lib/model/draft';
import { joinTeam } from '$lib/model/edits/coders';
import { messageOf, UserError } from '$lib/model/errors';
import { may, mayWithWorkOf } from '$lib/model/permissions';
import { emptyProject, type Project } from '$lib/model/project';
import { adminOf, oldestDocument } from '$lib/model/queries';
import { rebase } from '$lib/model/rebase';
import type { Coder, Id, Permission, Right } from '$lib/model/records';
import { GUEST_ID, hiddenOwners, visibleTo } from '$lib/model/visibility';
import { followRenames } from '$lib/network/follow-renames';
import { GUEST } from '../coders/guest';
import { unlocked } from '../coders/unlocked.svelte';
import { Preference } from '../kit/preference.svelte';
import { toasts } from '../kit/toasts.svelte';
import { db } from './database';
import { UndoStack } from './undo-stack.svelte';

export interface EditOptions {
  /** The documents that it adds are imported. */
  readonly importing?: true;
  /** Shown with an Undo button once the edit is made, for edits whose effect is out of sight. */
  readonly announce?: string;
}

/** An open project, as the screens see it. */
export class Session {
  /** `preview` has the text and statements of one document only, so that coding can begin early. */
  phase: 'loading' | 'preview' | 'ready' | 'failed' = $state('loading');
  loadError: unknown = $state.raw();
  /** Everything, whoever is coding: for writing files and merging. Screens read `project`. */
  whole: Project = $state.raw(emptyProject());
  /** Rises with every stored change. Workers read the database, so their results follow this. */
  revision = $state(0);
  saveError: unknown = $state.raw();
  readonly undoStack = new UndoStack();
  /** The document that was last open on this device. */
  readonly lastDocument: Preference<Id | undefined>;

  private queued = $state(0);
  private holds = $state(0);
  /** Counted outside the state, which shows its old values while an effect cleans up. */
  private readonly openHolds = new Set<object>();
  private readonly chosen: Preference<Id | undefined>;
  private readonly store: Promise<ProjectStore>;
  /** Whose steps the undo stack holds. */
  private undoOwner: Id | undefined;

  /** Undefined until someone has said who they are, and given their password if they have one. */
  readonly coder: Coder | undefined = $derived.by(() => {
    if (this.chosen.value === GUEST_ID) return GUEST;
    const coder = this.whole.coders.get(this.chosen.value ?? '');
    return coder && !unlocked.needsPassword(coder) ? coder : undefined;
  });
  /** Nothing can be changed. The coder is then a stand-in who is not among the project's coders. */
  readonly readOnly: boolean = $derived(this.coder === GUEST);
  private readonly viewer: Id = $derived(this.coder?.id ?? GUEST_ID);
  /** What the coder may see. Derive the collection you need from it: one that did not change keeps its identity. */
  readonly project: Project = $derived(visibleTo(this.whole, this.viewer));
  /** Someone asked to change the coder, so even a lone coder is not let in unasked. */
  switching = false;

  constructor(
    readonly id: Id,
    firstDocument?: Id,
  ) {
    this.chosen = new Preference<Id | undefined>(`coder:${id}`, undefined);
    this.lastDocument = new Preference<Id | undefined>(`document:${id}`, undefined);
    this.undoOwner = this.chosen.value;
    this.store = this.load(firstDocument ?? this.lastDocument.value);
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

  get viewpoint(): Viewpoint {
    return { project: this.id, coder: this.viewer };
  }

  /** Undefined leads back to the question who is coding. */
  chooseCoder(id: Id | undefined): void {
    this.chosen.value = id;
    this.switching = id === undefined;
    if (id === undefined || id === this.undoOwner) return;
    this.undoOwner = id;
    this.undoStack.clear();
  }

  /** Adds someone who is not on the list, in the administrator's name, and lets them in. */
  async join(name: string): Promise<void> {
    await this.attempt((store) => {
      const admin = adminOf(store.project).id;
      const label = `Let ${name} join`;
      const { change, result } = draftChange(store.project, admin, label, (draft) =>
        joinTeam(draft, name),
      );
      store.commit(change, admin);
      this.chooseCoder(result.id);
    });
  }

  /** For showing or disabling controls. The write path checks again. */
  may(permission: Permission): boolean {
    return this.coder !== undefined && may(this.coder, permission);
  }

  mayWithWorkOf(right: Right, owner: Id): boolean {
    if (this.readOnly)
      return right.startsWith('view') && !hiddenOwners(this.whole, GUEST_ID, right).has(owner);
    return this.coder !== undefined && mayWithWorkOf(this.coder, right, owner);
  }

  /** Makes an edit as one undo step. If it is refused, the user is told and the answer is undefined. */
  async edit<T>(
    label: string,
    edit: Edit<T>,
    options: EditOptions = {},
  ): Promise<{ result: T } | undefined> {
    return this.attempt((store) => {
      const { change, result } = draftChange(store.project, this.author(), label, (draft) => {
        const outcome = edit(draft);
        followRenames(draft);
        return outcome;
      });
      this.commitStep(
        store,
        options.importing ? { ...change, importing: true } : change,
        options.announce,
      );
      return { result };
    });
  }

  /** Commits a change that was worked out elsewhere or earlier, if it still fits. */
  async apply(change: Change, announce?: string): Promise<boolean> {
    const applied = await this.attempt((store) => {
      this.commitStep(store, rebase(store.project, change), announce);
      return true;
    });
    return applied ?? false;
  }

  undo(): Promise<void> {
    return this.step('undo');
  }

  redo(): Promise<void> {
    return this.step('redo');
  }

  /** Waits until storing has ended, and says whether the database now holds every edit. */
  async flush(): Promise<boolean> {
    const store = await this.store;
    await store.flush();
    return store.unsaved === 0;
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

  private async load(firstDocument: Id | undefined): Promise<ProjectStore> {
    const stored = await loadProject(db, this.id, {
      preview: {
        choose: (outline) =>
          (outline.documents.get(firstDocument ?? '') ?? oldestDocument(outline))?.id,
        show: (project) => {
          this.whole = project;
          this.phase = 'preview';
        },
      },
    });
    const store: ProjectStore = new ProjectStore(db, this.id, stored, {
      changed: () => this.mirror(store),
      dropped: ({ label }, reason) =>
        toasts.showError(
          new UserError(`“${label}” clashed with a change in another tab. ${messageOf(reason)}`),
        ),
    });
    this.mirror(store);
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

  private author(): Id {
    if (this.readOnly) throw new UserError('This project is open read-only. Nothing was changed.');
    if (!this.coder) throw new UserError('Choose who is coding first. Nothing was changed.');
    return this.coder.id;
  }

  private commitStep(store: ProjectStore, change: Change, announce: string | undefined): void {
    // An Undo button still on show would now undo the wrong step.
    if (toasts.current?.action) toasts.dismiss();
    if (change.writes.length === 0) return;
    this.undoStack.record(store.commit(change, this.author()));
    if (announce) toasts.show(announce, { label: 'Undo', run: () => void this.undo() });
  }

  private async step(direction: 'undo' | 'redo'): Promise<void> {
    await this.attempt((store) => {
      const label = direction === 'undo' ? this.undoStack.nextUndo : this.undoStack.nextRedo;
      const coder = this.author();
      this.undoStack[direction]((change) =>
        store.commit({ ...rebase(store.project, change), replaying: true }, coder),
      );
      if (label) toasts.show(`${direction === 'undo' ? 'Undone' : 'Redone'}: ${label}`);
    });
  }

  private async attempt<T>(work: (store: ProjectStore) => T): Promise<T | undefined> {
    // Counted at once, so that "Saved" never shows while an edit waits for the project to load.
    const release = this.holdUnsaved();
    try {
      return work(await this.store);
    } catch (error) {
      toasts.showError(error);
      return undefined;
    } finally {
      release();
    }
  }
}

export const [useSession, provideSession] = createContext<Session>();
