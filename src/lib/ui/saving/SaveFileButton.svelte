<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import type { Snippet } from 'svelte';
  import { nameOf } from '$lib/model/queries';
  import { useSession } from '../session/session.svelte';
  import { sessionFile, sessionQdpx } from './session-file';

  interface Props {
    look?: 'plain' | 'primary' | 'quiet';
    title?: string;
    /** In place of the icon and "Save file". */
    children?: Snippet;
  }
  const { look = 'plain', title, children }: Props = $props();
  const session = useSession();
  let isOpen = $state(false);
</script>

<button type="button" class={['button', look]} {title} onclick={() => (isOpen = true)}>
  {#if children}{@render children()}{:else}<Download />Save file{/if}
</button>

{#if isOpen}
  {#await import('./SaveDialog.svelte') then { default: SaveDialog }}
    <SaveDialog
      project={session.id}
      name={nameOf(session.whole)}
      write={(signal) => sessionFile(session, signal)}
      writeQdpx={(signal) => sessionQdpx(session, signal)}
      onclose={() => (isOpen = false)}
    />
  {/await}
{/if}
