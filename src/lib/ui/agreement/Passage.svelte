<script lang="ts">
  import { textOf } from '$lib/model/queries';
  import type { Id, Span } from '$lib/model/records';
  import { useSession } from '../session/session.svelte';

  /** The text `around` both codings with a few words more, and one of them marked. */
  interface Props {
    document: Id;
    around: Span;
    marked: Span;
  }
  const { document, around, marked }: Props = $props();
  const CONTEXT = 60;
  const session = useSession();
  const text: string = $derived(textOf(session.project, document));
  // The word at each cut goes, and with it any half of a character.
  const before: string = $derived(
    around.start > CONTEXT
      ? text.slice(around.start - CONTEXT, marked.start).replace(/^\S{0,20}/u, '…')
      : text.slice(0, marked.start),
  );
  const after: string = $derived(
    around.stop + CONTEXT < text.length
      ? text.slice(marked.stop, around.stop + CONTEXT).replace(/\S{0,20}$/u, '…')
      : text.slice(marked.stop),
  );
</script>

<blockquote class="quote muted" dir="auto">
  {before}<mark>{text.slice(marked.start, marked.stop)}</mark>{after}
</blockquote>

<style>
  mark {
    background: var(--accent-soft);
    color: var(--text);
    text-decoration: underline var(--accent);
    text-underline-offset: 0.2em;
  }
</style>
