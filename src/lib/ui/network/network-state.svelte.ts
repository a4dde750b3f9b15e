import { untrack } from 'svelte';
import * as v from 'valibot';
import { afterNavigate } from '$app/navigation';
import { navigating } from '$app/state';
import { sameValue } from '$lib/model/stamps/fields';
import type { Id } from '$lib/model/records';
import { choiceOf, fitted, sameChoice, transposed } from '$lib/network/options/choices';
import {
  compactOptions,
  DEFAULT_METHOD,
  methodOf,
  type Method,
  type NetworkOptions,
} from '$lib/network/options/options';
import { DROP_REASONS, type Target } from '$lib/network/results';
import { after } from '../kit/schedule';
import type { Arrangement } from '../picture/arrangement';
import type { Session } from '../session/session.svelte';
import { readAddress, writeAddress } from './address';
import { optionsInAddress, useFilters, type FiltersState } from './filters.svelte';
import { QUESTIONS, type Question } from './options/questions';

export type View = 'picture' | 'matrix';

const TARGET = v.pipe(
  v.string(),
  v.parseJson(),
  v.variant('kind', [
    v.object({ kind: v.literal('cell'), row: v.string(), column: v.string() }),
    v.object({ kind: v.literal('node'), axis: v.picklist(['rows', 'columns']), label: v.string() }),
    v.object({ kind: v.literal('dropped'), reason: v.picklist(DROP_REASONS) }),
  ]),
);

/** What is chosen on the Network screen. It outlives the screen, for as long as the project is open. */
export class NetworkState {
  view: View = $state('picture');
  slice = $state(0);
  /** Whose quotes are on show. */
  target: Target | undefined = $state.raw();
  /** The saved network that these options began from. */
  saved: Id | undefined = $state();
  /** Concepts are variable 1. The shared filters keep actors first, as the Analysis screen needs. */
  transposed = $state(false);
  /** Of the last picture, so that it is the same after a look at the matrix or a document. */
  arrangement: (Arrangement & { readonly revision: number }) | undefined;
  private method: Method = $state.raw({ ...DEFAULT_METHOD, ...QUESTIONS[0].method });

  constructor(readonly filters: FiltersState) {}

  get options(): NetworkOptions {
    const { value } = this.filters;
    return fitted({ ...this.method, ...(this.transposed ? transposed(value) : value) });
  }

  set(patch: Partial<Method>): void {
    const before = this.options;
    this.method = methodOf(fitted({ ...before, ...patch }));
    const differs = (name: keyof Method): boolean => this.method[name] !== before[name];
    if (differs('networkType')) this.target = undefined;
    if (differs('period') || differs('timeWindow')) this.slice = 0;
  }

  ask(question: Question): void {
    this.set(question.method);
    this.transposed = question.transposed;
    this.target = this.saved = undefined;
  }

  reset(): void {
    this.filters.reset();
    this.method = DEFAULT_METHOD;
    this.slice = 0;
    this.ask(QUESTIONS[0]);
  }

  /** Takes over options from a saved network or a file. */
  load(options: NetworkOptions, saved?: Id): void {
    const is = (role: 'variable1' | 'variable2', other: 'variable1' | 'variable2'): boolean =>
      sameChoice(choiceOf(options, role), choiceOf(this.filters.value, other));
    this.transposed = options.networkType === 'onemode' && is('variable1', 'variable2');
    this.filters.set(this.transposed ? transposed(options) : options);
    this.method = methodOf(options);
    this.saved = saved;
    this.slice = 0;
    this.target = undefined;
  }

  readAddress(): void {
    const view = readAddress('view');
    if (view === 'picture' || view === 'matrix') this.view = view;
    const given = optionsInAddress('method');
    if (!given) return;
    if (!sameValue(methodOf(given), this.method)) this.method = methodOf(given);
    this.transposed = readAddress('nodes') === 'concepts';
    this.slice = Math.max(0, Math.trunc(Number(readAddress('slice'))) || 0);
    this.saved = readAddress('saved') ?? undefined;
    const target = v.safeParse(TARGET, readAddress('quotes'));
    this.target = target.success ? target.output : undefined;
  }

  /** An effect that calls this does not follow the slice. */
  address(): Record<string, string | undefined> {
    return {
      method: JSON.stringify(compactOptions(this.method)),
      nodes: this.transposed ? 'concepts' : undefined,
      view: this.view,
      slice: untrack(() => (this.slice > 0 ? String(this.slice) : undefined)),
      saved: this.saved,
      quotes: this.target && JSON.stringify(this.target),
    };
  }
}

const SLIDER_REST_MS = 200;
const bySession = new WeakMap<Session, NetworkState>();

/** Call it while the screen is set up. The state then follows the address, and the address it. */
export function useNetworkState(session: Session): NetworkState {
  const filters = useFilters(session);
  const state = bySession.get(session) ?? new NetworkState(filters);
  bySession.set(session, state);
  untrack(() => state.readAddress());
  afterNavigate(() => {
    state.readAddress();
    writeAddress(state.address());
  });
  $effect(() => writeAddress(state.address()));
  // Dragging the slider changes the slice more often than browsers let a page change its address.
  $effect(() => {
    void state.slice;
    return after(SLIDER_REST_MS, () => navigating.to || writeAddress(state.address()));
  });
  return state;
}
