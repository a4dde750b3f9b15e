import { groupBy } from '$lib/model/collections';
import type { Project } from '$lib/model/project';
import { inNumberOrder } from '$lib/model/queries';

/** Labels that look the same on screen but count as different actors or concepts, in sentences. */
export function spaceTwins(project: Project): string[] {
  const tidied = (label: string): string => label.trim().replace(/\s+/g, ' ');
  const groups = groupBy(
    inNumberOrder(project.entities.values()),
    ({ variable, value }) => `${variable}:${tidied(value)}`,
  );
  return [...groups.values()].flatMap((entities) => {
    const labels = entities.map(({ value }) => value);
    // The empty label is no entity, but a blank one is its twin.
    if (tidied(labels[0]) === '') labels.unshift('');
    if (labels.length < 2) return [];
    const list = labels.map((label) => `“${label}”`).join(' and ');
    const variable = project.variables.get(entities[0].variable)?.name;
    return `The ${variable} labels ${list} differ only in spaces. They are kept apart.`;
  });
}
