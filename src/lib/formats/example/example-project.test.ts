import { expect, it } from 'vitest';
import { entityNamed, variableNamed } from '../../../../tests/support/projects';
import { allStatements } from '$lib/model/project';
import { entitiesOf, nameOf, quoteOf } from '$lib/model/queries';
import { faultsOf } from '$lib/model/changes/rules';
import { valueOf } from '$lib/model/values';
import { exampleProject } from './example-project';

const project = exampleProject();
const variable = (name: string) => variableNamed(project, name);

it('is a sound project that says it is invented', () => {
  expect(faultsOf(project)).toEqual([]);
  expect(nameOf(project)).toContain('invented');
  expect(project.documents.size).toBe(12);
  expect(entitiesOf(project, variable('organization').id)).toHaveLength(10);
  for (const { notes } of project.documents.values()) expect(notes).toContain('Invented');
  for (const statement of allStatements(project))
    expect(quoteOf(project, statement)).toMatch(/^\S.{15,}\S$/);
});

it('has an actor who changes sides', () => {
  const stances = allStatements(project)
    .filter(
      ({ values }) =>
        values[variable('organization').id] === entityNamed(project, 'Farmers’ League').id,
    )
    .filter(
      ({ values }) => values[variable('concept').id] === entityNamed(project, 'Build the dam').id,
    )
    .map((statement) => valueOf(statement, variable('agreement')));
  expect(stances).toEqual([true, true, true, false]);
});
