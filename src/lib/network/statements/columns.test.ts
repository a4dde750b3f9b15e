import fc from 'fast-check';
import { expect, it } from 'vitest';
import { debateOf } from '../../../../tests/support/networks';
import { answersFor, coderNamed, variableNamed } from '../../../../tests/support/projects';
import { applyEdit } from '$lib/model/changes/apply-edit';
import type { Draft } from '$lib/model/changes/draft';
import { setRight } from '$lib/model/edits/coders';
import { deleteDocuments } from '$lib/model/edits/documents';
import { duplicateStatement, setAnswers } from '$lib/model/edits/statements';
import type { Project } from '$lib/model/project';
import type { Statement } from '$lib/model/records';
import { visibleTo } from '$lib/model/access/visibility';
import { ColumnCache, StatementTable } from './columns';
import { computeNetworks } from '../compute';

const START = debateOf(
  Array.from({ length: 24 }, (_, at) => ({
    organization: `Actor ${at % 5}`,
    concept: `Concept ${at % 3}`,
    agreement: at % 2 === 0,
    date: `2020-01-0${(at % 8) + 1}`,
    coder: at % 5 === 4 ? ('Coder B' as const) : ('Coder A' as const),
  })),
);
const organization = variableNamed(START, 'organization');
const type = organization.statementType;

const contentOf = (table: StatementTable) => ({
  statements: table.statements.map(({ id }) => id),
  columns: [
    table.variableColumn(organization),
    table.variableColumn(variableNamed(START, 'agreement')),
    table.documentColumn('source'),
    table.coderColumn(),
  ],
});

const EDITS: ((draft: Draft, statement: Statement, salt: number) => unknown)[] = [
  (draft, statement, salt) =>
    setAnswers(
      draft,
      statement,
      answersFor(START, { organization: salt % 3 ? `New ${salt}` : '', agreement: salt % 2 === 0 }),
    ),
  (draft, statement) => duplicateStatement(draft, statement),
  (draft, statement) => draft.remove('statements', statement),
  (draft, statement) => deleteDocuments(draft, [statement.document]),
  (draft, statement, salt) =>
    draft.update(
      'documents',
      { id: statement.document },
      { date: salt * 86_400, source: `Source ${salt}` },
    ),
  (draft, _, salt) =>
    draft.update('entities', draft.all('entities')[0], { value: `Renamed ${salt}` }),
  (draft, statement, salt) =>
    draft.update('coders', { id: statement.coder }, { name: `Coder ${salt} ${statement.coder}` }),
];

it('a refreshed table equals one built afresh, after any edits', () => {
  fc.assert(
    fc.property(
      fc.array(fc.tuple(fc.constantFrom(...EDITS), fc.nat(1000)), { maxLength: 6 }),
      (steps) => {
        const cache = new ColumnCache();
        let project: Project = START;
        contentOf(cache.table(project, type));
        for (const [edit, salt] of steps) {
          project = applyEdit(project, (draft) => {
            const all = draft.all('statements');
            edit(draft, all[salt % all.length], salt);
          });
          expect(contentOf(cache.table(project, type))).toEqual(
            contentOf(new StatementTable(project, type)),
          );
        }
      },
    ),
  );
});

it('reads only the statements of a document that changed', () => {
  const read = new Set<string>();
  const watched = (statement: Statement): Statement =>
    new Proxy(statement, {
      get: (target, key) => (read.add(target.document), Reflect.get(target, key)),
    });
  const project = {
    ...START,
    statements: new Map([...START.statements].map(([id, list]) => [id, list.map(watched)])),
  };
  const cache = new ColumnCache();
  computeNetworks(project, {}, cache);
  const [[changed, list]] = project.statements;
  read.clear();
  const result = computeNetworks(
    { ...project, statements: new Map(project.statements).set(changed, list.slice(1)) },
    {},
    cache,
  );
  expect(result.summary.counts.kept).toBe(23);
  expect([...read]).toEqual([changed]);
});

it('forgets what a blind coder may not see, though the cache has seen it', () => {
  const [a, b] = [coderNamed(START, 'Coder A').id, coderNamed(START, 'Coder B').id];
  const project = applyEdit(START, (draft) => setRight(draft, a, b, 'viewStatements', false));
  const cache = new ColumnCache();
  expect(computeNetworks(project, { isolates: true }, cache).network().rows.labels).toContain(
    'Actor 4',
  );
  const blind = visibleTo(project, a);
  expect(computeNetworks(blind, { isolates: true }, cache).network().rows.labels).not.toContain(
    'Actor 4',
  );
  expect(cache.table(blind, type).variableColumn(organization).labels).not.toContain('Actor 4');
});
