<script lang="ts">
  import { untrack } from 'svelte';
  import Segmented from '../kit/Segmented.svelte';
  import { useSession } from '../session/session.svelte';
  import DocumentChooser from './DocumentChooser.svelte';
  import { inbox, type Arrival } from '../opening/inbox.svelte';
  import MappingTables from './MappingTables.svelte';
  import { UnrelatedImport, type Scope } from './unrelated.svelte';

  const { arrival }: { arrival: Arrival } = $props();
  const session = useSession();
  const choices = untrack(() => new UnrelatedImport(session, arrival));
  const SCOPES: readonly { value: Scope; label: string }[] = [
    { value: 'coded', label: 'Documents and statements' },
    { value: 'documents', label: 'Documents only' },
    { value: 'codebook', label: 'Codebook only' },
  ];
</script>

<p class="muted">
  This file is from another project. Choose what to copy from it, and say what goes where.
</p>
<div class="row">
  <Segmented label="What to take" options={SCOPES} bind:value={choices.scope} />
</div>
{#if choices.scope !== 'codebook'}
  <div class="stack">
    <DocumentChooser project={arrival.project} bind:chosen={choices.chosen} />
  </div>
{/if}
<MappingTables {choices} />
<div class="row">
  <button
    class="button primary"
    disabled={choices.obstacle !== undefined || choices.busy || session.readOnly}
    onclick={() => choices.apply()}
  >
    Add to this project
  </button>
  <button class="button" onclick={() => inbox.remove(arrival)}>Cancel</button>
  <p class="muted" role="status">{choices.obstacle}</p>
</div>
