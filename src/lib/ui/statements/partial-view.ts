import { isPartialCopy } from '$lib/model/team/assignments';
import type { Session } from '../session/session.svelte';

/** Whether statements may exist that the coder cannot count: hidden from them, or not in this copy. */
export function seesOnlyPart(session: Session): boolean {
  return session.project !== session.whole || isPartialCopy(session.whole);
}
