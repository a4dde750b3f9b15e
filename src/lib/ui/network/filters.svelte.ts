import { untrack } from 'svelte';
import { afterNavigate } from '$app/navigation';
import { UserError } from '$lib/model/errors';
import { sameValue } from '$lib/model/stamps/fields';
import { startingFilters } from '$lib/network/options/choices';
import { ColumnCache } from '$lib/network/statements/columns';
import {
  compactOptions,
  filtersOf,
  type Filters,
  type NetworkOptions,
} from '$lib/network/options/options';
import { parseOptions } from '$lib/network/options/parse-options';
import { toasts } from '../kit/toasts.svelte';
import type { Session } from '../session/session.svelte';
import { readAddress, writeAddress } from './address';

const PARAMETER = 'filters';
const bySession = new WeakMap<Session, FiltersState>();

/** Options from the address; undefined if there are none, or if they are refused, which is said. */
export function optionsInAddress(parameter: string): NetworkOptions | undefined {
  const text = readAddress(parameter);
  try {
    return text === null ? undefined : parseOptions(JSON.parse(text));
  } catch (error) {
    const cause = error instanceof UserError ? error.message : 'It may have been cut off.';
    toasts.showError(new UserError(`The options in this address were not used. ${cause}`));
    return undefined;
  }
}

/** The filters that the Network and Analysis screens share. Get them with `useFilters`. */
export class FiltersState {
  /** Plain data that can be posted to a worker. */
  value: Filters;
  /** For the counts in the form. */
  readonly columns = new ColumnCache();

  constructor(private readonly session: Session) {
    this.value = $state.raw(startingFilters(session.project));
  }

  /** Keeps the identity of `value` if nothing changes, so that nothing is computed again. */
  set(patch: Partial<Filters>): void {
    const next = filtersOf({ ...this.value, ...patch });
    if (!sameValue(next, this.value)) this.value = next;
  }

  reset(): void {
    this.set(startingFilters(this.session.project));
  }
}

/** Call it while a screen is set up. The filters then follow the address, and the address them. */
export function useFilters(session: Session): FiltersState {
  const filters = bySession.get(session) ?? new FiltersState(session);
  bySession.set(session, filters);
  const write = (): void =>
    writeAddress({ [PARAMETER]: JSON.stringify(compactOptions(filters.value)) });
  // An address without filters comes from the other screen or from a tab: the present ones stay.
  const read = (): void => filters.set(optionsInAddress(PARAMETER) ?? {});
  untrack(read);
  afterNavigate(() => {
    read();
    write();
  });
  $effect(write);
  return filters;
}
