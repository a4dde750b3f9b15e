import type { CodedPassage } from '$lib/model/double-coding/final-coding';
import type { Session } from '../../session/session.svelte';

export const LISTS = {
  values: { label: 'Different values', none: 'No different values are left to settle' },
  passages: { label: 'Not coded by all', none: 'No passage is left that only some coded' },
  settled: { label: 'Settled', none: 'Nothing has been settled yet' },
} as const;
export type List = keyof typeof LISTS;

export function listOf({ status, codings }: CodedPassage): List | undefined {
  if (status !== 'open') return status === 'settled' ? 'settled' : undefined;
  return codings.length > 1 ? 'values' : 'passages';
}

/** Where the lead is in settling. It outlives a visit to the document. */
class Place {
  list: List | undefined = $state();
  readonly indexes: Record<List, number> = $state({ values: 0, passages: 0, settled: 0 });
}

const bySession = new WeakMap<Session, Place>();

export function placeIn(session: Session): Place {
  const place = bySession.get(session) ?? new Place();
  bySession.set(session, place);
  return place;
}
