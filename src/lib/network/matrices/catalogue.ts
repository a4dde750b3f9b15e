import { BLACK } from '$lib/model/colours';
import { newId } from '$lib/model/ids';
import type { Project } from '$lib/model/project';
import { attributesOf, entitiesOf } from '$lib/model/queries';
import type { Id } from '$lib/model/records';
import type { Axis, NodeDetail } from '../results';
import type { Dimension } from '../statements/selection';

/** Every value of a dimension, described. An axis is a part of it. */
export type Catalogue = Omit<Axis, 'counts'> & { readonly id: Id };

/** By a column's labels, which are made anew whenever the project changes. */
const catalogues = new WeakMap<readonly string[], Catalogue>();

export function catalogueOf(project: Project, dimension: Dimension): Catalogue {
  const catalogue = catalogues.get(dimension.labels) ?? describe(project, dimension);
  catalogues.set(dimension.labels, catalogue);
  return catalogue;
}

/** `members` are positions in the catalogue. */
export function axisOf(
  { id, labels, details, ...common }: Catalogue,
  members: readonly number[],
  counts: Uint32Array,
): Axis {
  return {
    ...common,
    labels: members.map((code) => labels[code]),
    counts,
    details: members.map((code) => details[code]),
  };
}

function describe(project: Project, { source, labels }: Dimension): Catalogue {
  const variable = typeof source === 'object' ? source?.id : undefined;
  const attributes = variable ? attributesOf(project, variable) : [];
  const entities = variable ? entitiesOf(project, variable) : [];
  const byLabel = new Map(entities.map((entity) => [entity.value, entity]));
  return {
    id: newId(),
    variable: typeof source === 'string' ? source : (source?.name ?? ''),
    fromDocument: typeof source === 'string',
    labels,
    attributeNames: attributes.map(({ name }) => name),
    details: labels.map((label): NodeDetail => {
      const entity = byLabel.get(label);
      return {
        entity: entity?.id ?? null,
        colour: entity?.colour ?? BLACK,
        attributes: attributes.map(({ id }) => entity?.attributes[id] ?? ''),
      };
    }),
  };
}
