<script lang="ts">
  import Notice from '../kit/Notice.svelte';
  import { installation } from './installation.svelte';
  import { offlineCopy } from './offline-copy.svelte';
  import { INSTALL_STEPS } from '../kit/platform';
</script>

{#if installation.mustInstallFirst}
  <Notice tone="warning">
    <p>
      <strong>Install first, before you start work.</strong>
      {INSTALL_STEPS[installation.platform]}
    </p>
    <p class="small">
      In a tab, Safari may delete your projects and the offline copy after 7 days without use. The
      installed app is exempt, but has separate storage: a project made here gets there only as a
      file.
    </p>
  </Notice>
{/if}
{#if offlineCopy.hasUpdate}
  <Notice>
    A new version of DNA Field is ready. Your projects stay as they are.
    {#snippet actions()}
      <button class="button" onclick={() => offlineCopy.restart()}>Update now</button>
    {/snippet}
  </Notice>
{/if}
