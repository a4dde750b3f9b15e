import type { Coalition } from '$lib/analysis/debate/coalitions';
import { storeMembership } from '$lib/analysis/debate/store-membership';
import { attributesOf, entitiesOf } from '$lib/model/queries';
import type { Id } from '$lib/model/records';
import { counted } from '$lib/model/text/words';
import { questions } from '../kit/questions.svelte';
import type { Session } from '../session/session.svelte';

/** Asks for the attribute's name, and again before it overwrites any value. */
export async function askToStore(
  session: Session,
  variable: Id,
  coalitions: readonly Coalition[],
): Promise<void> {
  const name = await questions.askText({
    title: 'Store the coalitions',
    text: 'Each member gets its coalition as the value of this attribute, which you then find in the Codebook.',
    label: 'Attribute',
    value: 'Coalition',
    action: 'Store',
  });
  if (name === undefined) return;
  const existing = attributesOf(session.project, variable).find((each) => each.name === name);
  const filled = entitiesOf(session.project, variable).filter(
    ({ attributes }) => existing && existing.id in attributes,
  );
  const mayWrite =
    filled.length === 0 ||
    (await questions.confirm({
      title: `Replace the values of “${name}”?`,
      text: `It already holds ${counted(filled.length, 'value')}. You can undo this.`,
      action: 'Replace',
      danger: true,
    }));
  if (!mayWrite) return;
  await session.edit(
    'Store the coalitions',
    (draft) => storeMembership(draft, variable, name, coalitions),
    { announce: `Stored the coalitions as “${name}”.` },
  );
}
