import { readFile } from 'node:fs/promises';
import { describe, expect, test } from 'vitest';
import { countBy } from '$lib/model/collections';
import { deleteStatements } from '$lib/model/edits/statements';
import { allStatements } from '$lib/model/project';
import { quoteOf, statementCount } from '$lib/model/queries';
import { withSql } from '../../../tests/support/dna';
import { fixturePath, hasShared, sharedPath } from '../../../tests/support/paths';
import { documentNumbered, smallProject } from '../../../tests/support/projects';
import { bytesOf, contentOf, Member, projectIn } from '../../../tests/support/teams/member';
import {
  answersOf,
  choose,
  code,
  meet,
  recode,
  statementOf,
  twoCopies,
  wordsOf,
} from '../../../tests/support/teams/pair';
import { areCopies } from './identity/detect-copies';
import { mergeCopies } from './merge';

/** Invented: 40 documents and 40 statements, with no tables of ours. */
const EVENTS = fixturePath('events.dna');

async function desktopCopy(name: string, sql = '', path = EVENTS) {
  return new Member(await projectIn(await withSql(await readFile(path), sql), name), name);
}

const codedBy = (coder: number, start: number) =>
  `INSERT INTO STATEMENTS SELECT NULL, 1, ID, ${start}, 30, ${coder} FROM DOCUMENTS WHERE ID <= 5`;

test('Two copies of one desktop file, each coded further in the same documents', async () => {
  const [a, b] = await Promise.all([
    desktopCopy('a', codedBy(1, 1)),
    desktopCopy('b', codedBy(2, 1)),
  ]);
  const project = meet(a, b);
  const further = allStatements(project).filter(({ start, stop }) => start === 1 && stop === 30);
  expect([project.documents.size, statementCount(project)]).toEqual([40, 50]);
  expect([...countBy(further, ({ coder }) => coder).values()]).toEqual([5, 5]);
  expect(new Set(allStatements(project).map(({ number }) => number)).size).toBe(50);
  expect(a.conflicts).toEqual([]);
});

test('Two copies that only ever saw the desktop; in one, a variable was added and most concepts were recoded', async () => {
  const shorten = 'DELETE FROM STATEMENTS WHERE ID > 90;';
  const path = fixturePath('debate.dna');
  const a = await desktopCopy('a', `${shorten} ${codedBy(1, 1)}`, path);
  const b = await desktopCopy(
    'b',
    `${shorten}
     INSERT INTO VARIABLES VALUES (99, 'weight', 'integer', 1);
     INSERT INTO DATAINTEGER SELECT NULL, ID, 99, 7 FROM STATEMENTS WHERE StatementTypeId = 1;
     INSERT INTO ENTITIES VALUES (9999, 3, 'Recoded', 0, 0, 0, NULL);
     UPDATE DATASHORTTEXT SET Entity = 9999 WHERE VariableId = 3 AND StatementId <= 80`,
    path,
  );
  const recoded = allStatements(b.project).filter(
    ({ id }) => answersOf(b.project, id).concept === 'Recoded',
  );
  expect(recoded.length).toBeGreaterThan(70);
  expect(statementCount(meet(a, b))).toBe(95);
  expect([...countBy(wordsOf(a), ({ topic }) => topic)]).toEqual([
    ['Statement: “concept”', recoded.length],
  ]);
  choose(a, 'b');
  const project = meet(a, b);
  for (const { id } of recoded)
    expect(answersOf(project, id)).toMatchObject({ concept: 'Recoded', weight: 7 });
  expect(b.conflicts).toEqual([]);
});

test.each([
  ['a coder was renamed', "UPDATE CODERS SET Name = 'Renamed' WHERE ID = 2"],
  ['a type was renamed', "UPDATE STATEMENTTYPES SET Label = 'Claim' WHERE ID = 1"],
  ['a variable was renamed', "UPDATE VARIABLES SET Variable = 'idea' WHERE ID = 3"],
  ['a passage was adjusted', 'UPDATE STATEMENTS SET Stop = Stop - 3 WHERE ID = 4'],
  [
    'a text was edited',
    "UPDATE DOCUMENTS SET Text = 'Headline ' || Text WHERE ID = 1; UPDATE STATEMENTS SET Start = Start + 9, Stop = Stop + 9 WHERE DocumentId = 1",
  ],
])(
  'where %s in a desktop copy, nothing is doubled and the difference is one conflict',
  async (_, sql) => {
    const [a, b] = await Promise.all([desktopCopy('a'), desktopCopy('b', sql)]);
    const sizes = ({ project }: Member) => [
      project.documents.size,
      statementCount(project),
      project.coders.size,
      project.variables.size,
      project.entities.size,
    ];
    const quotes = ({ project }: Member) =>
      allStatements(project)
        .map((each) => `${each.number} ${quoteOf(project, each)}`)
        .sort();
    const expected = [sizes(a), quotes(b)];
    expect(areCopies(a.project, b.project)).toBe(true);
    expect(contentOf(mergeCopies([a, b]))).toEqual(contentOf(mergeCopies([b, a])));
    a.merge(b);
    expect(a.conflicts).toHaveLength(1);
    choose(a, 'b');
    expect([sizes(a), quotes(a)]).toEqual(expected);
    expect(a.merge(b).writes).toEqual([]);
    b.merge(a);
    expect([sizes(b), quotes(b), b.conflicts]).toEqual([...expected, []]);
  },
);

