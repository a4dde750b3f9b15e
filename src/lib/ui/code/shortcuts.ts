import type { Proposing } from '../assist/proposing.svelte';
import { PROPOSAL_SHORTCUTS } from '../assist/shortcuts';
import { hasCommandKey, isTyping, keyOf } from '../kit/keys';
import type { Coding } from './coding.svelte';
import type { Search } from './search/search.svelte';

/** What the keys act on. */
interface Screen {
  readonly coding: Coding;
  readonly search: Search;
  readonly proposing: Proposing;
}

interface Shortcut {
  /** Values of `KeyboardEvent.key`, letters in lower case. */
  readonly keys: readonly string[];
  /** How the sheet writes the keys, where that differs. */
  readonly shown?: string;
  readonly does: string;
  readonly run: (context: Screen & { key: string; shift: boolean }) => unknown;
}

export const SHORTCUTS: Readonly<Record<string, readonly Shortcut[]>> = {
  Passages: [
    {
      keys: ['s'],
      does: 'Select the sentence, then the next. With Shift, add the next',
      run: ({ coding, shift }) => coding.selectNext('sentence', shift),
    },
    {
      keys: ['p'],
      does: 'The same by paragraph',
      run: ({ coding, shift }) => coding.selectNext('paragraph', shift),
    },
    {
      keys: ['Enter'],
      does: 'Code the selection, or edit the statement at the caret',
      run: codeOrEdit,
    },
    {
      keys: [...'123456789'],
      shown: '1–9',
      does: 'Code the selection as the first to ninth statement type',
      run: ({ coding, key }) =>
        coding.types[Number(key) - 1] && coding.code(coding.types[Number(key) - 1]),
    },
    {
      keys: ['y'],
      does: 'Copy the selection or the open statement as a quote, with its source',
      run: ({ coding }) => coding.copyQuote(),
    },
  ],
  Proposals: PROPOSAL_SHORTCUTS,
  Statements: [
    { keys: ['j'], does: 'Next statement', run: ({ coding }) => coding.step(1) },
    { keys: ['k'], does: 'Previous statement', run: ({ coding }) => coding.step(-1) },
    {
      keys: ['m'],
      does: 'Move the open statement to the selection',
      run: ({ coding }) => coding.moveToSelection(),
    },
    { keys: ['c'], does: 'Duplicate the open statement', run: ({ coding }) => coding.duplicate() },
    {
      keys: ['o'],
      does: 'Write a memo on the open statement, or else on the document',
      run: ({ coding }) => coding.beginMemo('memo'),
    },
    {
      keys: ['u'],
      does: 'Flag the open statement as Unsure, with a question',
      run: ({ coding }) => coding.active && coding.beginMemo('question'),
    },
    {
      keys: ['i'],
      does: 'Show the codebook, at the open statement’s concept',
      run: ({ coding }) => coding.lookUp(),
    },
    {
      keys: ['Delete', 'Backspace'],
      shown: 'Delete',
      does: 'Delete the open statement',
      run: ({ coding }) => coding.remove(),
    },
    {
      keys: ['Escape'],
      shown: 'Esc',
      does: 'Close the form',
      run: ({ coding }) => coding.closeForm(),
    },
  ],
  Documents: [
    {
      keys: ['d'],
      does: 'Mark as done, or take the mark off',
      run: ({ coding }) => coding.toggleDone(),
    },
    { keys: ['n'], does: 'Next document not yet done', run: ({ coding }) => coding.openNextToDo() },
    {
      keys: [',', '.'],
      shown: ', .',
      does: 'Previous and next document',
      run: ({ coding, key }) => coding.openNeighbour(key === '.' ? 1 : -1),
    },
    { keys: ['f', '/'], shown: 'F', does: 'Search', run: ({ search }) => search.begin() },
    {
      keys: ['g'],
      does: 'Select the next search hit. With Shift, the previous',
      run: ({ search, shift }) => search.step(shift ? -1 : 1),
    },
    {
      keys: ['?'],
      does: 'Show these shortcuts',
      run: ({ coding }) => (coding.dialog = 'shortcuts'),
    },
  ],
};

/** Keys that the form and the header handle themselves. */
export const FORM_KEYS: readonly (readonly [keys: string, does: string])[] = [
  ['Enter', 'Take the marked value and go to the next field; after the last, back to the text'],
  ['↑ ↓', 'Move through the list of values'],
  ['Tab', 'Like Enter once you have typed; otherwise go on without a value'],
  ['Y N', 'Answer yes or no'],
  ['Alt P', 'Pin the field’s value for the next statements, or take the pin off'],
  ['Ctrl Enter', 'Back to the text from any field'],
  ['Ctrl Z', 'Undo the last step. With Shift, redo'],
];

function codeOrEdit({ coding, proposing }: Screen): unknown {
  if (proposing.takesEnter) return proposing.take();
  if (coding.passage) return coding.code();
  const statement = coding.active ?? coding.statementAt(coding.selection.start);
  return statement && coding.edit(statement);
}

export function runShortcut(event: KeyboardEvent, screen: Screen): void {
  const pressed = keyOf(event);
  const key = pressed.length === 1 ? pressed.toLowerCase() : pressed;
  const target = event.target instanceof Element ? event.target : undefined;
  // The browser's own search sees only the part of a long text that is on screen.
  if (hasCommandKey(event) && key === 'f' && !target?.closest('dialog')) {
    event.preventDefault();
    return screen.search.begin();
  }
  const belongsToControl = key === 'Enter' && target?.closest('a, button, input, summary');
  if (event.ctrlKey || event.metaKey || event.altKey || isTyping(event) || belongsToControl) return;
  // Letters meant for the form must not act as commands.
  if (target?.closest('[data-form-fields]')) return;
  const shortcut = Object.values(SHORTCUTS)
    .flat()
    .find(({ keys }) => keys.includes(key));
  if (!shortcut) return;
  event.preventDefault();
  shortcut.run({ ...screen, key, shift: event.shiftKey });
}
