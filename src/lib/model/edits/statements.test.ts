import { expect, test } from 'vitest';
import { answersFor, smallProject, statementNumbered } from '../../../../tests/support/projects';
import { Draft } from '../changes/draft';
import { addStatement, duplicateStatement, moveStatement, setAnswers } from './statements';

test('a proposed statement counts as changed only once a value or its passage differs', () => {
  const project = smallProject();
  const { coder, document: id, statementType } = statementNumbered(project, 1);
  const draft = new Draft(project, coder);
  const answers = answersFor(project, { concept: 'Build the dam' });
  const wanted = { document: id, statementType, start: 0, stop: 4, answers };
  const taken = () => addStatement(draft, { ...wanted, proposal: 'taken' });
  expect(
    [
      setAnswers(draft, taken(), answers),
      moveStatement(draft, taken(), wanted),
      setAnswers(draft, taken(), answersFor(project, { agreement: false })),
      moveStatement(draft, taken(), { start: 0, stop: 5 }),
      duplicateStatement(draft, taken()),
      moveStatement(draft, addStatement(draft, wanted), { start: 0, stop: 5 }),
    ].map(({ proposal }) => proposal),
  ).toEqual(['taken', 'taken', 'changed', 'changed', undefined, undefined]);
});
