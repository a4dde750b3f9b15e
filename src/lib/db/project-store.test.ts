import 'fake-indexeddb/auto';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { invert } from '$lib/model/changes/change';
import { draftChange, type Edit } from '$lib/model/changes/draft';
import { deleteDocuments } from '$lib/model/edits/documents';
import { duplicateStatement, setAnswers } from '$lib/model/edits/statements';
import { allStatements } from '$lib/model/project';
import { adminOf } from '$lib/model/queries';
import { rebase } from '$lib/model/changes/rebase';
import { finish } from '$lib/model/steps';
import { answerOf } from '$lib/model/values';
import {
  answersFor,
  smallProject,
  statementNumbered,
  variableNamed,
} from '../../../tests/support/projects';
import { edit, storeProject } from '../../../tests/support/stored';
import { Database } from './database';
import { listHistory } from './history';
import { FORMAT } from './migrations';
import { ProjectReader } from './project-reader';
import { noteBackup } from './projects';

const start = smallProject();
const admin = adminOf(start).id;
const first = statementNumbered(start, 1);
const setUp = () => storeProject(start);
const answer =
  (byName: Record<string, string | boolean>): Edit =>
  (draft) =>
    setAnswers(draft, first, answersFor(start, byName));

describe('one tab', () => {
  test('a project loads as it was added', async () => {
    expect(await (await setUp()).stored()).toEqual(start);
  });

  test('a change shows at once and counts as unsaved until it is stored', async () => {
    const { open, stored } = await setUp();
    const store = await open();
    edit(store, answer({ person: 'Spokesperson' }));
    expect([store.unsaved, store.project.entities.size]).toEqual([1, 4]);
    await store.flush();
    expect(store.unsaved).toBe(0);
    expect(await stored()).toEqual(store.project);
  });

  test('an edit keeps a backup that was noted since the last one', async () => {
    const { db, id, open } = await setUp();
    const store = await open();
    for (const person of ['First', 'Second', 'Third']) {
      edit(store, answer({ person }));
      await store.flush();
      if (person === 'First') await noteBackup(db, id, 1);
    }
    expect(await db.projects.get(id)).toMatchObject({ revision: 3, backup: { revision: 1 } });
  });

  test('a deletion leaves tombstones, and undo is a new change that brings all back', async () => {
    const { db, id, open, stored } = await setUp();
    const store = await open();
    const deletion = edit(store, (draft) => deleteDocuments(draft, [first.document]));
    await store.flush();
    expect((await stored()).tombstones.size).toBe(4);
    store.commit(rebase(store.project, invert(deletion)), admin);
    await store.flush();
    const after = await stored();
    expect(after).toEqual(store.project);
    expect([after.tombstones.size, allStatements(after).length]).toEqual([0, 2]);
    expect(await listHistory(db, id)).toHaveLength(2);
  });

  test('a failed write stores nothing, keeps the edit and succeeds later', async () => {
    const { db, open, stored } = await setUp();
    const store = await open();
    const put = vi.spyOn(IDBObjectStore.prototype, 'add').mockImplementationOnce(() => {
      throw new DOMException('The disk is full', 'QuotaExceededError');
    });
    edit(store, answer({ person: 'Spokesperson' }));
    await store.flush();
    put.mockRestore();
    expect(store.failure).toBeDefined();
    expect(await stored()).toEqual(start);
    db.close();
    await store.flush();
    expect([store.failure, store.unsaved]).toEqual([undefined, 0]);
    expect((await stored()).entities.size).toBe(4);
  });
});

