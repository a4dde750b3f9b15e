<script lang="ts">
  import { onDestroy } from 'svelte';
  import { useSession } from '../session/session.svelte';
  import ArrivalCard from './ArrivalCard.svelte';
  import ConflictList from './ConflictList.svelte';
  import FileChooser from './FileChooser.svelte';
  import { inbox, type Arrival, type Receipt } from '../opening/inbox.svelte';
  import { Merging } from './merging.svelte';
  import ReceiptCard from './ReceiptCard.svelte';

  const session = useSession();
  const merging = new Merging(session);
  onDestroy(() => merging.close());

  const waiting: Arrival[] = $derived(inbox.for(session.id));
  const next: Arrival | undefined = $derived(waiting[0]);
  const receipts: Receipt[] = $derived(
    inbox.receipts.filter(({ into, coder }) => into === session.id && coder === session.coder?.id),
  );
</script>

{#if next}
  {#key next}<ArrivalCard arrival={next} more={waiting.length - 1} {merging} />{/key}
{:else}
  <FileChooser />
{/if}
{#each receipts as receipt (receipt)}<ReceiptCard {receipt} />{/each}
{#if !next}<ConflictList {merging} />{/if}
