<script lang="ts">
  import { inNumberOrder } from '$lib/model/queries';
  import type { Coder, Id } from '$lib/model/records';
  import { useSession } from '../session/session.svelte';

  interface Props {
    label: string;
    ids: readonly Id[];
    /** A coder who is not offered. */
    except?: Id | null;
    onchange: (ids: Id[]) => void;
  }
  const { label, ids, except, onchange }: Props = $props();
  const session = useSession();
  const coders: Coder[] = $derived(inNumberOrder(session.project.coders.values()));

  function tick(coder: Id, on: boolean): void {
    onchange(coders.map(({ id }) => id).filter((id) => (id === coder ? on : ids.includes(id))));
  }
</script>

<div class="row" role="group" aria-label={label}>
  {#each coders.filter(({ id }) => id !== except) as { id, name } (id)}
    <label class="choice">
      <input type="checkbox" bind:checked={() => ids.includes(id), (on) => tick(id, on)} />
      <bdi>{name}</bdi>
    </label>
  {/each}
</div>

<style>
  .row {
    gap: 0 var(--space-4);
  }
</style>
