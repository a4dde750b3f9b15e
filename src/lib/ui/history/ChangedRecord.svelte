<script lang="ts">
  import type { WriteInWords } from '$lib/model/history';
  import { findLive, type Ref } from '$lib/model/project';
  import type { Item, Kind } from '$lib/model/records';
  import { documentLink, screenLink, statementLink } from '../session/links';
  import { useSession } from '../session/session.svelte';
  import { entityLink } from '../session/statements-link';

  const { described }: { described: WriteInWords } = $props();
  const session = useSession();
  const href: string | undefined = $derived(placeOf(described.item));

  /** Where the record is shown, for as long as it exists. */
  function placeOf({ kind, record }: Item): string | undefined {
    const { id, project } = session;
    if (kind === 'entities' && record.redirect && project.entities.has(record.redirect))
      return entityLink(id, { ...record, id: record.redirect });
    if (!findLive(project, kind, record as Ref<Kind>)) return undefined;
    switch (kind) {
      case 'statements':
        return statementLink(id, record);
      case 'documents':
      case 'texts':
        return documentLink(id, record.id);
      case 'entities':
        return entityLink(id, record);
      case 'attributes':
        return screenLink('codebook', id, { variable: record.variable });
      case 'statementTypes':
      case 'variables':
        return screenLink('codebook', id, { view: 'types' });
      case 'memos':
        return screenLink('codebook', id, { view: 'memos' });
      case 'coders':
        return screenLink('team', id);
      default:
        return undefined;
    }
  }
</script>

{#snippet value(text: string)}
  {#if text === ''}<em>empty</em>{:else}<bdi>{text}</bdi>{/if}
{/snippet}

<div class="record small">
  <p>
    <span class="action muted">{described.action}</span>
    {#if href}<a {href}><bdi>{described.name}</bdi></a>{:else}<bdi>{described.name}</bdi>{/if}
  </p>
  {#each described.fields as { label, before, after }, index (index)}
    <p>
      <span class="muted"><bdi>{label}</bdi>:</span>
      {#if before !== undefined}<del>{@render value(before)}</del>{/if}
      {#if before !== undefined && after !== undefined}→{/if}
      {#if after !== undefined}<ins>{@render value(after)}</ins>{/if}
    </p>
  {/each}
</div>

<style>
  .record {
    padding-inline-start: var(--space-3);
    border-inline-start: 2px solid var(--border);
  }
  .action {
    text-transform: capitalize;
  }
  del {
    color: var(--muted);
  }
  ins {
    text-decoration: none;
  }
</style>
