import { createContext } from 'svelte';
import type { Viewpoint } from '$lib/db/project-reader';
import type { ProjectStore } from '$lib/db/project-store';
import type { Change } from '$lib/model/changes/change';
import { draftChange, type Edit } from '$lib/model/changes/draft';
import { joinTeam } from '$lib/model/edits/coders';
import { required, UserError } from '$lib/model/errors';
import { checkPermissions, may, mayWithWorkOf } from '$lib/model/access/permissions';
import type { Project } from '$lib/model/project';
import { adminOf } from '$lib/model/queries';
import { rebase } from '$lib/model/changes/rebase';
import type { Coder, Id, Permission, Right } from '$lib/model/records';
import { GUEST_ID, hiddenOwners, visibleTo } from '$lib/model/access/visibility';
import { followRenames } from '$lib/network/options/follow-renames';
import { GUEST } from './guest';
import { unlocked } from './unlocked.svelte';
import { Preference } from '../kit/preference.svelte';
import { toasts } from '../kit/toasts.svelte';
import { OpenProject } from './open-project.svelte';
import { UndoStack } from './undo-stack.svelte';

export interface EditOptions {
  /** The documents that it adds are imported. */
  readonly importing?: true;
  /** Shown with an Undo button once the edit is made, for edits whose effect is out of sight. */
  readonly announce?: string;
}

/** An open project as the screens see it: who is coding, what they may see, and their edits. */
export class Session extends OpenProject {
  readonly undoStack = new UndoStack();
  private readonly chosen: Preference<Id | undefined>;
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

  constructor(id: Id, firstDocument?: Id) {
    super(id, firstDocument);
    this.chosen = new Preference<Id | undefined>(`coder:${id}`, undefined);
    this.undoOwner = this.chosen.value;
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

  /**
   * For a coder's keystroke that touches one statement of the open document. It shows at once,
   * also while the rest of the project still loads.
   */
  async editStatement<T>(label: string, edit: Edit<T>): Promise<{ result: T } | undefined> {
    if (this.phase === 'preview') return this.editEarly(label, edit);
    return this.attempt((store) => {
      const { change, result } = draftChange(store.project, this.author(), label, edit);
      this.commitStep(store, change, undefined);
      return { result };
    }, true);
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

  private editEarly<T>(label: string, edit: Edit<T>): { result: T } | undefined {
    try {
      const coder = this.author();
      const { change, result } = draftChange(this.whole, coder, label, edit);
      checkPermissions(this.whole, required(this.coder, 'coder'), change);
      this.commitEarly(change, (store) =>
        this.undoStack.record(store.commit(rebase(store.project, change), coder)),
      );
      return { result };
    } catch (error) {
      toasts.showError(error);
      return undefined;
    }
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
}

export const [useSession, provideSession] = createContext<Session>();
