import 'fake-indexeddb/auto';
import { describe, expect, test } from 'vitest';
import { mergeChange } from '$lib/merge/merge';
import { applyEdit } from '$lib/model/changes/apply-edit';
import type { Edit } from '$lib/model/changes/draft';
import { addDocument, deleteDocuments } from '$lib/model/edits/documents';
import { recodeStatements } from '$lib/model/edits/recode';
import { restoreDocuments } from '$lib/model/edits/restore';
import { addStatement, setAnswers } from '$lib/model/edits/statements';
import { allStatements, type Project } from '$lib/model/project';
import { adminOf } from '$lib/model/queries';
import { failWrite } from '../../../tests/support/failing-writes';
import {
  answersFor,
  smallProject,
  statementNumbered,
  variableNamed,
} from '../../../tests/support/projects';
import { dump, edit, storeProject } from '../../../tests/support/stored';
import { migrateProject } from './migrate';
import type { ProjectStore } from './project-store';
import { addProject, eraseProject } from './projects';
import { restoreSnapshot } from './restore';
import { takeSnapshot } from './snapshots';

const small = smallProject();
const first = statementNumbered(small, 1);
const addCodedDocuments: Edit = (draft) => {
  for (const title of ['One', 'Two']) {
    const { id } = addDocument(draft, { title, date: 0, text: 'The Millers back the dam.' });
    const answers = answersFor(small, { organization: 'Millers', concept: title });
    addStatement(draft, { ...first, document: id, coder: draft.coder, answers });
  }
};
const start = applyEdit(small, addCodedDocuments);
const afterDeletion = applyEdit(start, (draft) => deleteDocuments(draft, [first.document]));

const editing = (work: Edit) => (store: ProjectStore) => edit(store, work);
const CHANGES: [name: string, project: Project, commit: (store: ProjectStore) => unknown][] = [
  [
    'an edit',
    start,
    editing((draft) => setAnswers(draft, first, answersFor(start, { person: 'Speaker 1' }))),
  ],
  [
    'a bulk recode',
    start,
    editing((draft) =>
      recodeStatements(draft, allStatements(start), variableNamed(start, 'concept').id, 'New'),
    ),
  ],
  ['an import', small, editing(addCodedDocuments)],
  [
    'a merge',
    small,
    (store) =>
      store.commit(
        mergeChange({ project: small, name: 'Ours' }, { project: afterDeletion, name: 'Theirs' }),
        adminOf(small).id,
      ),
  ],
  ['a deletion', start, editing((draft) => deleteDocuments(draft, start.documents.keys()))],
  [
    'restoring a document',
    afterDeletion,
    editing((draft) => restoreDocuments(draft, [first.document])),
  ],
];

type Setup = Awaited<ReturnType<typeof storeProject>>;
const OPERATIONS: [name: string, run: (setup: Setup) => Promise<unknown>][] = [
  ['opening a file', ({ db }) => addProject(db, start)],
  ['restoring a snapshot', ({ db }) => restoreSnapshot(db, 1)],
  ['taking a snapshot', ({ db, id }) => takeSnapshot(db, id, 'merge')],
  ['erasing a project', ({ db, id }) => eraseProject(db, id)],
];

describe.each(['refused', 'aborted'] as const)('when the nth write is %s', (how) => {
  test.each(CHANGES)(
    '%s leaves the old state, and the new one once retried',
    async (_, project, commit) => {
      for (let nth = 1; ; nth++) {
        const { db, open, stored } = await storeProject(project);
        const store = await open();
        const before = await dump(db);
        const stop = failWrite(nth, how);
        commit(store);
        await store.flush();
        const failed = stop();
        expect(store.unsaved).toBe(failed ? 1 : 0);
        if (failed) expect(await dump(db)).toEqual(before);
        await store.flush();
        expect([store.revision, await stored()]).toEqual([1, store.project]);
        if (!failed) return expect(nth).toBeGreaterThan(4);
      }
    },
  );

  test.each(OPERATIONS)('%s fails and leaves nothing behind', async (_, run) => {
    const setup = await storeProject(start);
    await takeSnapshot(setup.db, setup.id, 'manual');
    const before = await dump(setup.db);
    for (let nth = 1; ; nth++) {
      const stop = failWrite(nth, how);
      const [{ status }] = await Promise.allSettled([run(setup)]);
      const failed = stop();
      expect(status).toBe(failed ? 'rejected' : 'fulfilled');
      if (!failed) return expect(nth).toBeGreaterThan(2);
      expect(await dump(setup.db)).toEqual(before);
    }
  });

  test('a migration fails and leaves the old format', async () => {
    const { db, id } = await storeProject(start);
    const withoutSnapshots = async () => ({ ...(await dump(db)), snapshots: [], snapshotData: [] });
    const before = await withoutSnapshots();
    for (let nth = 1; ; nth++) {
      const stop = failWrite(nth, how);
      await migrateProject(db, id, [(_, row) => ({ ...row, added: true })]).catch(() => {});
      if (!stop()) break;
      expect(await withoutSnapshots()).toEqual(before);
    }
    expect(await db.projects.get(id)).toMatchObject({ format: 2 });
  });
});
