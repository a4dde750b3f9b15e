<script lang="ts">
  import type { Passage } from '$lib/assist/precedents';
  import { textOf } from '$lib/model/queries';
  import type { DocumentRecord } from '$lib/model/records';
  import { excerpt } from '$lib/model/text/words';
  import { formatDate } from '$lib/model/time';
  import { documentLink } from '../session/links';
  import { useSession } from '../session/session.svelte';

  interface Props {
    passage: Passage;
    length?: number;
    onfollow?: () => void;
  }
  const { passage, length = 300, onfollow }: Props = $props();
  const session = useSession();
  const source: DocumentRecord | undefined = $derived(
    session.project.documents.get(passage.document),
  );
</script>

{#if source}
  <figure class="quote">
    <blockquote dir="auto">
      {excerpt(textOf(session.project, source.id).slice(passage.start, passage.stop), length)}
    </blockquote>
    <figcaption class="small muted">
      <a href={documentLink(session.id, source.id, passage)} onclick={onfollow}>
        <bdi>{source.title || 'Untitled'}</bdi>
      </a>
      · <time>{formatDate(source.date)}</time>
    </figcaption>
  </figure>
{/if}

<style>
  figure,
  blockquote {
    margin: 0;
  }
  figcaption {
    font-family: var(--font);
  }
</style>
