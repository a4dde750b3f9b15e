import 'fake-indexeddb/auto';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { invert, type Change } from '$lib/model/change';
import { draftChange, type Edit } from '$lib/model/draft';
import { deleteDocuments } from '$lib/model/edits/documents';
import { duplicateStatement, setAnswers } from '$lib/model/edits/statements';
import { newId } from '$lib/model/ids';
import { allStatements } from '$lib/model/project';
import { adminOf } from '$lib/model/queries';
import { rebase } from '$lib/model/rebase';
import { answerOf } from '$lib/model/values';
import {
  answersFor,
  smallProject,
  statementNumbered,
  variableNamed,
} from '../../../tests/support/projects';
import { Database } from './database';
import { listHistory } from './history';
import { loadProject } from './load';
import { ProjectStore } from './project-store';
import { addProject } from './projects';

const start = smallProject();
const admin = adminOf(start).id;
const first = statementNumbered(start, 1);
const stores: ProjectStore[] = [];
afterEach(() => stores.splice(0).forEach((store) => store.close()));

async function setUp() {
  const db = new Database(newId());
  const id = await addProject(db, start);
  const dropped: Change[] = [];
  const open = async () => {
    const store = new ProjectStore(db, id, await loadProject(db, id), {
      changed: () => {},
      dropped: (change) => dropped.push(change),
    });
    stores.push(store);
    return store;
  };
  return { db, id, open, dropped, stored: async () => (await loadProject(db, id)).project };
}

const edit = (store: ProjectStore, work: Edit) =>
  store.commit(draftChange(store.project, admin, 'Edit', work).change, admin);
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
