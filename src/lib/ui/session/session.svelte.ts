import { createContext } from 'svelte';
import type { Viewpoint } from '$lib/db/project-reader';
import type { Change } from '$lib/model/changes/change';
import { draftChange, type Edit } from '$lib/model/changes/draft';
import { coderFields, joinTeam } from '$lib/model/edits/coders';
import { UserError } from '$lib/model/errors';
import { may, mayWithWorkOf } from '$lib/model/access/permissions';
import type { Project } from '$lib/model/project';
import { adminOf } from '$lib/model/queries';
import { rebase } from '$lib/model/changes/rebase';
import { PERMISSIONS, type Coder, type Id, type Permission, type Right } from '$lib/model/records';
import { GUEST_ID, hiddenOwners, visibleTo } from '$lib/model/access/visibility';
import type { Steps } from '$lib/model/steps';
import { followRenames } from '$lib/network/options/follow-renames';
import { unlocked } from './unlocked.svelte';
import { Preference } from '../kit/preference.svelte';
import { runSteps } from '../kit/schedule';
import { toasts } from '../kit/toasts.svelte';
import { OpenProject } from './open-project.svelte';
import { UndoStack } from './undo-stack.svelte';

/** Stands in for the coder while a project is open read-only. It is never stored. */
const GUEST: Coder = {
  ...coderFields('Read-only', '#6b7280'),
  id: GUEST_ID,
  number: 0,
  permissions: Object.fromEntries(PERMISSIONS.map((each) => [each, false])) as Coder['permissions'],
};

export interface EditOptions {
  /** The documents that it adds are imported. */
  readonly importing?: true;
  /** Shown with an Undo button once the edit is made, for edits whose effect is out of sight. */
  readonly announce?: string;
  /** Edits that follow each other with the same group are one undo step, under the first one's label. */
  readonly undoGroup?: string;
}

/** An open project as the screens see it: who is coding, what they may see, and their edits. */
export class Session extends OpenProject {
  readonly undoStack = new UndoStack();
  private readonly chosen: Preference<Id | undefined>;
  /** Whose steps the undo stack holds. */
  private undoOwner: Id | undefined;
  private lastAttempt: Promise<unknown> = Promise.resolve();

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

  constructor(id: Id) {
    super(id);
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
    await this.attempt(this.joining(name));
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
    return this.attempt(this.editing(label, edit, options));
  }

  /** Commits a change that was worked out elsewhere or earlier, if it still fits. */
  async apply(change: Change, announce?: string): Promise<boolean> {
    return (await this.attempt(this.applying(change, announce))) ?? false;
  }

  undo(): Promise<void> {
    return this.attempt(this.replaying('undo'));
  }

  redo(): Promise<void> {
    return this.attempt(this.replaying('redo'));
  }

  protected forgetErased(): void {
    this.undoStack.clear();
    if (toasts.current?.action) toasts.dismiss();
  }

  override async flush(): Promise<boolean> {
    await this.lastAttempt;
    return super.flush();
  }

  /**
   * Runs after the edits before it, and in slices, so that one of many records does not freeze the
   * page. If the work is refused, the user is told and the answer is undefined.
   */
  private attempt<T>(work: Steps<T>): Promise<T | undefined> {
    // Never at once: a field may store its value as it is removed, and state must not change during that update.
    const attempt = this.lastAttempt.then(async () => {
      const release = this.holdUnsaved();
      try {
        return await runSteps(work);
      } catch (error) {
        toasts.showError(error);
        return undefined;
      } finally {
        release();
      }
    });
    this.lastAttempt = attempt;
    return attempt;
  }

  private *joining(name: string): Steps {
    const admin = adminOf(this.store.project).id;
    const label = `Let ${name} join`;
    const { change, result } = draftChange(this.store.project, admin, label, (draft) =>
      joinTeam(draft, name),
    );
    yield* this.store.commitInSteps(change, admin);
    this.chooseCoder(result.id);
  }

  private *editing<T>(label: string, edit: Edit<T>, options: EditOptions): Steps<{ result: T }> {
    const { change, result } = draftChange(this.store.project, this.author(), label, (draft) => {
      const outcome = edit(draft);
      followRenames(draft);
      return outcome;
    });
    yield* this.commitStep(options.importing ? { ...change, importing: true } : change, options);
    return { result };
  }

  private *applying(change: Change, announce: string | undefined): Steps<boolean> {
    yield* this.commitStep(rebase(this.store.project, change), { announce });
    return true;
  }

  private author(): Id {
    if (this.readOnly) throw new UserError('This project is open read-only. Nothing was changed.');
    if (!this.coder) throw new UserError('Choose who is coding first. Nothing was changed.');
    return this.coder.id;
  }

  private *commitStep(change: Change, { announce, undoGroup }: EditOptions): Steps {
    // An Undo button still on show would now undo the wrong step.
    if (toasts.current?.action) toasts.dismiss();
    if (change.writes.length === 0) return;
    const author = this.author();
    const committed = yield* this.store.commitInSteps(change, author);
    // Someone who signed in during a long edit must not be able to undo it.
    if (author !== this.undoOwner) return;
    this.undoStack.record(committed, undoGroup);
    if (announce) toasts.show(announce, { label: 'Undo', run: () => void this.undo() });
  }

  private *replaying(direction: 'undo' | 'redo'): Steps {
    const label = direction === 'undo' ? this.undoStack.nextUndo : this.undoStack.nextRedo;
    const coder = this.author();
    yield* this.undoStack[direction]((change) =>
      this.store.commitInSteps({ ...rebase(this.store.project, change), replaying: true }, coder),
    );
    if (label) toasts.show(`${direction === 'undo' ? 'Undone' : 'Redone'}: ${label}`);
  }
}

export const [useSession, provideSession] = createContext<Session>();
