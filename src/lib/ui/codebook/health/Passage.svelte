<script lang="ts">
  import { quoteOf } from '$lib/model/queries';
  import type { DocumentRecord, Statement } from '$lib/model/records';
  import { formatDate } from '$lib/model/time';
  import { excerpt } from '$lib/model/text/words';
  import { statementLink } from '../../session/links';
  import { useSession } from '../../session/session.svelte';

  const { statement, note }: { statement: Statement; note?: string } = $props();
  const session = useSession();
  const source: DocumentRecord | undefined = $derived(
    session.project.documents.get(statement.document),
  );
</script>

<div>
  <blockquote class="quote" dir="auto">
    {excerpt(quoteOf(session.project, statement), 240)}
  </blockquote>
  {#if source}
    <p class="small muted">
      {#if note}<strong><bdi>{note}</bdi></strong> ·{/if}
      <a href={statementLink(session.id, statement)}><bdi>{source.title || 'Untitled'}</bdi></a>
      · <time>{formatDate(source.date)}</time> ·
      <bdi>{session.project.coders.get(statement.coder)?.name}</bdi>
    </p>
  {/if}
</div>

<style>
  div {
    min-width: 0;
  }
  :global(.row) > div {
    flex: 1 1 14rem;
  }
  p {
    padding-inline-start: calc(var(--space-3) + 2px);
  }
  time {
    white-space: nowrap;
  }
</style>
