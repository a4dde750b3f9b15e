import { expose } from 'comlink';
import { Database, type SnapshotReason } from '$lib/db/database';
import { restoreSnapshot } from '$lib/db/restore';
import { takeSnapshot } from '$lib/db/snapshots';
import type { Id } from '$lib/model/records';

const db = new Database();

const api = {
  takeSnapshot: (id: Id, reason: SnapshotReason): Promise<void> => takeSnapshot(db, id, reason),
  restoreSnapshot: (snapshot: number): Promise<Id> => restoreSnapshot(db, snapshot),
};
export type StorageApi = typeof api;

expose(api);
