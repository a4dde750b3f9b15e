import { invert, type Change } from '$lib/model/changes/change';

const DEPTH = 200;

/** Commits a change that was made earlier, and gives it back as it was committed. */
type Replay = (change: Change) => Change;

export class UndoStack {
  private done: readonly Change[] = $state.raw([]);
  private undone: readonly Change[] = $state.raw([]);

  get nextUndo(): string | undefined {
    return this.done.at(-1)?.label;
  }

  get nextRedo(): string | undefined {
    return this.undone.at(-1)?.label;
  }

  record(change: Change): void {
    this.done = [...this.done.slice(1 - DEPTH), change];
    this.undone = [];
  }

  /** A step that no longer fits throws and is dropped, so that it does not block those before it. */
  undo(replay: Replay): void {
    const change = this.done.at(-1);
    if (!change) return;
    this.done = this.done.slice(0, -1);
    const undoing = replay({ ...invert(change), label: `Undo: ${change.label}` });
    this.undone = [...this.undone, { ...undoing, label: change.label }];
  }

  redo(replay: Replay): void {
    const undoing = this.undone.at(-1);
    if (!undoing) return;
    this.undone = this.undone.slice(0, -1);
    this.done = [...this.done, replay(invert(undoing))];
  }

  clear(): void {
    this.done = [];
    this.undone = [];
  }
}
