import type { ProjectRow } from '$lib/db/database';
import { SECONDS_PER_DAY } from '$lib/model/time';

const DAY_MS = SECONDS_PER_DAY * 1000;
/** A backup is due after this many changes, or after this many days with any. */
const MANY_CHANGES = 100;
const MANY_DAYS = 3;

type Row = Pick<ProjectRow, 'revision' | 'backup' | 'createdAt'>;

export function changesSinceBackup({ revision, backup }: Row): number {
  return revision - (backup?.revision ?? 0);
}

export function isBackupDue(row: Row, now: number): boolean {
  const changes = changesSinceBackup(row);
  const age = Math.abs(now - (row.backup?.at ?? row.createdAt));
  return changes >= MANY_CHANGES || (changes > 0 && age >= MANY_DAYS * DAY_MS);
}

/** At most once a day. */
export function shouldRemind(row: Row, now: number, remindedAt: number): boolean {
  return isBackupDue(row, now) && Math.abs(now - remindedAt) >= DAY_MS;
}
