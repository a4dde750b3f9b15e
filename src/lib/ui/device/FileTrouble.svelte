<script lang="ts">
  import type { Project } from '$lib/model/project';
  import { nameOf } from '$lib/model/queries';
  import Notice from '../kit/Notice.svelte';
  import { OpenFlow } from '../opening/open-flow.svelte';
  import { useSession } from '../session/session.svelte';
  import { useSafekeeping } from './safekeeping.svelte';

  const session = useSession();
  const { file } = useSafekeeping();
  const name: string | undefined = $derived(file.link.current?.handle.name);
  const flow = new OpenFlow();

  async function read(changed: File): Promise<Project | undefined> {
    return (await flow.read([changed])).at(0)?.project;
  }
</script>

{#if file.trouble && name}
  {@const trouble = file.trouble}
  <Notice tone={trouble.kind === 'permission' ? 'info' : 'warning'}>
    {#if trouble.kind === 'permission'}
      The browser needs your permission to go on updating “<bdi>{name}</bdi>”.
    {:else if trouble.kind === 'changed'}
      Someone else has changed “<bdi>{name}</bdi>”, so it was left as it is. Your work is stored on
      this device.
    {:else if trouble.kind === 'failed'}
      “<bdi>{name}</bdi>” could not be updated. Your work is stored on this device. The cause: {trouble.cause}
    {:else}
      “<bdi>{name}</bdi>” is no longer where it was. Your work is stored on this device.
    {/if}
    {#snippet actions()}
      {#if trouble.kind === 'permission'}
        <button class="button" onclick={() => file.allow()}>Allow</button>
      {:else}
        {#if trouble.kind === 'changed'}
          <button class="button" onclick={() => file.merge(read)}>Merge their changes</button>
        {:else}
          <button class="button" onclick={() => file.update()}>Try again</button>
        {/if}
        {#if file.isPossible}
          <button class="button" onclick={() => file.choose(`${nameOf(session.whole)} (copy)`)}>
            Choose another file
          </button>
        {/if}
      {/if}
      <button class="button quiet" onclick={() => file.stop()}>Stop updating it</button>
    {/snippet}
  </Notice>
{/if}
{#if flow.step}
  {#await import('../opening/OpenDialogs.svelte') then { default: OpenDialogs }}
    {#if flow.step}<OpenDialogs {flow} step={flow.step} />{/if}
  {/await}
{/if}
