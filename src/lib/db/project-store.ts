import type { Transaction } from 'dexie';
import type { Change } from '$lib/model/changes/change';
import { prepareInSteps } from '$lib/model/changes/prepare';
import type { Project } from '$lib/model/project';
import { rebase } from '$lib/model/changes/rebase';
import type { Id } from '$lib/model/records';
import { Replica } from '$lib/model/stamps/stamps';
import { finish, type Steps } from '$lib/model/steps';
import type { Database } from './database';
import { catchUp, type Stored } from './load';
import { projectRow } from './project-row';
import { storeChange, type Pending } from './store-change';

export interface StoreListener {
  /** The project, its revision or the state of saving is different now. */
  changed(): void;
  /** A change did not fit what another tab had stored first, and was dropped. */
  dropped(change: Change, reason: unknown): void;
  /** The project's former content was erased, here or in another tab, so undo steps must go too. */
  erased?(): void;
}

const RETRY_DELAY_MS = 2000;
const WRITE_PATIENCE_MS = 8000;
/** Catching up can mean reading the whole project again. */
const READ_PATIENCE_MS = 30_000;
const PATIENCE_PER_RECORD_MS = 2;

/**
 * The one write path. A commit shows at once and is queued; the queue is stored in order, one
 * transaction a change. What cannot be stored stays in the queue, on screen, and is tried again.
 */
export class ProjectStore {
  /** Why the last attempt to store failed, until one succeeds. */
  failure: unknown;
  private pending: Pending[] = [];
  private replica = new Replica();
  private running?: Promise<void>;
  private behind = false;
  private retry?: ReturnType<typeof setTimeout>;
  private readonly otherTabs: BroadcastChannel;
  private closed = false;

  constructor(
    private readonly db: Database,
    readonly id: Id,
    private stored: Stored,
    private readonly listener?: StoreListener,
  ) {
    this.otherTabs = new BroadcastChannel(`${db.name}:${id}`);
    this.otherTabs.onmessage = () => void this.refresh();
  }

  /** With the changes that are not stored yet. */
  get project(): Project {
    return this.pending.at(-1)?.project ?? this.stored.project;
  }

  get revision(): number {
    return this.stored.revision;
  }

  get unsaved(): number {
    return this.pending.length;
  }

  /** Checks, stamps and applies a change, and starts storing it. A refused change throws and does nothing. */
  commit(change: Change, coder: Id): Change {
    return finish(this.commitInSteps(change, coder));
  }

  /** The same, with pauses in which the page can answer. Nothing shows or is stored before the end. */
  *commitInSteps(change: Change, coder: Id): Steps<Change> {
    let base = this.project;
    let entry = yield* this.prepare(change, coder);
    // Another tab's work can come in during a pause.
    while (base !== this.project) {
      base = this.project;
      entry = yield* this.prepare(rebase(base, change), coder);
    }
    this.pending.push(entry);
    this.listener?.changed();
    void this.flush();
    return entry.change;
  }

  /** Takes in what other tabs and workers have stored. */
  refresh(): Promise<void> {
    this.behind = true;
    return this.flush();
  }

  /** Settles when everything is stored or an attempt has failed: see `failure`. */
  flush(): Promise<void> {
    return (this.running ??= this.drain());
  }

  /** Unsaved changes are still stored afterwards, for as long as the page lives. */
  close(): void {
    this.closed = true;
    this.otherTabs.close();
  }

  private tellOtherTabs(): void {
    const channel = this.closed ? new BroadcastChannel(this.otherTabs.name) : this.otherTabs;
    channel.postMessage(this.stored.revision);
    if (this.closed) channel.close();
  }

  private *prepare(change: Change, coder: Id): Steps<Pending> {
    // Stamps put back verbatim forget this replica's writes; its later dots would claim to include them.
    if (change.verbatim) this.replica = new Replica();
    const dot = this.replica.nextDot();
    return { ...(yield* prepareInSteps(this.project, change, coder, dot)), coder, dot };
  }

  private async drain(): Promise<void> {
    clearTimeout(this.retry);
    // Lets `flush` record this run before it can end.
    await Promise.resolve();
    try {
      if (this.failure !== undefined) await withinTime(this.db.reconnect(), WRITE_PATIENCE_MS);
      while (this.behind || this.pending.length > 0) {
        if (this.behind) await this.takeInOthers();
        else await this.storeOldest();
        this.listener?.changed();
      }
      this.failure = undefined;
    } catch (error) {
      this.failure = error;
      this.behind = true;
      if (this.pending.length > 0) this.retry = setTimeout(() => void this.flush(), RETRY_DELAY_MS);
    }
    this.running = undefined;
    this.listener?.changed();
  }

  private async storeOldest(): Promise<void> {
    const entry = this.pending[0];
    const revision = this.stored.revision + 1;
    let begun: Transaction | undefined;
    const writing = storeChange(this.db, this.id, entry, revision, (each) => (begun = each));
    const patience = WRITE_PATIENCE_MS + entry.change.writes.length * PATIENCE_PER_RECORD_MS;
    // A write that hangs would keep its lock, and every later attempt would queue behind it.
    const outcome = await withinTime(writing, patience, () => begun?.abort());
    if (outcome === 'stored') {
      this.stored = { project: entry.project, revision };
      this.pending.shift();
      this.tellOtherTabs();
    } else {
      this.behind = true;
    }
  }

  private async takeInOthers(): Promise<void> {
    this.behind = false;
    const { dots, ...stored } = await withinTime(
      catchUp(this.db, this.id, this.stored),
      READ_PATIENCE_MS,
    );
    if (stored.revision === this.stored.revision) return;
    const { erasedRevision = 0 } = await withinTime(projectRow(this.db, this.id), READ_PATIENCE_MS);
    if (erasedRevision > this.stored.revision) {
      this.listener?.erased?.();
      this.tellOtherTabs();
    }
    // A write that seemed to hang may have gone through after all.
    const waiting = this.pending.filter(({ dot }) => !dots.has(dot));
    this.stored = stored;
    if (waiting.length < this.pending.length) this.tellOtherTabs();
    this.pending = [];
    for (const { change, coder } of waiting) {
      try {
        this.pending.push(finish(this.prepare(rebase(this.project, change), coder)));
      } catch (reason) {
        this.listener?.dropped(change, reason);
      }
    }
  }
}

function withinTime<T>(work: Promise<T>, milliseconds: number, giveUp?: () => void): Promise<T> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => {
      reject(new Error('The browser’s storage does not answer.'));
      try {
        giveUp?.();
      } catch {
        // It had just ended by itself.
      }
    }, milliseconds);
    work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}
