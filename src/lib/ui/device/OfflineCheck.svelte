<script lang="ts">
  import { onMount } from 'svelte';
  import Setting from '../kit/Setting.svelte';
  import { OFFLINE_WORDS, offlineCopy } from './offline-copy.svelte';

  const ADVICE: Readonly<Record<keyof typeof OFFLINE_WORDS, string>> = {
    ready: 'Every file of the app and its manual is on this device.',
    preparing: 'Stay connected until the app has been copied to this device.',
    failed: 'Files of the app are missing. Connect, leave private browsing, and try again.',
    unavailable: 'It needs an https address and a window that is not private.',
  };
  onMount(() => void offlineCopy.verify());
</script>

<Setting
  title="Offline use"
  status={OFFLINE_WORDS[offlineCopy.state]}
  tone={offlineCopy.state === 'ready' ? 'good' : 'warning'}
>
  {ADVICE[offlineCopy.state]}
  {#snippet actions()}
    {#if offlineCopy.state === 'failed'}
      <button class="button" onclick={() => offlineCopy.check()}>Try again</button>
    {/if}
  {/snippet}
</Setting>
