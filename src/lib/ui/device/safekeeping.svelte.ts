import { createContext, untrack } from 'svelte';
import { createSubscriber } from 'svelte/reactivity';
import type { ProjectRow } from '$lib/db/database';
import { isDailySnapshotDue } from '$lib/db/snapshots';
import { storageWorker } from '$lib/workers/clients';
import { Preference } from '../kit/preference.svelte';
import { after } from '../kit/schedule';
import { db } from '../session/database';
import type { Session } from '../session/session.svelte';
import { changesSinceBackup, isBackupDue, shouldRemind } from './backup-state';
import { installation } from './installation.svelte';
import { LinkedFile } from './linked-file.svelte';
import { LiveQuery } from '../session/live-query';

/** The daily snapshot waits for a pause in the work. */
const PAUSE_MS = 5000;

/** A window may stay open for days, and "today" must not. */
const followClock = createSubscriber((update) => {
  const timer = setInterval(update, 60_000);
  return () => clearInterval(timer);
});

/** What looks after an open project in the background. Make it while a component starts. */
export class Safekeeping {
  readonly file: LinkedFile;
  /** The reminder to back up is on show. */
  reminding = $state(false);
  private readonly stored: LiveQuery<ProjectRow | undefined>;
  private readonly remindedAt: Preference<number>;
  private snapshotFailed = false;

  constructor(private readonly session: Session) {
    this.file = new LinkedFile(session.id);
    this.stored = new LiveQuery(() => db.projects.get(session.id));
    this.remindedAt = new Preference(`reminded:${session.id}`, 0);

    $effect(() => {
      if (session.phase === 'ready') untrack(() => installation.askToPersistDaily());
    });
    $effect(() => {
      if (session.phase !== 'ready' || session.revision === 0) return;
      return after(PAUSE_MS, () => void this.snapshotDaily());
    });
    $effect(() => {
      const link = this.file.link.current;
      if (session.phase === 'ready' && link && link.revision !== session.revision)
        this.file.updateSoon();
    });
    $effect(() => () => this.file.updateIfWaiting());
  }

  get row(): ProjectRow | undefined {
    return this.stored.current;
  }

  get now(): number {
    followClock();
    return Date.now();
  }

  get changes(): number {
    return this.row ? changesSinceBackup(this.row) : 0;
  }

  get backupDue(): boolean {
    return this.row !== undefined && isBackupDue(this.row, this.now);
  }

  /** For a change of screen only: a reminder never moves the text under someone who is coding. */
  considerReminder(): void {
    const { row } = this;
    this.reminding = row !== undefined && shouldRemind(row, Date.now(), this.remindedAt.value);
    if (this.reminding) this.remindedAt.value = Date.now();
  }

  private async snapshotDaily(): Promise<void> {
    const { id } = this.session;
    try {
      if (!this.snapshotFailed && (await isDailySnapshotDue(db, id)))
        await storageWorker().once((api) => api.takeSnapshot(id, 'daily'));
    } catch (error) {
      // Most likely the disk is full, and what room is left belongs to the work itself.
      this.snapshotFailed = true;
      console.warn(error);
    }
  }
}

export const [useSafekeeping, provideSafekeeping] = createContext<Safekeeping>();
