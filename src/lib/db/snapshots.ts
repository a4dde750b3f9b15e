import type { Id } from '$lib/model/records';
import { SECONDS_PER_DAY } from '$lib/model/time';
import type { Database, ProjectRow, SnapshotReason, SnapshotRow } from './database';
import { RECORD_TABLES } from './migrations';
import { anyProjectRow } from './project-row';
import { readPiece } from './ranges';
import { rawLines } from './raw-data';

/** For each project. Counted apart, so that a day of imports does not push out last week. */
export const DAILY_SNAPSHOTS = 7;
export const OTHER_SNAPSHOTS = 5;
/** For all projects together: this much, or this share of what the browser allows if that is less. */
const MOST_BYTES = 500e6;
const SHARE_OF_QUOTA = 0.2;

/** The newest first. */
export async function listSnapshots(db: Database, project: Id): Promise<SnapshotRow[]> {
  return (await db.snapshots.where({ project }).toArray()).reverse();
}

export async function isDailySnapshotDue(db: Database, id: Id): Promise<boolean> {
  const { revision } = await anyProjectRow(db, id);
  const snapshots = await listSnapshots(db, id);
  const daily = snapshots.find(({ reason }) => reason === 'daily');
  if (revision === (snapshots[0]?.revision ?? 0)) return false;
  // Either way round, so that a clock that was set back does not stop them.
  return !daily || Math.abs(Date.now() - daily.at) >= SECONDS_PER_DAY * 1000;
}

/**
 * Keeps the project as it is stored now. It reads in short pieces, so that it never holds up an
 * edit; if one is stored meanwhile it starts again, but a daily one waits for a quieter moment.
 */
export async function takeSnapshot(db: Database, id: Id, reason: SnapshotReason): Promise<void> {
  const row = await anyProjectRow(db, id);
  const [latest] = await listSnapshots(db, id);
  if (latest?.revision === row.revision && latest.reason === reason && reason !== 'migration')
    return;
  const pieces = await pack(db, row);
  if (!pieces) return reason === 'daily' ? undefined : takeSnapshot(db, id, reason);

  const bytes = pieces.reduce((sum, piece) => sum + piece.byteLength, 0);
  const { documents, statements, revision } = row;
  const about = { project: id, reason, at: Date.now(), documents, statements, revision, bytes };
  const budget = await spaceForSnapshots();
  await db.transaction('rw', [db.projects, db.snapshots, db.snapshotData], async () => {
    // It was read before an erasure, and would bring the erased content back.
    if (((await anyProjectRow(db, id)).erasedRevision ?? 0) > revision) return;
    await db.snapshotData.add({ id: await db.snapshots.add(about), pieces });
    await deleteSnapshots(db, surplus(await db.snapshots.toArray(), budget));
  });
}

export async function deleteSnapshots(db: Database, ids: number[]): Promise<void> {
  await db.transaction('rw', [db.snapshots, db.snapshotData], async () => {
    await db.snapshots.bulkDelete(ids);
    await db.snapshotData.bulkDelete(ids);
  });
}

/** The ids to let go: the oldest first, and each project's newest only after all the others. */
export function surplus(snapshots: readonly SnapshotRow[], budget: number): number[] {
  const newestFirst = [...snapshots].sort((a, b) => b.id - a.id);
  const newest = new Set(new Map([...newestFirst].reverse().map((s) => [s.project, s])).values());
  const counts = new Map<string, number>();
  let bytes = 0;
  return [...newestFirst]
    .sort((a, b) => Number(newest.has(b)) - Number(newest.has(a)))
    .filter((snapshot, place) => {
      const daily = snapshot.reason === 'daily';
      const group = `${snapshot.project}:${daily}`;
      const count = (counts.get(group) ?? 0) + 1;
      counts.set(group, count);
      if (count > (daily ? DAILY_SNAPSHOTS : OTHER_SNAPSHOTS)) return true;
      bytes += snapshot.bytes;
      return bytes > budget && place > 0;
    })
    .map(({ id }) => id);
}

async function spaceForSnapshots(): Promise<number> {
  const estimate = await globalThis.navigator?.storage?.estimate?.().catch(() => undefined);
  return Math.min(MOST_BYTES, (estimate?.quota ?? Infinity) * SHARE_OF_QUOTA);
}

/** Undefined if the project changed while it was read. */
async function pack(db: Database, row: ProjectRow): Promise<ArrayBuffer[] | undefined> {
  const pieces = [await gzip(rawLines('projects', [row]))];
  for (const name of RECORD_TABLES) {
    let rows: object[] = [];
    do {
      rows = await readPiece(db.table<object>(name), row.id, rows.at(-1));
      const { revision, format } = await anyProjectRow(db, row.id);
      if (revision !== row.revision || format !== row.format) return undefined;
      if (rows.length > 0) pieces.push(await gzip(rawLines(name, rows)));
    } while (rows.length > 0);
  }
  return pieces;
}

function gzip(text: string): Promise<ArrayBuffer> {
  const stream = new Blob([text]).stream().pipeThrough(new CompressionStream('gzip'));
  return new Response(stream).arrayBuffer();
}