test('statements that the desktop numbered anew are known by their content', async () => {
  const tables = ['DATASHORTTEXT', 'DATABOOLEAN', 'DATAINTEGER', 'DATALONGTEXT'];
  const sql = `PRAGMA foreign_keys = OFF; UPDATE STATEMENTS SET ID = ID + 500; ${tables.map((table) => `UPDATE ${table} SET StatementId = StatementId + 500`).join(';')}`;
  const [a, b] = await Promise.all([desktopCopy('a'), desktopCopy('b', sql)]);
  a.merge(b);
  expect([statementCount(a.project), a.conflicts]).toEqual([40, []]);
});

test('a statement coded anew on the desktop is not taken for an equal one that was deleted', async () => {
  const coded = (number: number) => `INSERT INTO STATEMENTS VALUES (${number}, 1, 1, 1, 30, 1)`;
  const [a, b] = await Promise.all([desktopCopy('a', coded(41)), desktopCopy('b', coded(42))]);
  a.edit((draft) => deleteStatements(draft, [statementOf(a.project, 41)]));
  expect(statementOf(meet(a, b), 42)).toMatchObject({ start: 1, stop: 30 });
});

test('an edit here beats an untouched desktop copy, and conflicts with an edited one', async () => {
  const flip = 'UPDATE DATABOOLEAN SET Value = 1 - Value WHERE StatementId = 2';
  const [a, untouched, edited] = await Promise.all([
    desktopCopy('a'),
    desktopCopy('untouched'),
    desktopCopy('edited', `${flip}; UPDATE DOCUMENTS SET Title = 'Theirs' WHERE ID = 1`),
  ]);
  a.edit((draft) => draft.update('documents', documentNumbered(a.project, 1), { title: 'Ours' }));
  a.edit((draft) => deleteStatements(draft, [statementOf(a.project, 2)]));
  a.merge(untouched);
  expect([documentNumbered(a.project, 1).title, statementCount(a.project), a.conflicts]).toEqual([
    'Ours',
    39,
    [],
  ]);
  a.merge(edited);
  expect(wordsOf(a).map(({ topic }) => topic)).toEqual([
    'Document: the title',
    'Statement: deleted',
    'Statement: “agreement”',
  ]);
});

test('what the desktop did to one of our files travels field by field, and only once', async () => {
  const [a] = twoCopies();
  const edited = await withSql(
    await bytesOf(a.project),
    `UPDATE DATABOOLEAN SET Value = 0 WHERE StatementId = 1;
     DELETE FROM STATEMENTS WHERE ID = 2;
     UPDATE ENTITIES SET Value = 'Growers' WHERE Value = 'Farmers';
     UPDATE DOCUMENTS SET Text = 'Headline. ' || Text`,
  );
  recode(a, 1, { concept: 'Floods' });
  const added = code(a, 'reject');
  a.merge({ project: await projectIn(edited), name: 'desktop' });
  expect(answersOf(a.project, 1)).toMatchObject({
    organization: 'Growers',
    concept: 'Floods',
    agreement: false,
  });
  expect(allStatements(a.project).map((each) => quoteOf(a.project, each))).toEqual([
    'The Farmers back the dam.',
    'reject',
  ]);
  expect([statementOf(a.project, added).number, a.conflicts]).toEqual([3, []]);
  expect(a.merge({ project: await projectIn(edited), name: 'desktop' }).writes).toEqual([]);
});

test('projects that share no documents are no copies', async () => {
  expect(areCopies(smallProject(), smallProject())).toBe(false);
  const [a, b] = await Promise.all([
    desktopCopy('a'),
    desktopCopy('b', '', fixturePath('debate.dna')),
  ]);
  expect(areCopies(a.project, b.project)).toBe(false);
  const c = await desktopCopy('c', 'DELETE FROM DOCUMENTS WHERE ID < 30');
  expect(areCopies(a.project, c.project)).toBe(true);
});

describe.skipIf(!hasShared)('real files', () => {
  test('two version 2 copies merge, with the recoded values as conflicts', async () => {
    const path = sharedPath('real/cannabis-v2.dna');
    const first = "(SELECT ID FROM DATASHORTTEXT WHERE Value != '' ORDER BY ID LIMIT 3)";
    const a = await desktopCopy('a', codedBy(1, 1), path);
    const b = await desktopCopy(
      'b',
      `UPDATE DATASHORTTEXT SET Value = 'Recoded' WHERE ID IN ${first}`,
      path,
    );
    const count = statementCount(a.project);
    expect([statementCount(meet(a, b)), a.project.documents.size, a.conflicts.length]).toEqual([
      count,
      50,
      3,
    ]);
  });

  test('a project in version 2 and in version 3 is one project', async () => {
    const [a, b] = await Promise.all(
      ['v2', 'v3'].map((version) =>
        desktopCopy(version, '', sharedPath(`real/hearings-${version}.dna`)),
      ),
    );
    expect(areCopies(a.project, b.project)).toBe(true);
    a.merge(b);
    expect([a.project.documents.size, statementCount(a.project)]).toEqual([7, 41]);
    expect(a.conflicts.filter(({ item }) => item.kind === 'statements')).toEqual([]);
  });
});
