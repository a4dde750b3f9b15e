<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { counted } from '$lib/model/text/words';
  import SaveFileButton from '../saving/SaveFileButton.svelte';
  import { useSafekeeping } from './safekeeping.svelte';
  import { dayInWords } from '../kit/words';

  const keeping = useSafekeeping();
  const at: number | undefined = $derived(keeping.row?.backup?.at);
  const last: string = $derived(
    at === undefined ? 'No file yet' : `Saved ${dayInWords(at, keeping.now)}`,
  );
  const tone: string = $derived(keeping.backupDue ? 'due' : 'muted');
</script>

<SaveFileButton look="quiet" title="Save the project as a .dna file, which is your backup">
  {#if keeping.backupDue}<span class="due icon"><TriangleAlert /></span>{:else}<Download />{/if}
  <span class="lines" data-testid="backup-status">
    <span>
      Save file
      {#if keeping.changes > 0}<span class={['state', tone]}>
          · {counted(keeping.changes, 'change')}
        </span>{/if}
    </span>
    <span class={['state', tone]}>{last}</span>
  </span>
</SaveFileButton>

<style>
  .lines {
    display: flex;
    flex-direction: column;
    font-size: var(--text-small);
    line-height: 1.2;
    text-align: start;
  }
  .state {
    font-size: 0.75rem;
    font-weight: 400;
    font-variant-numeric: tabular-nums;
  }
  .icon {
    display: flex;
  }
  .due {
    color: var(--warning);
  }
  @media (width < 40rem) {
    .lines {
      position: absolute;
      opacity: 0;
      pointer-events: none;
    }
  }
</style>
