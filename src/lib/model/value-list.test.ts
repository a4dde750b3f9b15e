import { expect, test } from 'vitest';
import { entityNamed, variableNamed } from '../../../tests/support/projects';
import { applyEdit } from './changes/apply-edit';
import { setEntry } from './codebook/entries';
import { addEntities } from './edits/entities';
import { newProject } from './new-project';
import { valueListOf, type FieldState } from './value-list';

const empty = newProject('Invented');
const variable = variableNamed(empty, 'organization').id;
const named = applyEdit(empty, (draft) =>
  addEntities(draft, variable, [
    'Republic of Slovakia',
    'Democratic Republic of the Congo',
    'Iraq',
    'Romania',
    'Ärztekammer',
    'Farm Council',
    'Farmers',
    'U.S. Senate',
    'الْحُكُومَة',
    'הַכְּנֶסֶת',
    'दाल',
    'Local govern- ment',
  ]),
);
const project = applyEdit(named, (draft) =>
  setEntry(draft, entityNamed(named, 'Ärztekammer').id, { aliases: ['Doctors’ Chamber'] }),
);

/** The rows, with `>` before the marked one, `+` before a new name and `?` before a near miss. */
function listed(typed: string | undefined, field: Partial<FieldState> = {}) {
  const { rows, marked } = valueListOf(project, variable).rowsFor({
    typed,
    stored: '',
    proposals: [],
    uses: new Map([[entityNamed(project, 'Farmers').id, 3]]),
    allowNew: true,
    ...field,
  });
  const signs = { known: '', new: '+', nearMiss: '?', clear: '-' };
  return rows.map(({ kind, value }, at) => `${at === marked ? '>' : ''}${signs[kind]}${value}`);
}

test.each([
  ['Republic of Slovenia', ['>+Republic of Slovenia', '?Republic of Slovakia']],
  ['Republic of Congo', ['>+Republic of Congo', '?Democratic Republic of the Congo']],
  ['Iran', ['>+Iran']],
  ['Oman', ['>+Oman', '?Romania']],
  ['Framers', ['>+Framers', '?Farmers']],
  ['दिल', ['>+दिल', '?दाल']],
  ['(', ['>+(']],
])('typing %j never marks another name', (typed, rows) => expect(listed(typed)).toEqual(rows));

test.each([
  ['ARZ', 'Ärztekammer'],
  ['kammer', 'Ärztekammer'],
  ["doctors' ch", 'Ärztekammer'],
  ['slovak', 'Republic of Slovakia'],
  ['US Senate', 'U.S. Senate'],
  ['حكومة', 'الْحُكُومَة'],
  ['הכנסת', 'הַכְּנֶסֶת'],
  ['government', 'Local govern- ment'],
  ['Farm Coun-\ncil', 'Farm Council'],
])('typing %j marks %j', (typed, name) => expect(listed(typed)[0]).toBe(`>${name}`));

test('equal matches are ordered by proposal, then by use, and a whole name is not added again', () => {
  expect(listed('farm')).toEqual(['>Farmers', 'Farm Council', '+farm']);
  expect(listed('farm', { proposals: [{ value: 'Farm Council', note: '' }] })[0]).toBe(
    '>Farm Council',
  );
  expect(listed(' Iraq ')).toEqual(['>Iraq']);
});

test('where no name may be added, a near miss leaves nothing marked', () => {
  expect(listed('Framers', { allowNew: false })).toEqual(['?Farmers']);
});

test('before typing, only a sure proposal for an empty field is marked', () => {
  const proposals = [
    { value: 'IRAQ', note: '', sure: true },
    { value: 'Anglers', note: '' },
  ];
  expect(listed(undefined)[0]).toBe('Farmers');
  expect(listed(undefined, { proposals }).slice(0, 3)).toEqual(['>Iraq', '+Anglers', 'Farmers']);
  expect(listed(undefined, { proposals, stored: 'Romania' })[0]).toBe('Iraq');
  expect(listed('', { stored: 'Romania' })[0]).toBe('>-');
});
