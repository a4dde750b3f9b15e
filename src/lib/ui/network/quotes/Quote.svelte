<script lang="ts">
  import { quoteOf } from '$lib/model/queries';
  import type { DocumentRecord, Statement, Value } from '$lib/model/records';
  import { formatDate } from '$lib/model/time';
  import { excerpt } from '$lib/model/text/words';
  import { statementLink } from '../../session/links';
  import { useSession } from '../../session/session.svelte';
  import type { RoleReader } from './quotes';
  import Stance from '../../kit/Stance.svelte';

  interface Props {
    statement: Statement;
    read: RoleReader;
    /** What the group's heading already says. */
    heading: string;
  }
  const { statement, read, heading }: Props = $props();
  const LONGEST = 420;
  const session = useSession();
  const source: DocumentRecord | undefined = $derived(
    session.project.documents.get(statement.document),
  );
  const stance: Value | undefined = $derived(read(statement, 'qualifier'));
  const names: string = $derived(
    [read(statement, 'variable1'), read(statement, 'variable2')]
      .filter((name) => name && name !== heading)
      .join(' · '),
  );
</script>

<li>
  <p class="row small">
    {#if names}<strong dir="auto">{names}</strong>{/if}
    {#if stance !== undefined}<Stance answer={stance} />{/if}
  </p>
  <blockquote class="quote" dir="auto">
    {excerpt(quoteOf(session.project, statement), LONGEST)}
  </blockquote>
  {#if source}
    <a
      class="small"
      href={statementLink(session.id, statement)}
      title="Open this passage in its document"
    >
      <span>{formatDate(source.date)} ·&nbsp;</span><bdi class="truncate">
        {source.title || 'Untitled'}
      </bdi>
    </a>
  {/if}
</li>

<style>
  li {
    display: flex;
    flex-direction: column;
    gap: var(--space-1);
  }
  strong {
    min-width: 0;
    font-weight: 600;
  }
  a {
    display: flex;
    align-items: center;
    align-self: start;
    max-width: 100%;
    min-height: calc(var(--control) - var(--space-2));
  }
  span {
    flex: none;
  }
  @media (any-pointer: coarse) {
    a {
      min-height: var(--control);
    }
  }
</style>
