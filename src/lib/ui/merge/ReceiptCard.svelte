<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { counted } from '$lib/model/text/words';
  import IconButton from '../kit/IconButton.svelte';
  import { useSession } from '../session/session.svelte';
  import ChangeTables from './ChangeTables.svelte';
  import { inbox, type Receipt } from '../opening/inbox.svelte';

  const { receipt }: { receipt: Receipt } = $props();
  const session = useSession();
  const { conflicts } = $derived(receipt.preview);

  $effect(() => {
    if (session.undoStack.nextRedo === receipt.label) inbox.dismiss(receipt);
  });
</script>

<section class="card stack" aria-label="Report on {receipt.name}">
  <div class="row">
    <h2 class="grow">What <bdi>{receipt.name}</bdi> brought</h2>
    <IconButton icon={X} label="Dismiss this report" onclick={() => inbox.dismiss(receipt)} />
  </div>
  <ChangeTables preview={receipt.preview} linkTo={session.id} />
  {#if conflicts.length > 0}<p>It opened {counted(conflicts.length, 'conflict')}.</p>{/if}
</section>
