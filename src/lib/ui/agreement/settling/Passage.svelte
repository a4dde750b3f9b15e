<script lang="ts">
  import { textOf } from '$lib/model/queries';
  import type { Id, Span } from '$lib/model/records';
  import { useSession } from '../../session/session.svelte';
  import { contextOf, coveringSpan } from '../context';

  /** The passages in their context. What all of them cover is marked more strongly. */
  const { document, spans }: { document: Id; spans: readonly Span[] } = $props();
  const STEP = 200;
  const session = useSession();
  let reach = $state(STEP);
  const text: string = $derived(textOf(session.project, document));
  const whole: Span = $derived(coveringSpan(spans));
  const { before, after } = $derived(contextOf(text, whole, reach));
  const pieces: { words: string; byAll: boolean }[] = $derived.by(() => {
    const cuts = [...new Set(spans.flatMap(({ start, stop }) => [start, stop]))].sort(
      (a, b) => a - b,
    );
    return cuts.slice(1).map((to, at) => ({
      words: text.slice(cuts[at], to),
      byAll: spans.every(({ start, stop }) => start <= cuts[at] && to <= stop),
    }));
  });
</script>

<blockquote class="quote muted" dir="auto">
  {before}{#each pieces as { words, byAll }, at (at)}<mark class:byAll>{words}</mark>{/each}{after}
</blockquote>
{#if whole.start > reach || whole.stop + reach < text.length}
  <button type="button" class="button quiet small" onclick={() => (reach *= 3)}>
    More context
  </button>
{/if}

<style>
  blockquote {
    line-height: 1.55;
    overflow-wrap: anywhere;
  }
  mark {
    background: none;
    color: var(--text);
    text-decoration: underline dotted var(--accent) 2px;
    text-underline-offset: 0.2em;
  }
  .byAll {
    background: var(--accent-soft);
    text-decoration: none;
  }
  button {
    align-self: start;
  }
</style>
