import { expect, test, vi } from 'vitest';
import { addCoder, removeCoder } from '$lib/model/edits/coders';
import { addDocument, setDone } from '$lib/model/edits/documents';
import { mergeEntities, renameEntity, setAttributeValue } from '$lib/model/edits/entities';
import { deleteStatements } from '$lib/model/edits/statements';
import { setText } from '$lib/model/edits/texts';
import { addVariable } from '$lib/model/edits/types';
import { allStatements } from '$lib/model/project';
import { attributesOf, isDone, quoteOf, statementCount, textOf } from '$lib/model/queries';
import {
  coderNamed,
  documentNumbered,
  entityNamed,
  smallProject,
  variableNamed,
} from '../../../tests/support/projects';
import { bytesOf, contentOf, Member, projectIn } from '../../../tests/support/teams/member';
import {
  answersOf,
  code,
  meet,
  recode,
  statementOf,
  twoCopies,
} from '../../../tests/support/teams/pair';
import { mergeCopies } from './merge';
import { planMerge, showsNothing } from './review/preview';

const firstDocument = ({ project }: Member) => documentNumbered(project, 1).id;
const editText = (member: Member, edit: (text: string) => string) =>
  member.edit((draft) =>
    setText(draft, firstDocument(member), edit(textOf(member.project, firstDocument(member)))),
  );
const entitiesCalled = ({ project }: Member, value: string) =>
  [...project.entities.values()].filter((each) => each.value === value);

test('Merge the same file twice', async () => {
  const [a, b] = twoCopies();
  code(b, 'the dam', { concept: 'Floods' });
  code(a, 'Farmers', { concept: 'Floods' });
  const file = { project: await projectIn(await bytesOf(b.project)), name: 'b.dna' };
  a.merge(file);
  const { change, preview } = planMerge(a.project, file, a.coder.id);
  expect(change.writes).toEqual([]);
  expect(showsNothing(preview)).toBe(true);
});

test('A tablet’s clock is years off', async () => {
  const [a, b] = twoCopies();
  recode(a, 1, { concept: 'Floods' });
  recode(b, 1, { concept: 'Fish' });
  const mergedIn = async (yearOfA: number, yearOfB: number) => {
    const copies = [];
    for (const [{ project, name }, year] of [
      [a, yearOfA],
      [b, yearOfB],
    ] as const) {
      vi.setSystemTime(Date.UTC(year, 0));
      copies.push({ project: await projectIn(await bytesOf(project)), name });
    }
    vi.useRealTimers();
    return contentOf(mergeCopies(copies));
  };
  expect(await mergedIn(1999, 2060)).toEqual(await mergedIn(2060, 1999));
});

test('edits to different fields both stay, and a later edit is no conflict', () => {
  const [a, b] = twoCopies();
  recode(a, 1, { concept: 'Floods' });
  recode(b, 1, { agreement: false });
  expect(answersOf(meet(a, b), 1)).toMatchObject({ concept: 'Floods', agreement: false });
  const late = { ...a };
  recode(b, 1, { concept: 'Fish' });
  meet(a, b);
  a.merge(late);
  expect(answersOf(a.project, 1).concept).toBe('Fish');
  expect(a.conflicts).toEqual([]);
});

test('deletions, documents, coders, saved networks and done marks travel', () => {
  const [a, b] = twoCopies();
  b.edit((draft) => {
    deleteStatements(draft, [statementOf(b.project, 2)]);
    addDocument(draft, { title: 'Second', date: 0, text: 'More.' });
    addCoder(draft, 'Coder C');
    draft.add('networks', { name: 'Mine', options: {}, positions: {} });
    setDone(draft, firstDocument(b), true);
  });
  const project = meet(a, b);
  expect(allStatements(project).map(({ number }) => number)).toEqual([1]);
  expect([project.documents.size, project.coders.size, project.networks.size]).toEqual([2, 4, 1]);
  expect(isDone(project, firstDocument(a), b.coder.id)).toBe(true);
});

test('values of one name from both sides become one, with the attributes of both, and stay one', () => {
  const [a, b] = twoCopies();
  const ids = [a, b].map((member, index) => {
    const id = code(member, 'the dam', { concept: 'Floods' });
    const { id: entity, variable } = entityNamed(member.project, 'Floods');
    member.edit((draft) =>
      setAttributeValue(
        draft,
        entity,
        attributesOf(member.project, variable)[index].id,
        `from ${index}`,
      ),
    );
    return id;
  });
  meet(a, b);
  expect(
    entitiesCalled(a, 'Floods').map(({ attributes }) => Object.values(attributes).sort()),
  ).toEqual([['from 0', 'from 1']]);
  a.edit((draft) => renameEntity(draft, entityNamed(a.project, 'Floods').id, 'Flooding'));
  const project = meet(a, b);
  expect(ids.map((id) => answersOf(project, id).concept)).toEqual(['Flooding', 'Flooding']);
  expect([entitiesCalled(a, 'Floods'), a.conflicts]).toEqual([[], []]);
});

