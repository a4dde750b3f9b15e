import { expect, test } from 'vitest';
import {
  answersFor,
  coderNamed,
  entityNamed,
  smallProject,
  statementNumbered,
} from '../../../tests/support/projects';
import { Member } from '../../../tests/support/teams/member';
import { visibleTo } from './access/visibility';
import type { Edit } from './changes/draft';
import { setPermissions } from './edits/coders';
import { mergeEntities, renameEntity } from './edits/entities';
import { deleteStatements, setAnswers } from './edits/statements';
import { setText } from './edits/texts';
import { describeWrite, visibleWrites } from './history';
import { textOf } from './queries';

const start = smallProject();
const [first, second] = [1, 2].map((number) => statementNumbered(start, number));
const [farmers, anglers] = ['Farmers', 'Anglers'].map((name) => entityNamed(start, name).id);

function inWords(edit: Edit, viewer = 'Admin') {
  const lead = new Member(start);
  const { writes } = lead.edit(edit);
  const visible = visibleTo(lead.project, coderNamed(start, viewer).id);
  return visibleWrites(visible, writes).map((write) => {
    const { action, name, fields } = describeWrite(visible, write);
    return [
      `${action} ${name}`,
      ...fields.map(({ label, before, after }) => [label, before, after]),
    ];
  });
}

test('a step says what each value was and what it became', () => {
  expect(
    inWords((draft) =>
      setAnswers(draft, first, answersFor(start, { organization: 'Millers', agreement: false })),
    ),
  ).toEqual([
    ['changed statement 1', ['organization', 'Farmers', 'Millers'], ['agreement', 'yes', 'no']],
  ]);
  expect(inWords((draft) => renameEntity(draft, farmers, 'Growers'))).toEqual([
    ['changed organization “Growers”', ['name', 'Farmers', 'Growers']],
  ]);
  expect(inWords((draft) => mergeEntities(draft, [farmers], anglers))).toEqual([
    ['merged organization “Farmers”', ['into', undefined, 'Anglers']],
  ]);
  expect(inWords((draft) => deleteStatements(draft, [first]))[0].slice(0, 2)).toEqual([
    'deleted statement 1',
    ['passage', 'The Farmers back the dam.', undefined],
  ]);
  const text = textOf(start, first.document).replace('The F', 'Our F');
  expect(inWords((draft) => setText(draft, first.document, text))).toEqual([
    [
      'changed text “Dam debate”',
      ['text', 'The Farmers back the dam. The Ang', 'Our Farmers back the dam. The Ang'],
    ],
  ]);
});

test('a blind coder is shown no hidden statement, and nobody a password', () => {
  const { id, permissions } = coderNamed(start, 'Coder A');
  const shown = inWords((draft) => {
    setPermissions(draft, id, { ...permissions, viewOthersStatements: false });
    draft.update('coders', { id }, { password: 'secret hash' });
    deleteStatements(draft, [first, second]);
  }, 'Coder A');
  expect(shown.map(([name]) => name)).toEqual(['changed coder “Coder A”', 'deleted statement 1']);
  expect(JSON.stringify(shown)).not.toContain('secret');
});
