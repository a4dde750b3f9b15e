<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import Highlighter from '@lucide/svelte/icons/highlighter';
  import ListPlus from '@lucide/svelte/icons/list-plus';
  import type { Span, StatementType } from '$lib/model/records';
  import IconButton from '../../kit/IconButton.svelte';
  import Menu from '../../kit/Menu.svelte';
  import { useSession } from '../../session/session.svelte';
  import { useCoding } from '../coding.svelte';

  const session = useSession();
  const coding = useCoding();
  /** On iOS a tap on a button clears the selection before the click arrives. */
  let pressedWith: Span | undefined = $state.raw();
  const passage: Span | undefined = $derived(coding.passage ?? pressedWith);

  function withPassage(act: (passage: Span | undefined) => unknown): void {
    act(passage);
    pressedWith = undefined;
  }

  function code(type?: StatementType): void {
    withPassage((span) => coding.code(type, span));
  }
</script>

<svelte:document
  onpointerdown={({ target }) =>
    (pressedWith = target instanceof Element && target.closest('.code-bar') ? passage : undefined)}
  onkeydown={() => (pressedWith = undefined)}
/>

<!-- Docked at the foot of the text, where the system's selection menu does not cover it. -->
<div
  class="code-bar"
  role="toolbar"
  tabindex="-1"
  aria-label="Passage"
  onmousedown={(event) => event.preventDefault()}
>
  <button
    class="button quiet"
    title="Select the sentence, then the next (S)"
    onclick={() => coding.select('sentence')}
  >
    Sentence
  </button>
  <button
    class="button quiet"
    title="Select the paragraph, then the next (P)"
    onclick={() => coding.select('paragraph')}
  >
    Paragraph
  </button>
  {#if passage}
    <IconButton
      icon={ListPlus}
      label="Add the next sentence"
      onclick={() => coding.select('sentence', true)}
    />
  {/if}
  <div class="actions">
    {#if !session.may('addStatements') && !passage}
      <span class="muted small">
        {session.readOnly ? 'This project is open read-only' : 'You may not add statements'}
      </span>
    {:else if !passage}
      <span class="muted small">Select a passage to code it</span>
    {:else if coding.active && coding.mayChange(coding.active)}
      <button
        class="button"
        title="Give the open statement this passage (M)"
        onclick={() => withPassage((span) => coding.moveToSelection(span))}
      >
        Move statement here
      </button>
    {/if}
    <!-- Hidden and not removed: building a menu for each selection would show on a slow tablet. -->
    <div class="types" hidden={!passage || !session.may('addStatements')}>
      <button
        class="button primary"
        title="Code as {coding.currentType?.label} (Enter)"
        onclick={() => code()}
      >
        <Highlighter /><span class="truncate">
          Code{coding.currentType === coding.types[0] ? '' : `: ${coding.currentType?.label}`}
        </span>
      </button>
      {#if coding.types.length > 1}
        <Menu
          label="Code as another type"
          icon={ChevronDown}
          items={coding.types.map((type) => ({ label: type.label, run: () => code(type) }))}
        />
      {/if}
    </div>
  </div>
</div>

<style>
  .code-bar,
  .actions {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-1);
    align-items: center;
  }
  .code-bar {
    padding: var(--space-2) var(--space-3);
    border-top: 1px solid var(--border);
    outline: none;
  }
  .actions {
    flex: 1 1 auto;
    justify-content: end;
  }
  .types:not([hidden]) {
    display: contents;
  }
  .primary {
    min-width: 7rem;
    max-width: 16rem;
  }
</style>
