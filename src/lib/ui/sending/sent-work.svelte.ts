import type { Id } from '$lib/model/records';
import { assignmentsOf } from '$lib/model/team/assignments';
import { workSince, type NewWork, type VersionVector } from '$lib/model/team/progress';
import { counted } from '$lib/model/text/words';
import { Preference } from '../kit/preference.svelte';
import type { Session } from '../session/session.svelte';

/** By project and coder: the changes in the last reply that left this device. */
const lastSent = new Preference<Readonly<Record<string, VersionVector>>>('sent', {});

export function noteSent(project: Id, coder: Id, changes: VersionVector): void {
  lastSent.value = { ...lastSent.value, [`${project}/${coder}`]: changes };
}

/** The coder's work that is in no reply from this device, and that the lead did not have before. */
export function unsentWork({ id, whole }: Session, coder: Id): NewWork {
  const received = assignmentsOf(whole, coder).map((each) => each.received);
  return workSince(whole, coder, [lastSent.value[`${id}/${coder}`] ?? {}, ...received]);
}

/** `3 statements and 1 other change`, or undefined if there is none. */
export function workInWords({ statements, other }: NewWork): string | undefined {
  const parts = [
    ...(statements > 0 ? [counted(statements, 'statement')] : []),
    ...(other > 0 ? [counted(other, statements > 0 ? 'other change' : 'change')] : []),
  ];
  return parts.join(' and ') || undefined;
}
