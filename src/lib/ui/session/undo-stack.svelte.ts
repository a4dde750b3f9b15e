import { invert, subjectOf, type Change, type Write } from '$lib/model/changes/change';
import { recordKey } from '$lib/model/project';
import type { Steps } from '$lib/model/steps';

const DEPTH = 200;

/** Commits a change that was made earlier, and gives it back as it was committed. */
type Replay = (change: Change) => Steps<Change>;

export class UndoStack {
  private done: readonly Change[] = $state.raw([]);
  private undone: readonly Change[] = $state.raw([]);
  /** The group that the last step can still take in. */
  private openGroup?: string;

  get nextUndo(): string | undefined {
    return this.done.at(-1)?.label;
  }

  get nextRedo(): string | undefined {
    return this.undone.at(-1)?.label;
  }

  record(change: Change, group?: string): void {
    const last = this.done.at(-1);
    this.done =
      last && group !== undefined && group === this.openGroup
        ? [...this.done.slice(0, -1), joined(last, change)]
        : [...this.done.slice(1 - DEPTH), change];
    this.openGroup = group;
    this.undone = [];
  }

  /** A step that no longer fits throws and is dropped, so that it does not block those before it. */
  *undo(replay: Replay): Steps {
    const change = this.done.at(-1);
    if (!change) return;
    this.openGroup = undefined;
    this.done = this.done.slice(0, -1);
    const undoing = yield* replay({ ...invert(change), label: `Undo: ${change.label}` });
    this.undone = [...this.undone, { ...undoing, label: change.label }];
  }

  *redo(replay: Replay): Steps {
    const undoing = this.undone.at(-1);
    if (!undoing) return;
    this.undone = this.undone.slice(0, -1);
    const redoing = yield* replay(invert(undoing));
    this.done = [...this.done, redoing];
  }

  clear(): void {
    this.done = [];
    this.undone = [];
  }
}

/** One change with the effect of both. */
function joined(first: Change, second: Change): Change {
  const writes = new Map<string, Write>();
  for (const write of [...first.writes, ...second.writes]) {
    const key = recordKey(write.kind, subjectOf(write).id);
    writes.set(key, { ...write, before: (writes.get(key) ?? write).before } as Write);
  }
  return { ...first, writes: [...writes.values()] };
}
