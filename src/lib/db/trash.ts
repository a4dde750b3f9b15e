import type { Id } from '$lib/model/records';
import { SECONDS_PER_DAY } from '$lib/model/time';
import type { Database, ProjectRow } from './database';
import { eraseProject } from './projects';

export const TRASH_DAYS = 30;

export type TrashedProject = ProjectRow & { readonly trashedAt: number };

export async function trashProject(db: Database, id: Id): Promise<void> {
  await db.projects.update(id, { trashedAt: Date.now() });
}

export async function restoreProject(db: Database, id: Id): Promise<void> {
  await db.projects.update(id, { trashedAt: undefined });
}

/** The most recently deleted first. */
export async function listTrash(db: Database): Promise<TrashedProject[]> {
  return (await db.projects.toArray())
    .filter((row): row is TrashedProject => row.trashedAt !== undefined)
    .sort((a, b) => b.trashedAt - a.trashedAt);
}

export function daysLeft({ trashedAt }: TrashedProject): number {
  const days = Math.floor((Date.now() - trashedAt) / 1000 / SECONDS_PER_DAY);
  return Math.min(TRASH_DAYS, TRASH_DAYS - days);
}

export async function eraseExpiredTrash(db: Database): Promise<void> {
  const expired = async (): Promise<TrashedProject[]> =>
    (await listTrash(db)).filter((row) => daysLeft(row) <= 0);
  if ((await expired()).length === 0) return;
  // Looked up again under the lock: another tab may just have brought one back.
  await db.transaction('rw', db.tables, async () => {
    for (const { id } of await expired()) await eraseProject(db, id);
  });
}
