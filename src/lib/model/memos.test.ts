import { expect, test } from 'vitest';
import {
  coderNamed,
  entityNamed,
  smallProject,
  statementNumbered,
} from '../../../tests/support/projects';
import { Member } from '../../../tests/support/teams/member';
import { meet, twoCopies, wordsOf } from '../../../tests/support/teams/pair';
import { saveDna } from '../formats/dna/write/save';
import { readProjectFile } from '../formats/project-file';
import { visibleTo } from './access/visibility';
import { applyEdit } from './changes/apply-edit';
import { setPermissions } from './edits/coders';
import { mergeEntities } from './edits/entities';
import { deleteStatements } from './edits/statements';
import {
  addMemo,
  allThreads,
  answerQuestion,
  askQuestion,
  deleteMemo,
  editMemo,
  isUnsure,
  memosOn,
  openQuestions,
  searchThreads,
} from './memos';
import type { Project } from './project';

const start = smallProject();
const first = statementNumbered(start, 1);
const onFirst = { document: first.document, statement: first.id };
const texts = (project: Project) => [...project.memos.values()].map(({ text }) => text).sort();

test('each subject has its own memos, and the search finds them whatever the accents', () => {
  const subjects = [
    onFirst,
    { document: first.document },
    { entity: entityNamed(start, 'Farmers').id },
    {},
  ];
  const project = applyEdit(start, (draft) =>
    subjects.forEach((subject, index) => addMemo(draft, subject, ` Idée ${index} `)),
  );
  expect(subjects.map((subject) => memosOn(project, subject).map(({ text }) => text))).toEqual(
    [0, 1, 2, 3].map((index) => [`Idée ${index}`]),
  );
  expect(searchThreads(project, 'idee 2')).toHaveLength(1);
  expect(searchThreads(project, '(')).toEqual([]);
  expect(() => applyEdit(start, (draft) => addMemo(draft, {}, ' '))).toThrow('needs some text');
});

test('a question reaches the lead, and its answer only the blind coder who asked', () => {
  const blind = applyEdit(start, (draft) => {
    for (const name of ['Coder A', 'Coder B']) {
      const { id, permissions } = coderNamed(start, name);
      setPermissions(draft, id, { ...permissions, viewOthersStatements: false });
    }
  });
  const [a, b] = twoCopies(blind);
  const lead = new Member(blind);
  a.edit((draft) => askQuestion(draft, onFirst, 'Is this about cost?'));
  lead.merge(a);
  expect(isUnsure(lead.project, first.id)).toBe(true);
  const [{ memo }] = openQuestions(lead.project);
  lead.edit((draft) => answerQuestion(draft, memo.id, 'No, about water.'));
  a.merge(lead);

  expect(texts(visibleTo(a.project, a.coder.id))).toEqual([
    'Is this about cost?',
    'No, about water.',
  ]);
  expect(isUnsure(visibleTo(a.project, a.coder.id), first.id)).toBe(false);
  expect(texts(visibleTo(lead.project, b.coder.id))).toEqual([]);

  a.edit((draft) => deleteMemo(draft, memo.id));
  expect(allThreads(a.project).map((thread) => thread.memo.text)).toEqual(['No, about water.']);
});

test('a merge keeps memos whose statement was deleted or whose entity was merged elsewhere', async () => {
  const [a, b] = twoCopies(start);
  const lead = new Member(start);
  const [farmers, anglers] = ['Farmers', 'Anglers'].map((name) => entityNamed(start, name).id);
  a.edit((draft) => addMemo(draft, onFirst, 'On the statement'));
  b.edit((draft) => addMemo(draft, { entity: farmers }, 'On the farmers'));
  lead.edit((draft) => {
    deleteStatements(draft, [first]);
    mergeEntities(draft, [farmers], anglers);
  });
  meet(a, b);
  const reopened = (await readProjectFile((await saveDna(meet(a, lead))).bytes)).project;
  expect(texts(reopened)).toEqual(['On the farmers', 'On the statement']);
  expect(memosOn(reopened, { entity: anglers })).toMatchObject([{ text: 'On the farmers' }]);
});

test('one memo edited on two devices keeps both texts as a conflict', () => {
  const project = applyEdit(start, (draft) => addMemo(draft, {}, 'First thought'));
  const [id] = project.memos.keys();
  const [laptop, tablet] = ['laptop', 'tablet'].map((name) => new Member(project, name));
  laptop.edit((draft) => editMemo(draft, id, 'Second thought'));
  tablet.edit((draft) => editMemo(draft, id, 'Other thought'));
  meet(laptop, tablet);
  const options = wordsOf(laptop).flatMap((conflict) => conflict.options.map(({ label }) => label));
  expect(options.sort()).toEqual(['Other thought', 'Second thought']);
});
