import 'fake-indexeddb/auto';
import { expect, test, vi } from 'vitest';
import { addDocument, deleteDocuments } from '$lib/model/edits/documents';
import { renameEntity } from '$lib/model/edits/entities';
import { adminOf, statementCount } from '$lib/model/queries';
import { documentNumbered, entityNamed, smallProject } from '../../../tests/support/projects';
import { dump, edit, storeProject } from '../../../tests/support/stored';
import { eraseFormerContent } from './erase';
import { listHistory } from './history';
import { loadProject } from './load';
import { ProjectStore } from './project-store';
import { addProject } from './projects';
import { listSnapshots, takeSnapshot } from './snapshots';

test('erasing leaves no former content in any table, and every tab goes on from there', async () => {
  const { db, id, open } = await storeProject(smallProject());
  const store = await open();
  const other = await addProject(db, smallProject());
  await takeSnapshot(db, other, 'manual');
  edit(store, (draft) =>
    addDocument(draft, { title: 'With Realname', date: 0, text: 'Realname spoke.' }),
  );
  edit(store, (draft) => renameEntity(draft, entityNamed(draft.project, 'Farmers').id, 'Realname'));
  await store.flush();
  await takeSnapshot(db, id, 'manual');
  edit(store, (draft) => deleteDocuments(draft, [documentNumbered(draft.project, 2).id]));
  edit(store, (draft) => renameEntity(draft, entityNamed(draft.project, 'Realname').id, 'P1'));
  await store.flush();
  const listener = { changed: vi.fn(), dropped: vi.fn(), erased: vi.fn() };
  const tab = new ProjectStore(db, id, await loadProject(db, id), listener);
  expect(JSON.stringify(await dump(db))).toContain('Realname');

  await eraseFormerContent(db, id, adminOf(store.project).id);
  // This tab has not heard of it yet, and its edit must neither be lost nor write old rows back.
  edit(tab, (draft) => renameEntity(draft, entityNamed(draft.project, 'Anglers').id, 'P2'));
  await tab.flush();
  expect(JSON.stringify(await dump(db))).not.toContain('Realname');
  expect((await listHistory(db, id)).map(({ label }) => label).at(-1)).toBe('Erase for good');
  expect([await listSnapshots(db, id), await db.snapshotData.count()]).toEqual([[], 1]);
  expect([listener.erased.mock.calls.length, listener.dropped.mock.calls]).toEqual([1, []]);
  const { project } = await loadProject(db, id);
  expect(project).toEqual(tab.project);
  expect([statementCount(project), entityNamed(project, 'P2').value]).toEqual([2, 'P2']);
  tab.close();
});
