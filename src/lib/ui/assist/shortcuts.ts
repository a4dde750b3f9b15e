import type { Proposing } from './proposing.svelte';

export interface ProposalShortcut {
  readonly keys: readonly string[];
  readonly shown?: string;
  readonly does: string;
  readonly run: (context: { proposing: Proposing; key: string; shift: boolean }) => unknown;
}

/** One for each of the card's first rows. */
export const ROW_KEYS = ['q', 'w', 'e', 'r'];

export const PROPOSAL_SHORTCUTS: readonly ProposalShortcut[] = [
  {
    keys: ['a'],
    does: 'Next proposed passage. With Shift, the previous',
    run: ({ proposing, shift }) => proposing.next(shift ? -1 : 1),
  },
  {
    keys: ['t'],
    does: 'Take the proposal; on a marked passage, Enter does too. With Shift, open it in the form',
    run: ({ proposing, shift }) => proposing.take(shift),
  },
  {
    keys: ROW_KEYS,
    shown: 'Q W E R',
    does: 'The runner-up in the first to fourth row. With Shift, the other one',
    run: ({ proposing, key, shift }) => proposing.card?.step(ROW_KEYS.indexOf(key), shift ? -1 : 1),
  },
  {
    keys: ['b', 'l'],
    shown: 'B L',
    does: 'Add the sentence before, or the later one. With Shift, take it away',
    run: ({ proposing, key, shift }) =>
      proposing.adjust(key === 'b' ? 'start' : 'stop', shift ? -1 : 1),
  },
  {
    keys: ['x'],
    does: 'Dismiss the passage, and go to the next',
    run: ({ proposing }) => proposing.dismiss(),
  },
  {
    keys: ['h'],
    does: 'Show or hide why',
    run: ({ proposing: { showsWhy } }) => (showsWhy.value = !showsWhy.value),
  },
];
