import 'fake-indexeddb/auto';
import { afterEach, expect, it, onTestFinished, vi } from 'vitest';
import { loadProject } from '$lib/db/load';
import { addProject } from '$lib/db/projects';
import { GUEST_ID } from '$lib/model/access/visibility';
import { applyEdit } from '$lib/model/changes/apply-edit';
import { coderFields } from '$lib/model/edits/coders';
import { setSetting } from '$lib/model/edits/settings';
import { addStatement, setAnswers } from '$lib/model/edits/statements';
import { allStatements, type Project } from '$lib/model/project';
import { adminOf, NAME_SETTING, nameOf, statementCount } from '$lib/model/queries';
import { smallProject } from '../../../../tests/support/projects';
import { toasts } from '../kit/toasts.svelte';
import { db } from './database';
import { Session } from './session.svelte';

afterEach(() => toasts.dismiss());

async function open(project: Project = smallProject()) {
  const session = new Session(await addProject(db, project));
  onTestFinished(() => session.close());
  await session.load();
  session.chooseCoder(adminOf(project).id);
  return session;
}

const stored = async (session: Session) => {
  await session.requireStored();
  return (await loadProject(db, session.id)).project;
};
const rename = (session: Session, name: string) =>
  session.edit('Rename', (draft) => setSetting(draft, NAME_SETTING, name));
const add = (session: Session, undoGroup?: string) => {
  const [{ document, statementType }] = allStatements(session.whole);
  const passage = { document, statementType, start: 0, stop: 6 };
  return session.edit('Add statement', (draft) => addStatement(draft, passage), { undoGroup });
};

it('shows nothing before the project is whole, and says why it did not load', async () => {
  const session = new Session(await addProject(db, smallProject()));
  const loading = session.load();
  expect([session.phase, session.whole.documents.size]).toEqual(['loading', 0]);
  await loading;
  expect([session.phase, statementCount(session.whole)]).toEqual(['ready', 2]);
  session.close();

  const missing = new Session('none');
  await missing.load();
  expect([missing.phase, missing.loading.error]).toEqual(['failed', expect.any(Error)]);
});

it('an edit is shown, stored, undone and redone', async () => {
  const session = await open();
  await rename(session, 'Dams');
  expect([nameOf(session.project), session.unsaved]).toEqual(['Dams', 1]);
  expect([nameOf(await stored(session)), session.unsaved]).toEqual(['Dams', 0]);
  await session.undo();
  expect(nameOf(await stored(session))).toBe('Small');
  await session.redo();
  expect([nameOf(await stored(session)), session.revision]).toEqual(['Dams', 3]);
});

it('edits of one group are one undo step, until another edit comes between', async () => {
  const session = await open();
  const person = [...session.whole.variables.values()].find(({ name }) => name === 'person')!;
  const { result: statement } = (await add(session, 'new'))!;
  const answer = (name: string) =>
    session.edit('Set', (draft) => setAnswers(draft, statement, { [person.id]: name }), {
      undoGroup: 'new',
    });
  const entities = session.whole.entities.size;
  await answer('Speaker 1');
  await rename(session, 'Dams');
  await answer('Speaker 2');

  await session.undo();
  await session.undo();
  expect([statementCount(session.whole), session.undoStack.nextUndo]).toEqual([3, 'Add statement']);
  await session.undo();
  const undone = await stored(session);
  expect([statementCount(undone), undone.entities.size]).toEqual([2, entities]);
  await session.redo();
  const redone = await stored(session);
  const { values } = allStatements(redone).find(({ id }) => id === statement.id)!;
  expect(redone.entities.get(values[person.id] as string)?.value).toBe('Speaker 1');
});

it('nobody edits before choosing a coder, or while reading only', async () => {
  const session = await open();
  for (const [coder, message] of [
    [undefined, 'Choose who'],
    [GUEST_ID, 'read-only'],
  ]) {
    session.chooseCoder(coder);
    expect(await rename(session, 'Dams')).toBeUndefined();
    expect(toasts.current?.text).toContain(message);
  }
  expect((await stored(session)).settings).toEqual(session.whole.settings);
  expect(session.revision).toBe(0);
});

it('a blind coder sees their own work only, and cannot undo the last coder’s', async () => {
  const fields = coderFields('Coder B', '#009e73');
  const permissions = { ...fields.permissions, viewOthersStatements: false };
  const session = await open(
    applyEdit(smallProject(), (draft) => draft.add('coders', { ...fields, permissions }, 'blind')),
  );
  await rename(session, 'Dams');
  session.chooseCoder('blind');
  expect([statementCount(session.project), session.undoStack.nextUndo]).toEqual([0, undefined]);
  await add(session);
  expect([statementCount(session.project), statementCount(await stored(session))]).toEqual([1, 3]);
});

it('a long edit lets the page run, and what is asked for meanwhile comes after it', async () => {
  const session = await open();
  const [{ document, statementType }] = allStatements(session.whole);
  const long = session.edit('Add many', (draft) => {
    for (let count = 0; count < 3000; count++)
      addStatement(draft, { document, statementType, start: 0, stop: 6 });
  });
  const short = add(session);
  // Every slice then seems to have used up its time.
  let now = 0;
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => (now += 100));
  onTestFinished(() => clock.mockRestore());
  for (let turn = 0; turn < 20; turn++) await Promise.resolve();
  expect([statementCount(session.whole), session.unsaved]).toEqual([2, 1]);

  expect(statementCount(await stored(session))).toBe(3003);
  expect(await Promise.all([long, short])).toMatchObject([{}, { result: { number: 3003 } }]);
});