test('variables of one name become one unless their data types differ', () => {
  const [a, b] = twoCopies();
  const { statementType } = variableNamed(a.project, 'concept');
  for (const [member, dataType] of [
    [a, 'integer'],
    [b, 'boolean'],
  ] as const) {
    member.edit((draft) => addVariable(draft, statementType, 'frame', 'short text'));
    member.edit((draft) => addVariable(draft, statementType, 'weight', dataType));
  }
  recode(a, 1, { frame: 'Cost' });
  recode(b, 2, { frame: 'Cost' });
  const project = meet(a, b);
  expect(Object.keys(answersOf(project, 1)).slice(4).sort()).toEqual([
    'frame',
    'weight',
    'weight (2)',
  ]);
  expect([1, 2].map((number) => answersOf(project, number).frame)).toEqual(['Cost', 'Cost']);
  expect(entitiesCalled(a, 'Cost')).toHaveLength(1);
});

test('a statement follows a renamed or merged entity, and a recoding beats a merely followed value', () => {
  const [a, b] = twoCopies();
  const [farmers, anglers] = ['Farmers', 'Anglers'].map((name) => entityNamed(a.project, name).id);
  a.edit((draft) => renameEntity(draft, anglers, 'River users'));
  a.edit((draft) => mergeEntities(draft, [farmers], anglers));
  const added = code(b, 'Farmers', { organization: 'Farmers' });
  recode(b, 1, { organization: 'Council' });
  const project = meet(a, b);
  expect([added, 1, 2].map((each) => answersOf(project, each).organization)).toEqual([
    'River users',
    'Council',
    'River users',
  ]);
  expect(a.conflicts).toEqual([]);
});

test('entities that were merged in opposite directions end as one', () => {
  const [a, b] = twoCopies();
  const [farmers, anglers] = ['Farmers', 'Anglers'].map((name) => entityNamed(a.project, name).id);
  a.edit((draft) => mergeEntities(draft, [farmers], anglers));
  b.edit((draft) => mergeEntities(draft, [anglers], farmers));
  const project = meet(a, b);
  expect(answersOf(project, 1).organization).toMatch(/Farmers|Anglers/);
  expect(answersOf(project, 2).organization).toBe(answersOf(project, 1).organization);
});

test('late work of a removed coder goes to the heir', () => {
  const [a, b] = twoCopies();
  const heir = coderNamed(a.project, 'Admin').id;
  const removed = b.coder.id;
  a.edit((draft) => removeCoder(draft, removed, heir));
  const added = code(b, 'the dam');
  b.edit((draft) => setDone(draft, firstDocument(b), true));
  const project = meet(a, b);
  expect(statementOf(project, added).coder).toBe(heir);
  expect(isDone(project, firstDocument(a), heir)).toBe(true);
});

test.each([
  ['words are put before it', (text: string) => `Headline\r\n\r\n${text}`],
  [
    'a sentence that starts alike is put before it',
    (text: string) => text.replace('The Anglers', 'The Council waits. The Anglers'),
  ],
  ['its sentence is moved', (text: string) => `${text.slice(26)} ${text.slice(0, 25)}`],
])('a statement stays on its passage when %s in the other copy', (_, edit) => {
  const [a, b] = twoCopies();
  editText(a, edit);
  editText(a, (text) => `🌍 ${text}`);
  const added = code(b, 'The Anglers reject');
  const project = meet(a, b);
  expect(quoteOf(project, statementOf(project, added))).toBe('The Anglers reject');
  expect(a.conflicts).toEqual([]);
});

test('row numbers change only on a clash, and the copy that collects the work keeps its own', () => {
  const project = smallProject();
  const [a, b] = twoCopies(project);
  const lead = new Member(project);
  const fromA = code(a, 'Farmers');
  const fromB = [code(b, 'Anglers'), code(b, 'reject')];
  code(lead, 'back');
  lead.merge(b);
  const before = allStatements(lead.project).map(({ id, number }) => [id, number]);
  expect(statementOf(lead.project, fromB[1]).number).toBe(4);
  lead.merge(a);
  expect(allStatements(lead.project).map(({ id, number }) => [id, number])).toEqual(
    expect.arrayContaining(before),
  );
  expect(statementOf(lead.project, fromA).number).toBe(6);
  meet(lead, a);
});

test('undoing a merge is one step, never travels as a deletion, and the file can be merged again', () => {
  const [a, b] = twoCopies();
  const before = contentOf(a.project);
  code(b, 'Anglers', { concept: 'Fish' });
  recode(b, 2, { concept: 'Fish' });
  a.merge(b);
  a.undo();
  expect(contentOf(a.project)).toEqual(before);
  const project = meet(a, b);
  expect([statementCount(project), answersOf(project, 2).concept]).toEqual([3, 'Fish']);
});

test('the preview counts per coder, and names the other changes', () => {
  const [a, b] = twoCopies();
  code(b, 'Anglers', { concept: 'Fish' });
  recode(b, 2, { agreement: true });
  b.edit((draft) => deleteStatements(draft, [statementOf(b.project, 1)]));
  b.edit((draft) => renameEntity(draft, entityNamed(b.project, 'Anglers').id, 'Fishers'));
  expect(planMerge(a.project, b, a.coder.id).preview).toMatchObject({
    statements: [
      { name: 'Coder A', added: [], changed: [], deleted: [1] },
      { name: 'Coder B', added: [3], changed: [2], deleted: [] },
    ],
    others: [{ kind: 'entities', added: ['Fish'], changed: ['Anglers → Fishers'], deleted: [] }],
    conflicts: [],
  });
});
