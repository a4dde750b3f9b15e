import { expect, test } from 'vitest';
import { variableNamed } from '../../../tests/support/projects';
import { applyEdit } from './changes/apply-edit';
import { addDocument } from './edits/documents';
import { addStatement } from './edits/statements';
import { mainTypeOf } from './main-type';
import { newProject } from './new-project';

const empty = newProject('Invented');

test.each([
  ['note', 50, 'DNA Statement'],
  ['plot', 3, 'DNA Statement'],
  ['plot', 11, 'NPF Story Element'],
])('with only the type of %j used, %i times, the main type is %j', (variable, count, label) => {
  const project = applyEdit(empty, (draft) => {
    const { id } = addDocument(draft, { title: 'Report', date: 0, text: 'Words.' });
    const { statementType } = variableNamed(empty, variable);
    for (let made = 0; made < count; made++)
      addStatement(draft, { document: id, statementType, start: 0, stop: 5 });
  });
  expect(mainTypeOf(project)?.label).toBe(label);
});
