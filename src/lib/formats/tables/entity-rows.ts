import type { Project } from '$lib/model/project';
import { attributesOf, entityUse } from '$lib/model/queries';
import type { Entity, Variable } from '$lib/model/records';
import type { Cell } from './write-csv';

/** Entities of one variable, header first, in the form that the table import reads back. */
export function entityRows(
  project: Project,
  variable: Variable,
  entities: readonly Entity[],
): Cell[][] {
  const attributes = attributesOf(project, variable.id);
  const use = entityUse(project, variable.id);
  return [
    [variable.name, 'colour', 'parent', ...attributes.map(({ name }) => name), 'statements'],
    ...entities.map((entity) => [
      entity.value,
      entity.colour,
      project.entities.get(entity.parent ?? '')?.value ?? '',
      ...attributes.map(({ id }) => entity.attributes[id] ?? ''),
      use.get(entity.id) ?? 0,
    ]),
  ];
}
