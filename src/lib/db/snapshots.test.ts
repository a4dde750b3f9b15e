import 'fake-indexeddb/auto';
import { afterEach, expect, test, vi } from 'vitest';
import { addDocument, deleteDocuments } from '$lib/model/edits/documents';
import { nameOf } from '$lib/model/queries';
import { smallProject } from '../../../tests/support/projects';
import { dump, edit, storeProject } from '../../../tests/support/stored';
import type { SnapshotRow } from './database';
import { loadProject } from './load';
import { FORMAT } from './migrations';
import { listProjects } from './projects';
import { parseRawLines, rawData } from './raw-data';
import { restoreSnapshot } from './restore';
import { isDailySnapshotDue, listSnapshots, surplus, takeSnapshot } from './snapshots';
import { eraseExpiredTrash, listTrash, restoreProject, trashProject } from './trash';

const start = smallProject();
const DAY = 86_400_000;
const aDocument = { title: 'More', date: 0, text: '\ufeffA lone \ud83d,\r\n\u2028 and 👍🏽' };
const setClock = (days: number) =>
  vi.spyOn(Date, 'now').mockReturnValue(Date.UTC(2030, 0, 1, 12) + days * DAY);
afterEach(() => vi.restoreAllMocks());

test('a snapshot comes back as a copy with every record, and the project stays as it is', async () => {
  const { db, id, open, stored } = await storeProject(start);
  const store = await open();
  edit(store, (draft) => deleteDocuments(draft, start.documents.keys()));
  edit(store, (draft) => Array.from({ length: 450 }, () => addDocument(draft, aDocument)));
  await store.flush();
  const then = store.project;
  await takeSnapshot(db, id, 'merge');
  edit(store, (draft) => addDocument(draft, aDocument));
  await store.flush();

  const [snapshot] = await listSnapshots(db, id);
  const { project: copy } = await loadProject(db, await restoreSnapshot(db, snapshot.id));
  expect(nameOf(copy)).toMatch(/^Small \(as of \d{4}-\d\d-\d\d\)$/);
  expect({ ...copy, settings: then.settings }).toEqual(then);
  expect(await stored()).toEqual(store.project);
});

test('a snapshot never mixes two revisions', async () => {
  const { db, id, open } = await storeProject(start);
  const store = await open();
  const taking = Promise.all([takeSnapshot(db, id, 'daily'), takeSnapshot(db, id, 'import')]);
  await db.projects.get(id);
  edit(store, (draft) => addDocument(draft, aDocument));
  await taking;
  expect(await listSnapshots(db, id)).toMatchObject([
    { reason: 'import', revision: 1, documents: 2 },
  ]);
});

test('a daily snapshot is due once a day, and only after a change', async () => {
  const { db, id, open } = await storeProject(start);
  const store = await open();
  const dueOn = (day: number) => (setClock(day), isDailySnapshotDue(db, id));
  const change = () => (edit(store, (draft) => addDocument(draft, aDocument)), store.flush());
  expect(await dueOn(0)).toBe(false);
  await change();
  expect(await dueOn(0)).toBe(true);
  await takeSnapshot(db, id, 'daily');
  expect(await dueOn(5)).toBe(false);
  await change();
  expect([await dueOn(0.5), await dueOn(1), await dueOn(-900)]).toEqual([false, true, true]);
});

test('a project keeps seven daily snapshots and five others', async () => {
  const { db, id, open } = await storeProject(start);
  const store = await open();
  for (let revision = 1; revision <= 16; revision++) {
    edit(store, (draft) => addDocument(draft, aDocument));
    await store.flush();
    await takeSnapshot(db, id, revision <= 9 ? 'daily' : 'import');
  }
  const kept = (await listSnapshots(db, id)).map(({ revision }) => revision);
  expect(kept).toEqual([16, 15, 14, 13, 12, 9, 8, 7, 6, 5, 4, 3]);
  expect(await db.snapshotData.count()).toBe(12);
});

test('when space is short the oldest snapshots go, and each project’s newest goes last', () => {
  const snapshots = ['a', 'b', 'b', 'b'].map(
    (project, index) => ({ id: index + 1, project, reason: 'daily', bytes: 10 }) as SnapshotRow,
  );
  const gone = (budget: number) => surplus(snapshots, budget).sort();
  expect([40, 30, 20, 10, 1].map(gone)).toEqual([[], [2], [2, 3], [1, 2, 3], [1, 2, 3]]);
});

test('a deleted project can be brought back for 30 days, then nothing of it is left', async () => {
  const { db, id, stored } = await storeProject(start);
  await takeSnapshot(db, id, 'manual');
  setClock(0);
  await trashProject(db, id);
  expect(await listProjects(db)).toEqual([]);
  setClock(29.99);
  await eraseExpiredTrash(db);
  await restoreProject(db, id);
  expect([await listTrash(db), (await listProjects(db)).length]).toEqual([[], 1]);
  expect(await stored()).toEqual(start);

  await trashProject(db, id);
  setClock(60);
  await eraseExpiredTrash(db);
  expect(Object.values(await dump(db)).flat()).toEqual([]);
});

test('work in a tab that is still open takes its project out of the trash', async () => {
  const { db, id, open } = await storeProject(start);
  const store = await open();
  await trashProject(db, id);
  edit(store, (draft) => addDocument(draft, aDocument));
  await store.flush();
  expect(await listTrash(db)).toEqual([]);
});

test('raw data comes out of a project that will not open, past a row that cannot be read', async () => {
  const { db, id, stored } = await storeProject(start);
  await db.projects.update(id, { format: FORMAT + 1 });
  await expect(stored()).rejects.toThrow();
  vi.spyOn(db.records, 'get').mockRejectedValueOnce(new Error('Data lost'));
  const lines = parseRawLines((await rawData(db, id)).join(''));
  const { projects, records, texts, statements } = await dump(db);
  expect(lines[1]).toMatchObject({ table: 'records', unreadable: 'Data lost' });
  expect(lines.flatMap(({ row }) => row ?? [])).toEqual([
    ...projects,
    ...records.slice(1),
    ...texts,
    ...statements,
  ]);
});
