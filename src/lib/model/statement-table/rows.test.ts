import fc from 'fast-check';
import { expect, test } from 'vitest';
import { loadDna, query } from '../../../../tests/support/dna';
import { fixturePath } from '../../../../tests/support/paths';
import {
  coderNamed,
  entityNamed,
  smallProject,
  variableNamed,
} from '../../../../tests/support/projects';
import { readFileSync } from 'node:fs';
import { applyEdit } from '../changes/apply-edit';
import { addDocument } from '../edits/documents';
import { addStatement } from '../edits/statements';
import { compareLabels } from '../text/label-order';
import { allStatements } from '../project';
import { finish } from '../steps';
import { cellText, columnOf } from './columns';
import {
  filterFromQuery,
  filterToQuery,
  NO_FILTER,
  TESTS,
  type Condition,
  type StatementFilter,
  type Test,
} from './filter';
import { filterStatements, sortStatements } from './rows';

const project = await loadDna(fixturePath('debate.dna'));
const bytes = readFileSync(fixturePath('debate.dna'));
const id = (name: string) => variableNamed(project, name).id;
const where = (column: string, test: Test, value: string): Condition => ({ column, test, value });

const found = (filter: Partial<StatementFilter>) =>
  finish(filterStatements(project, allStatements(project), { ...NO_FILTER, ...filter }))
    .map(({ number }) => number)
    .sort((a, b) => a - b);

const text = (variable: number) =>
  `(SELECT Value FROM DATASHORTTEXT t JOIN ENTITIES e ON e.ID = t.Entity WHERE StatementId = s.ID AND t.VariableId = ${variable})`;
const value = (table: string) => `(SELECT Value FROM ${table} WHERE StatementId = s.ID)`;

test.each<[sql: string, Partial<StatementFilter>]>([
  [`${text(3)} = ''`, { conditions: [where(id('concept'), 'is', '')] }],
  [`${text(3)} = '' OR ${text(2)} = ''`, { missing: [id('concept'), id('organization')] }],
  [
    `${text(2)} IN ('Ärztekammer', '=Equal Pay+') AND ${value('DATABOOLEAN')} = 0`,
    {
      conditions: [
        ...['Ärztekammer', '=Equal Pay+'].map((name) =>
          where(id('organization'), 'is', entityNamed(project, name).id),
        ),
        where(id('agreement'), 'is', 'no'),
      ],
    },
  ],
  [`s.Coder <> 2`, { conditions: [where('coder', 'not', coderNamed(project, 'Coder 1').id)] }],
  [
    `${value('DATAINTEGER')} BETWEEN -1 AND 2`,
    { conditions: [where(id('intensity'), 'from', '-1'), where(id('intensity'), 'to', '2')] },
  ],
  [
    `date(d.Date, 'unixepoch') BETWEEN '2020-10-30' AND '2022-08-10'`,
    { conditions: [where('date', 'from', '2020-10-30'), where('date', 'to', '2022-08-10')] },
  ],
  [
    `d.Author = '' AND d.Source NOT LIKE '%her%'`,
    { conditions: [where('author', 'is', ''), where('source', 'lacks', 'HER')] },
  ],
  [`${text(2)} = 'Ärztekammer'`, { conditions: [where(id('organization'), 'has', 'arzte')] }],
  [`${text(13)} = 'fairness'`, { search: ' FAIRNESS ' }],
])('a filter finds what SQL finds: %s', async (sql, filter) => {
  const rows = await query(
    bytes,
    `SELECT s.ID FROM STATEMENTS s JOIN DOCUMENTS d ON d.ID = s.DocumentId WHERE ${sql} ORDER BY 1`,
  );
  expect(rows.length).toBeGreaterThan(0);
  expect(found(filter)).toEqual(rows.flat());
});

test('field case: ( in a filter is plain text, and so is any other character', () => {
  expect(found({ search: '(' })).toEqual([]);
  expect(found({ search: '=equal pay+' }).length).toBeGreaterThanOrEqual(28);
  const few = allStatements(project).slice(0, 3);
  fc.assert(
    fc.property(fc.oneof(fc.string(), fc.string({ unit: 'binary' })), (search) => {
      const filter = { ...NO_FILTER, search, conditions: [where('quote', 'has', search)] };
      expect(() => finish(filterStatements(project, few, filter))).not.toThrow();
    }),
  );
});

test('a condition on a variable that is gone, or of another type, matches nothing', () => {
  for (const column of ['gone', 'constructor', id('note')])
    expect(found({ conditions: [where(column, 'not', 'x')] })).toEqual([]);
});

test.each([false, true])(
  'sorting puts empty values last and ties by ID (descending: %s)',
  (descending) => {
    const column = columnOf(project, id('person'))!;
    const expected = allStatements(project).sort((a, b) => {
      const [left, right] = [cellText(column, a), cellText(column, b)];
      const order = compareLabels(left, right) * (descending ? -1 : 1);
      return Number(left === '') - Number(right === '') || order || a.number - b.number;
    });
    expect(finish(sortStatements(project, column.key, descending))).toEqual(expected);
  },
);

test('numbers sort as numbers', () => {
  const column = columnOf(project, id('intensity'))!;
  const values = finish(sortStatements(project, column.key, false)).map(column.read);
  expect([...new Set(values)]).toEqual([-4, -1, 0, 2, 5]);
});

test('a filter survives its address', () => {
  const condition = fc.record({
    column: fc.string(),
    test: fc.constantFrom(...TESTS),
    value: fc.string(),
  });
  const filters = fc.record({
    conditions: fc.array(condition),
    missing: fc.array(fc.string()),
    search: fc.string(),
    regex: fc.boolean(),
  });
  fc.assert(
    fc.property(filters, (filter) => {
      expect(filterFromQuery(new URLSearchParams(`project=x&${filterToQuery(filter)}`))).toEqual(
        filter,
      );
    }),
  );
});

test.each([
  ['وَزِيرُ المياه', 'وزير'],
  ['שָׁלוֹם רב', 'שלום'],
  ['وزير المياه', 'وَزِير'],
])('a search finds %s by %s, whatever the vowel marks', (text, search) => {
  const small = smallProject();
  const coded = applyEdit(small, (draft) => {
    const { id } = addDocument(draft, { title: 'Invented', date: 0, text });
    addStatement(draft, { ...allStatements(small)[0], document: id, start: 0, stop: text.length });
  });
  const filter = { ...NO_FILTER, search };
  expect(finish(filterStatements(coded, allStatements(coded), filter))).toMatchObject([
    { number: 3 },
  ]);
});
