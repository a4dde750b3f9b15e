<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import Highlighter from '@lucide/svelte/icons/highlighter';
  import ListPlus from '@lucide/svelte/icons/list-plus';
  import Pin from '@lucide/svelte/icons/pin';
  import X from '@lucide/svelte/icons/x';
  import type { StatementType } from '$lib/model/records';
  import { formatAnswer } from '$lib/model/values';
  import NextProposal from '../../assist/NextProposal.svelte';
  import IconButton from '../../kit/IconButton.svelte';
  import Menu, { type MenuItem } from '../../kit/Menu.svelte';
  import { useSession } from '../../session/session.svelte';
  import { useCoding } from '../coding.svelte';
  import { useProposing } from '../proposal-host';
  import { keepPassage } from './kept-passage.svelte';

  const session = useSession();
  const coding = useCoding();
  const proposing = useProposing();
  const { pins, state } = coding;
  const kept = keepPassage(coding, '.code-bar');
  const mayAdd: boolean = $derived(session.may('addStatements'));
  const isMainType: boolean = $derived(coding.currentType === coding.mainType);
  const pinned: { label: string; unpin: () => void }[] = $derived([
    ...(isMainType
      ? []
      : [{ label: `${coding.currentType?.label}`, unpin: () => (state.pinnedType = undefined) }]),
    ...pins.of(coding.currentType?.id ?? '').map(({ variable, answer }) => ({
      label: `${variable.name}: ${formatAnswer(answer)}`,
      unpin: () => pins.set(variable.id, undefined),
    })),
  ]);
  const otherTypes: StatementType[] = $derived(
    coding.types.filter((type) => type !== coding.currentType),
  );
  const items: MenuItem[] = $derived([
    ...otherTypes.map((type) => ({
      label: `Code as ${type.label}`,
      disabled: !mayAdd,
      run: () => code(type),
    })),
    {
      label: 'Copy quote',
      hint: 'With its source and date',
      run: () => kept.use((span) => coding.copyQuote(span)),
    },
  ]);

  function code(type?: StatementType): void {
    kept.use((span) => coding.code(type, span));
  }
</script>

<!-- Docked at the foot of the text, where the system's selection menu does not cover it. -->
<div
  class="code-bar"
  role="toolbar"
  tabindex="-1"
  aria-label="Passage"
  onmousedown={(event) => event.preventDefault()}
>
  {#if pinned.length > 0}
    <div class="pins small" role="group" aria-label="Pinned for the next statements">
      {#each pinned as { label, unpin } (label)}
        <button class="button" title="Take the pin off" aria-label="Unpin {label}" onclick={unpin}>
          <Pin /><span class="truncate" dir="auto">{label}</span><X />
        </button>
      {/each}
    </div>
  {/if}
  <button
    class="button quiet"
    title="Select the sentence, then the next (S)"
    onclick={() => coding.selectNext('sentence')}
  >
    Sentence
  </button>
  <button
    class="button quiet"
    title="Select the paragraph, then the next (P)"
    onclick={() => coding.selectNext('paragraph')}
  >
    Paragraph
  </button>
  {#if kept.passage}
    <IconButton
      icon={ListPlus}
      label="Add the next sentence"
      onclick={() => coding.selectNext('sentence', true)}
    />
  {/if}
  <span class={['proposals', { selecting: kept.passage }]}><NextProposal {proposing} /></span>
  <div class="actions">
    {#if !kept.passage}
      <span class="hint muted small truncate">
        {#if mayAdd}Select a passage to code it
        {:else if session.readOnly}This project is open read-only
        {:else}You may not add statements{/if}
      </span>
    {:else if coding.active && coding.mayChange(coding.active)}
      <button
        class="button"
        title="Give the open statement this passage (M)"
        onclick={() => kept.use((span) => coding.moveToSelection(span))}
      >
        Move statement here
      </button>
    {/if}
    <!-- Hidden and not removed: building a menu for each selection would show on a slow tablet. -->
    <div class="types" hidden={!kept.passage}>
      <button
        class="button primary"
        title="Code as {coding.currentType?.label} (Enter)"
        hidden={!mayAdd}
        onclick={() => code()}
      >
        <Highlighter /><span class="truncate">
          Code{isMainType ? '' : `: ${coding.currentType?.label}`}
        </span>
      </button>
      <Menu label="More for this passage" icon={ChevronDown} {items} />
    </div>
  </div>
</div>

<style>
  .code-bar,
  .actions,
  .pins {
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
  .pins {
    width: 100%;
  }
  .pins .button {
    max-width: 18rem;
    padding-inline: var(--space-2);
    border-color: transparent;
    background: var(--accent-soft);
    color: var(--accent);
  }
  .actions {
    flex: 1 1 auto;
    justify-content: end;
    min-width: 0;
  }
  .hint {
    flex: 1;
    width: 0;
    text-align: end;
  }
  .proposals,
  .types:not([hidden]) {
    display: contents;
  }
  .primary {
    min-width: 7rem;
    max-width: 16rem;
  }
  .primary[hidden] {
    display: none;
  }
  @media (width < 34rem) {
    .code-bar {
      gap: var(--space-1) 0;
      padding: var(--space-1);
      font-size: 0.875rem;
    }
    .code-bar > .quiet {
      padding-inline: var(--space-2);
    }
    .actions {
      gap: 0;
    }
    .primary {
      min-width: 0;
      max-width: 9rem;
    }
    .proposals.selecting,
    .primary :global(svg) {
      display: none;
    }
    .hint {
      visibility: hidden;
    }
  }
</style>
