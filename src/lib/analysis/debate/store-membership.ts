import type { Draft } from '$lib/model/changes/draft';
import { setAttributeValue } from '$lib/model/edits/entities';
import { addAttribute } from '$lib/model/edits/types';
import { attributesOf, entitiesOf } from '$lib/model/queries';
import type { Id } from '$lib/model/records';
import { coalitionName, membershipOf, type Coalition } from './coalitions';

/**
 * Writes each actor's coalition into the attribute of that name, which is added if it is new.
 * Everyone else's value is emptied, so that the numbers of two analyses never mix.
 */
export function storeMembership(
  draft: Draft,
  variable: Id,
  name: string,
  coalitions: readonly Pick<Coalition, 'members'>[],
): void {
  const attribute =
    attributesOf(draft.project, variable).find((each) => each.name === name) ??
    addAttribute(draft, variable, name);
  const values = membershipOf(coalitions);
  for (const { id, value } of entitiesOf(draft.project, variable))
    setAttributeValue(draft, id, attribute.id, coalitionValue(values.get(value)));
}

function coalitionValue(place: number | undefined): string {
  return place === undefined ? '' : coalitionName(place);
}