describe('trouble with storage', () => {
  afterEach(() => {
    vi.useRealTimers();
    vi.restoreAllMocks();
  });
  const useFakeTimeouts = () => vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  const settle = async () => {
    for (let turn = 0; turn < 50; turn++) await new Promise(setImmediate);
  };

  /** As Safari leaves it: open to all appearances, and useless. */
  function loseConnection(db: Database) {
    const lost = db.backendDB();
    const { get } = IDBObjectStore.prototype;
    vi.spyOn(IDBObjectStore.prototype, 'get').mockImplementation(function (
      this: IDBObjectStore,
      key,
    ) {
      if (this.transaction.db !== lost) return get.call(this, key);
      throw new DOMException('Connection to Indexed Database server lost', 'UnknownError');
    });
  }

  test('the database connection is lost: the edit is stored over a new one, unasked', async () => {
    const { db, open, stored } = await setUp();
    const store = await open();
    useFakeTimeouts();
    loseConnection(db);
    edit(store, answer({ person: 'Spokesperson' }));
    await store.flush();
    expect([store.unsaved, store.project.entities.size]).toEqual([1, 4]);
    await vi.advanceTimersByTimeAsync(2000);
    await vi.waitFor(() => expect(store.unsaved).toBe(0));
    expect(await stored()).toEqual(store.project);
  });

  test('a worker whose connection is lost reads over a new one', async () => {
    const { db, id } = await setUp();
    loseConnection(db);
    await expect(db.projects.get(id)).rejects.toThrow(/server lost/);
    expect(await new ProjectReader(db).read({ project: id, coder: admin })).toEqual(start);
  });

  test('a write never returns: it is given up, frees its lock and is stored once', async () => {
    const { db, id, open, stored } = await setUp();
    const store = await open();
    useFakeTimeouts();
    vi.spyOn(IDBObjectStore.prototype, 'add').mockImplementationOnce(function (
      this: IDBObjectStore,
    ) {
      const holdLock = () => (this.count().onsuccess = holdLock);
      holdLock();
      return new IDBRequest();
    });
    edit(store, answer({ person: 'Spokesperson' }));
    const attempt = store.flush();
    await settle();
    expect([store.unsaved, store.failure]).toEqual([1, undefined]);
    vi.advanceTimersByTime(9000);
    await attempt;
    expect(String(store.failure)).toMatch(/does not answer/);
    await store.flush();
    expect([store.unsaved, store.failure]).toEqual([0, undefined]);
    expect(await stored()).toEqual(store.project);
    expect(await listHistory(db, id)).toHaveLength(1);
  });

  test('a write that went through but was reported as failed is not stored twice', async () => {
    const { db, id, open, stored } = await setUp();
    const store = await open();
    const transaction = db.transaction.bind(db);
    vi.spyOn(db, 'transaction').mockImplementationOnce(((...args: Parameters<typeof transaction>) =>
      transaction(...args).then(() => Promise.reject(new Error('Lost')))) as never);
    edit(store, (draft) => duplicateStatement(draft, first));
    await store.flush();
    expect(store.unsaved).toBe(1);
    await store.flush();
    expect([store.unsaved, allStatements(await stored()).length]).toEqual([0, 3]);
    expect(await listHistory(db, id)).toHaveLength(1);
  });

  test('a read that never returns is reported too', async () => {
    const { db, open } = await setUp();
    const store = await open();
    useFakeTimeouts();
    vi.spyOn(db, 'transaction').mockReturnValueOnce(new Promise(() => {}) as never);
    const attempt = store.refresh();
    edit(store, answer({ person: 'Spokesperson' }));
    await vi.advanceTimersByTimeAsync(30_000);
    await attempt;
    expect(String(store.failure)).toMatch(/does not answer/);
    await store.flush();
    expect(store.unsaved).toBe(0);
  });

  test('an edit made as the project closes is stored, and other tabs hear of it', async () => {
    const { open } = await setUp();
    const [closing, other] = [await open(), await open()];
    closing.close();
    edit(closing, answer({ person: 'Spokesperson' }));
    await closing.flush();
    expect(closing.failure).toBeUndefined();
    await vi.waitFor(() => expect(other.revision).toBe(1));
  });
});

describe('a later release', () => {
  test('an old tab carries on after tables are added', async () => {
    const { db, open, stored } = await setUp();
    const store = await open();
    vi.spyOn(console, 'warn').mockImplementationOnce(() => {});
    const later = new Database(db.name);
    later.version(db.verno + 1).stores({ somethingNew: 'id' });
    await later.open();
    edit(store, answer({ person: 'Spokesperson' }));
    await store.flush();
    expect([store.unsaved, store.failure]).toEqual([0, undefined]);
    expect(await stored()).toEqual(store.project);
  });

  test('an old tab neither reads nor writes a newer format, and keeps its edit', async () => {
    const { db, id, open, stored } = await setUp();
    const store = await open();
    await db.projects.update(id, { format: FORMAT + 1 });
    edit(store, answer({ person: 'Spokesperson' }));
    await store.flush();
    expect(String(store.failure)).toMatch(/newer version of DNA Field/);
    expect([store.unsaved, await db.history.count()]).toEqual([1, 0]);
    await expect(stored()).rejects.toThrow(/newer version of DNA Field/);
  });
});

describe('two tabs', () => {
  async function race(one: Edit, other: Edit) {
    const setup = await setUp();
    const tabs = [await setup.open(), await setup.open()];
    edit(tabs[0], one);
    edit(tabs[1], other);
    await Promise.all(tabs.map((tab) => tab.flush()));
    await Promise.all(tabs.map((tab) => tab.refresh()));
    const project = await setup.stored();
    for (const tab of tabs) expect(tab.project).toEqual(project);
    const valueOf = (name: string) =>
      answerOf(project, statementNumbered(project, 1), variableNamed(project, name));
    return { project, valueOf, dropped: setup.dropped };
  }

  test('edits to different fields both stay', async () => {
    const { valueOf } = await race(
      answer({ person: 'Spokesperson' }),
      answer({ agreement: false }),
    );
    expect([valueOf('person'), valueOf('agreement')]).toEqual(['Spokesperson', false]);
  });

  test('a stale edit of the same field overwrites nothing and is reported', async () => {
    const { valueOf, dropped } = await race(
      answer({ person: 'First' }),
      answer({ person: 'Second' }),
    );
    expect([valueOf('person'), dropped.length]).toEqual(['First', 1]);
  });

  test('statements added at once get different numbers', async () => {
    const copy: Edit = (draft) => duplicateStatement(draft, first);
    const { project } = await race(copy, copy);
    expect(
      allStatements(project)
        .map(({ number }) => number)
        .sort(),
    ).toEqual([1, 2, 3, 4]);
  });
});

test('a long commit is fitted to what another tab stores during its pauses', async () => {
  const { open, stored } = await setUp();
  const [slow, other] = [await open(), await open()];
  const { change } = draftChange(slow.project, admin, 'Copy', (draft) => {
    for (let count = 0; count < 600; count++) duplicateStatement(draft, first);
  });
  const steps = slow.commitInSteps(change, admin);
  expect(steps.next().done).toBe(false);
  edit(other, (draft) => duplicateStatement(draft, first));
  await other.flush();
  await slow.refresh();
  finish(steps);
  await slow.flush();
  expect(new Set(allStatements(await stored()).map(({ number }) => number)).size).toBe(603);
  expect(await stored()).toEqual(slow.project);
});
