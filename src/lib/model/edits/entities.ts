import { BLACK } from '../colours';
import type { Draft, WriteOptions } from '../draft';
import { withEntry } from '../fields';
import type { Entity, Id } from '../records';

/** The entity with exactly this name, added if there is none. */
export function ensureEntity(
  draft: Draft,
  variable: Id,
  value: string,
  options?: WriteOptions,
): Entity {
  return (
    draft.entityNamed(variable, value) ??
    draft.add(
      'entities',
      { variable, value, colour: BLACK, parent: null, attributes: {} },
      undefined,
      options,
    )
  );
}

export function setAttributeValue(draft: Draft, entity: Id, attribute: Id, value: string): void {
  const { attributes } = draft.get('entities', { id: entity });
  draft.update(
    'entities',
    { id: entity },
    { attributes: withEntry(attributes, attribute, value || undefined) },
  );
}
