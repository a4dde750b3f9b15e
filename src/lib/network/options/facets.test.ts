import { expect, it } from 'vitest';
import { debateOf } from '../../../../tests/support/networks';
import { variableNamed } from '../../../../tests/support/projects';
import { StatementTable } from '../statements/columns';
import { facetsOf, facetValues, withKeepsOnly, withListed } from './facets';
import { compactOptions, DEFAULT_FILTERS } from './options';

const project = debateOf(
  [
    { organization: 'A', concept: 'x' },
    { organization: 'B', concept: 'y' },
    { organization: 'C', concept: 'z', agreement: false },
    { concept: 'z' },
  ],
  { A: 'NGO', B: 'NGO', C: 'Business' },
);
const type = variableNamed(project, 'concept').statementType;
const table = new StatementTable(project, type);
const facets = facetsOf(project, type);
const facet = (label: string) => facets.find((each) => each.label === label)!;
const counts = (label: string, listed?: string[]) =>
  facetValues(table, facet(label), listed).map((each) => `${each.label} ${each.count}`);

it('counts statements by value, attribute and coder', () => {
  expect(counts('concept', ['renamed'])).toEqual(['z 2', 'x 1', 'y 1', 'renamed 0']);
  expect(counts('agreement')).toEqual(['yes 3', 'no 1']);
  expect(counts('organization: Type')).toEqual(['NGO 2', '(empty) 1', 'Business 1']);
  expect(counts('coder')).toEqual(['Coder A 4']);
});

it('leaves no trace of a list that was emptied', () => {
  for (const each of facets)
    expect(compactOptions(withListed(withListed(DEFAULT_FILTERS, each, ['1']), each, []))).toEqual(
      {},
    );
});

it('keeps the effect of other lists when one is turned round', () => {
  const both = withListed(
    withListed(DEFAULT_FILTERS, facet('concept'), ['x']),
    facet('organization'),
    ['C'],
  );
  expect(withKeepsOnly(both, facet('organization'), true, table, facets)).toMatchObject({
    invertValues: true,
    excludeValues: { organization: ['C'], concept: ['z', 'y'] },
  });
});
