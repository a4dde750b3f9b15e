<script lang="ts">
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import CloudDownload from '@lucide/svelte/icons/cloud-download';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { onMount } from 'svelte';
  import { readinessLink } from '../session/links';
  import { installation } from './installation.svelte';
  import { OFFLINE_WORDS, offlineCopy } from './offline-copy.svelte';

  const ICONS = {
    ready: CircleCheck,
    preparing: CloudDownload,
    failed: TriangleAlert,
    unavailable: TriangleAlert,
  };
  const Icon = $derived(ICONS[offlineCopy.state]);
  onMount(() => void offlineCopy.verify());
</script>

<div class="row small muted">
  <Icon /><span role="status">{OFFLINE_WORDS[offlineCopy.state]}</span>
  {#if offlineCopy.state === 'failed'}
    <button class="button" onclick={() => offlineCopy.check()}>Try again</button>
  {/if}
  {#if installation.canInstall}
    <button class="button" onclick={() => installation.install()}>Install</button>
  {/if}
  <a class="button" href={readinessLink()}>Ready for the field?</a>
</div>
