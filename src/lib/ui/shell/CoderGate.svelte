<script lang="ts">
  import { inNumberOrder } from '$lib/model/queries';
  import type { Coder } from '$lib/model/records';
  import { useSession } from './session.svelte';

  const session = useSession();
  const coders: Coder[] = $derived(inNumberOrder(session.whole.coders.values()));

  $effect(() => {
    if (coders.length === 1) session.chooseCoder(coders[0].id);
  });
</script>

<div class="page">
  <h1>Who is coding?</h1>
  <ul class="plain-list row">
    {#each coders as coder (coder.id)}
      <li>
        <button class="button" onclick={() => session.chooseCoder(coder.id)}>
          <span class="swatch" style:background={coder.colour}></span>{coder.name}
        </button>
      </li>
    {/each}
  </ul>
</div>
