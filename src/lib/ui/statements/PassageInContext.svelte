<script lang="ts">
  import { sourceOf } from '$lib/model/citation';
  import { textOf } from '$lib/model/queries';
  import type { Statement } from '$lib/model/records';
  import { useSession } from '../session/session.svelte';

  /** Characters shown on each side of the passage. */
  const CONTEXT = 900;

  const { statement }: { statement: Statement } = $props();
  const session = useSession();
  const text: string = $derived(textOf(session.project, statement.document));
  // The cut words at both ends are dropped, where the script has spaces.
  const before: string = $derived(
    statement.start > CONTEXT
      ? text
          .slice(statement.start - CONTEXT, statement.start)
          .replace(/^(\S{0,30}\s|[\udc00-\udfff])?/, '… ')
      : text.slice(0, statement.start),
  );
  const after: string = $derived(
    statement.stop + CONTEXT < text.length
      ? `${text.slice(statement.stop, statement.stop + CONTEXT).replace(/(\s\S{0,30}|[\ud800-\udbff])$/, '')} …`
      : text.slice(statement.stop),
  );

  function showPassage(mark: HTMLElement): void {
    const box = mark.parentElement;
    const spare = (box?.clientHeight ?? 0) - mark.offsetHeight;
    box?.scrollTo({ top: mark.offsetTop - Math.max(spare / 2, 16) });
  }
</script>

{#key statement.id}
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <div class="text" role="region" aria-label="The passage in its context" tabindex="0">
    {before}<mark {@attach showPassage}>{text.slice(statement.start, statement.stop)}</mark>{after}
  </div>
{/key}
<p class="small muted"><bdi>{sourceOf(session.project, statement)}</bdi></p>

<style>
  .text {
    position: relative;
    flex: none;
    height: min(20rem, 34dvh);
    padding: var(--space-2) var(--space-3);
    overflow: auto;
    border-radius: var(--radius);
    background: var(--page);
    color: var(--muted);
    font-family: var(--font-reading);
    line-height: 1.55;
    white-space: pre-line;
    unicode-bidi: plaintext;
  }
  mark {
    background: var(--warning-soft);
    color: var(--text);
    text-decoration: underline var(--warning);
    text-underline-offset: 0.2em;
  }
</style>
