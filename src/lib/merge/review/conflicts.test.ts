import { expect, test } from 'vitest';
import { setPermissions } from '$lib/model/edits/coders';
import { deleteDocuments } from '$lib/model/edits/documents';
import { mergeEntities, removeUnusedEntities, renameEntity } from '$lib/model/edits/entities';
import { deleteStatements } from '$lib/model/edits/statements';
import { setText } from '$lib/model/edits/texts';
import { deleteVariable } from '$lib/model/edits/types';
import { quoteOf, statementCount, textOf } from '$lib/model/queries';
import { visibleTo } from '$lib/model/access/visibility';
import { documentNumbered, entityNamed, variableNamed } from '../../../../tests/support/projects';
import { bytesOf, Member, projectIn } from '../../../../tests/support/teams/member';
import {
  answersOf,
  choose,
  code,
  meet,
  recode,
  statementOf,
  twoCopies,
  wordsOf,
} from '../../../../tests/support/teams/pair';
import { conflictsOf } from './conflicts';
import { consequenceOf } from './consequence';
import { planMerge } from './preview';

function inConflict() {
  const [a, b] = twoCopies();
  recode(a, 1, { concept: 'Floods' });
  recode(b, 1, { concept: 'Fish' });
  meet(a, b);
  return [a, b];
}

test('one field changed on both sides keeps both versions, also through a file', async () => {
  const [a] = inConflict();
  a.reopen(await projectIn(await bytesOf(a.project)));
  const [{ subject, question, options }] = wordsOf(a);
  expect([subject, question]).toEqual(['Statement 1', 'The copies differ in “concept”.']);
  expect(options.map(({ label, from }) => `${from}: ${label}`).sort()).toEqual([
    'Coder A: Floods',
    'Coder B: Fish',
  ]);
  expect(answersOf(a.project, 1).concept).toBe(options[0].label);
});

test.each(['Floods', 'Fish'])(
  'the decision for %s travels, and an old file does not reopen it',
  (wanted) => {
    const [a, b] = inConflict();
    const old = { ...b };
    choose(a, wanted);
    expect(planMerge(b.project, a, b.coder.id).preview.settled).toBe(1);
    meet(a, b);
    b.merge(old);
    expect([answersOf(b.project, 1).concept, b.conflicts]).toEqual([wanted, []]);
  },
);

test('an undone decision and opposite decisions leave the conflict open; an edit settles it', () => {
  const [a, b] = inConflict();
  choose(a, 'Fish');
  a.undo();
  choose(a, 'Floods');
  choose(b, 'Fish');
  meet(a, b);
  expect(a.conflicts).toHaveLength(1);
  recode(a, 1, { concept: 'Both' });
  meet(a, b);
  expect(b.conflicts).toEqual([]);
});

test.each([
  ['Keep it', 2],
  ['Delete it', 1],
])('deleted here and edited there: %s', (decision, count) => {
  const [a, b] = twoCopies();
  a.edit((draft) => deleteStatements(draft, [statementOf(a.project, 1)]));
  recode(b, 1, { concept: 'Fish' });
  expect(answersOf(meet(a, b), 1).concept).toBe('Fish');
  choose(a, decision);
  expect([statementCount(meet(a, b)), b.conflicts]).toEqual([count, []]);
});

test.each([
  ['Keep it', 3],
  ['Delete it', 0],
])('a document deleted here and coded there comes back whole: %s', async (decision, count) => {
  const [a, b] = twoCopies();
  a.edit((draft) => deleteDocuments(draft, a.project.documents.keys()));
  a.reopen(await projectIn(await bytesOf(a.project)));
  code(b, 'Anglers');
  const project = meet(a, b);
  expect(quoteOf(project, statementOf(project, 1))).toBe('The Farmers back the dam.');
  expect(wordsOf(a)).toMatchObject([
    { subject: 'Document “Dam debate”', topic: 'Document: deleted' },
  ]);
  expect(consequenceOf(project, a.conflicts[0].item)).toBe('That also deletes 3 statements.');
  choose(b, decision);
  expect([statementCount(meet(a, b)), a.conflicts]).toEqual([count, []]);
});

