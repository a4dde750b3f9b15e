import { UserError } from '$lib/model/errors';
import type { Session } from '../shell/session.svelte';

/** The merge worker reads the database, so that must hold every edit first. */
export async function storedFirst(session: Session): Promise<void> {
  if (!(await session.flush()))
    throw new UserError('Your last edits are not saved yet. Try again once they are.');
}
