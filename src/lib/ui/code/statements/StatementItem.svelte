<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import X from '@lucide/svelte/icons/x';
  import type { Project } from '$lib/model/project';
  import { quoteOf } from '$lib/model/queries';
  import type { Statement } from '$lib/model/records';
  import { excerpt } from '$lib/model/text/words';
  import { useCoding } from '../coding.svelte';
  import { summaryOf } from './summary';

  const { statement, project }: { statement: Statement; project: Project } = $props();
  const coding = useCoding();
  const { who, what, stance, note } = $derived(summaryOf(project, statement));
</script>

<button
  aria-current={statement.id === coding.activeId}
  class:onScreen={coding.isOnScreen(statement)}
  style:--colour={coding.shadeOf(statement).colour}
  onclick={() => coding.show(statement)}
>
  {#if who}<strong dir="auto">{who}</strong>{/if}
  {#if what}
    <span class="what">
      {#if stance}
        <span
          class={stance.yes ? 'yes' : 'no'}
          role="img"
          aria-label="{stance.name}: {stance.yes ? 'yes' : 'no'}"
          title="{stance.name}: {stance.yes ? 'yes' : 'no'}"
        >
          {#if stance.yes}<Check />{:else}<X />{/if}
        </span>
      {/if}
      <span dir="auto">{what}</span>
    </span>
  {:else if !who}
    <em class="muted">No values yet</em>
  {/if}
  {#if note}<span class="badge {note}">{note === 'unsure' ? 'Unsure' : 'Memo'}</span>{/if}
  <span class="passage muted" dir="auto">
    {excerpt(quoteOf(project, statement), 110)}
  </span>
</button>

<style>
  button {
    --stripe: color-mix(in srgb, var(--colour) 75%, var(--muted));
    display: grid;
    gap: 0.125rem;
    width: 100%;
    min-height: var(--control);
    padding: var(--space-2) var(--space-4);
    border: 0;
    border-bottom: 1px solid var(--border);
    outline-offset: -2px;
    background: linear-gradient(var(--stripe), var(--stripe)) 0.375rem 50% / 3px
      calc(100% - var(--space-4)) no-repeat;
    font-size: var(--text-small);
    text-align: start;
    overflow-wrap: anywhere;
    cursor: pointer;
  }
  button.onScreen {
    background-color: var(--surface);
  }
  .badge {
    justify-self: start;
  }
  .unsure {
    background: var(--warning-soft);
    color: var(--warning);
  }
  button:hover {
    background-color: var(--hover);
  }
  button[aria-current='true'] {
    background-color: var(--accent-soft);
  }
  strong {
    font-weight: 620;
  }
  .what {
    display: flex;
    gap: var(--space-1);
  }
  .yes {
    display: flex;
    color: var(--agree);
  }
  .no {
    display: flex;
    color: var(--disagree);
  }
  .passage {
    font-family: var(--font-reading);
  }
</style>
