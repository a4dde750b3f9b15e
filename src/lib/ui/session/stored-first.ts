import { UserError } from '$lib/model/errors';
import type { Session } from './session.svelte';

/** Workers read the database, and would leave out without a word the edits that it lacks. */
export async function storedFirst(session: Session): Promise<void> {
  if (!(await session.flush()))
    throw new UserError('Your last edits are not saved yet. Try again once they are.');
}
