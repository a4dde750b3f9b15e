import { on } from 'svelte/events';
import type { Span } from '$lib/model/records';
import type { Coding } from '../coding.svelte';

export interface KeptPassage {
  readonly passage: Span | undefined;
  /** Acts on the passage, if there is one, and lets it go. */
  use(act: (passage: Span) => unknown): void;
}

/**
 * The selected passage, for buttons that act on it: on iOS a tap on a button clears the selection
 * before the click arrives. Call it while a component starts; `buttons` is a CSS selector.
 */
export function keepPassage(coding: Coding, buttons: string): KeptPassage {
  let pressedWith: Span | undefined = $state.raw();
  const passage = $derived(coding.passage ?? pressedWith);
  $effect(() =>
    on(document, 'pointerdown', ({ target }) => {
      pressedWith = target instanceof Element && target.closest(buttons) ? passage : undefined;
    }),
  );
  $effect(() => on(document, 'keydown', () => (pressedWith = undefined)));
  $effect(() => {
    void [coding.documentId, coding.statements];
    pressedWith = undefined;
  });
  return {
    get passage(): Span | undefined {
      return passage;
    },
    use(act): void {
      if (passage) act(passage);
      pressedWith = undefined;
    },
  };
}