test('a variable deleted here and used there comes back with all its values', () => {
  const [a, b] = twoCopies();
  a.edit((draft) => deleteVariable(draft, variableNamed(a.project, 'organization').id));
  recode(b, 2, { organization: 'Council' });
  meet(a, b);
  expect(wordsOf(a).map(({ subject }) => subject)).toEqual(['Variable “organization”']);
  choose(a, 'Keep it');
  const project = meet(a, b);
  expect([1, 2].map((number) => answersOf(project, number).organization)).toEqual([
    'Farmers',
    'Council',
  ]);
});

test('a deletion that was undone leaves no conflict with edits to what went with it', () => {
  const [a, b] = twoCopies();
  a.edit((draft) => deleteVariable(draft, variableNamed(a.project, 'organization').id));
  a.undo();
  recode(b, 2, { organization: 'Council' });
  expect([answersOf(meet(a, b), 2).organization, a.conflicts]).toEqual(['Council', []]);
});

test('the losing version can be chosen after its entity was removed as unused', () => {
  const [a] = inConflict();
  const loser = wordsOf(a)[0].options[1].label;
  a.edit((draft) => removeUnusedEntities(draft, a.project.entities.keys()));
  choose(a, loser);
  expect([answersOf(a.project, 1).concept, a.conflicts]).toEqual([loser, []]);
});

test('an entity merged here and renamed there can be parted again, with its statements', () => {
  const [a, b] = twoCopies();
  const [farmers, anglers] = ['Farmers', 'Anglers'].map((name) => entityNamed(a.project, name).id);
  a.edit((draft) => mergeEntities(draft, [farmers], anglers));
  b.edit((draft) => renameEntity(draft, farmers, 'Growers'));
  expect(answersOf(meet(a, b), 1).organization).toBe('Anglers');
  choose(a, 'Keep it separate');
  expect(answersOf(meet(a, b), 1).organization).toBe('Growers');
});

test('a statement whose passage was removed in the other copy is kept and listed', () => {
  const [a, b] = twoCopies();
  a.edit((draft) => setText(draft, documentNumbered(a.project, 1).id, 'The Farmers back the dam.'));
  const added = code(b, 'Anglers reject', { concept: 'Fish' });
  expect(answersOf(meet(a, b), added).concept).toBe('Fish');
  expect(wordsOf(a).map(({ topic }) => topic)).toEqual(['Statement: passage gone']);
  choose(a, 'Keep it');
  meet(a, b);
  expect(b.conflicts).toEqual([]);
});

test.each(['Coder A', 'Coder B'])(
  'of two edited texts, that of %s can be chosen, and statements follow',
  (side) => {
    const [a, b] = twoCopies();
    const { id } = documentNumbered(a.project, 1);
    for (const member of [a, b])
      member.edit((draft) =>
        setText(
          draft,
          id,
          `${member.coder.name.repeat(member === a ? 1 : 3)}. ${textOf(member.project, id)}`,
        ),
      );
    meet(a, b);
    choose(a, side);
    const project = meet(a, b);
    expect(textOf(project, id)).toMatch(new RegExp(`^${side}`));
    expect([quoteOf(project, statementOf(project, 2)), b.conflicts]).toEqual([
      'The Anglers reject the dam.',
      [],
    ]);
  },
);

test('a blind coder reads nothing of others’ statements in a preview or a conflict, and settles none', () => {
  const [a, b] = twoCopies();
  const lead = new Member(a.project);
  lead.edit((draft) =>
    setPermissions(draft, b.coder.id, { viewOthersStatements: false, editOthersStatements: false }),
  );
  recode(lead, 1, { agreement: false });
  b.merge(lead);
  recode(lead, 1, { concept: 'Floods' });
  recode(a, 1, { concept: 'Fish' });
  lead.merge(a);
  const { preview } = planMerge(b.project, lead, b.coder.id);
  expect(preview).toMatchObject({ statements: [], conflicts: [], hidden: 1 });
  b.merge(lead);
  expect(conflictsOf(visibleTo(b.project, b.coder.id))).toEqual([]);
  expect(() => choose(b, 'Fish')).toThrow('Coder B may not edit other coders’ statements');
});
