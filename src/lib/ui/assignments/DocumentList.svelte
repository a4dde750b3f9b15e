<script lang="ts">
  import type { Id } from '$lib/model/records';
  import { documentLink } from '../session/links';
  import { useSession } from '../session/session.svelte';

  /** A line that opens into a list of documents. */
  interface Props {
    summary: string;
    documents: readonly Id[];
    /** A few words to show behind a title. */
    noteOf?: (document: Id) => string;
    /** Inside a dialog, a link would drop its choices. */
    linked?: boolean;
    open?: boolean;
  }
  let { summary, documents, noteOf, linked = false, open = $bindable(false) }: Props = $props();
  const session = useSession();
</script>

<details bind:open>
  <summary>{summary}</summary>
  {#if open}
    <!-- svelte-ignore a11y_no_noninteractive_tabindex (It scrolls, also by keyboard.) -->
    <ul class="plain-list" tabindex={linked ? undefined : 0}>
      {#each documents as id (id)}
        {@const title = session.project.documents.get(id)?.title || 'Untitled'}
        <li>
          {#if linked}<a href={documentLink(session.id, id)} dir="auto">{title}</a>
          {:else}<bdi>{title}</bdi>{/if}
          <span class="small muted">{noteOf?.(id)}</span>
        </li>
      {/each}
    </ul>
  {/if}
</details>

<style>
  summary {
    width: fit-content;
    padding-block: var(--space-1);
    cursor: pointer;
  }
  ul {
    max-height: 20rem;
    margin: 0;
    padding-inline-start: var(--space-4);
    overflow: auto;
  }
  li {
    display: flex;
    gap: var(--space-3);
    align-items: baseline;
    justify-content: space-between;
    padding-block: var(--space-1);
    overflow-wrap: anywhere;
  }
  span {
    flex: none;
  }
  @media (pointer: coarse) {
    summary,
    a {
      padding-block: var(--space-2);
    }
  }
</style>
