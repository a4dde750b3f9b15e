<script lang="ts">
  import { fold, formatCount } from '$lib/model/text/words';
  import type { FacetValue } from '$lib/network/options/facets';
  import { AS_TYPED } from './keys';

  interface Props {
    name: string;
    values: readonly FacetValue[];
    listed: readonly string[];
    onchange: (listed: string[]) => void;
  }
  const { name, values, listed, onchange }: Props = $props();
  const PAGE = 100;
  let search = $state('');
  let limit = $state(PAGE);
  const ticked: ReadonlySet<string> = $derived(new Set(listed));
  const folded: string[] = $derived(values.map(({ label }) => fold(label)));
  const found: FacetValue[] = $derived.by(() => {
    const wanted = fold(search.trim());
    return values.filter((_, at) => folded[at].includes(wanted));
  });

  function tick(some: readonly FacetValue[], on: boolean): void {
    const changed = new Set(some.map(({ value }) => value));
    const others = listed.filter((value) => !changed.has(value));
    onchange(on ? [...others, ...changed] : others);
  }
</script>

<input
  class="input"
  {...AS_TYPED}
  type="search"
  placeholder="Search"
  aria-label="Search {name}"
  bind:value={search}
/>
<ul class="plain-list" aria-label="Values of {name}">
  {#each found.slice(0, limit) as each (each.value)}
    <li>
      <label class="choice">
        <input
          type="checkbox"
          bind:checked={() => ticked.has(each.value), (on) => tick([each], on)}
        />
        <span class="grow" dir="auto">{each.label}</span>
        <span class="badge" title="Statements">{formatCount(each.count)}</span>
      </label>
    </li>
  {:else}
    <li class="small muted">{search ? 'No value matches.' : 'No statement has a value yet.'}</li>
  {/each}
  {#if found.length > limit}
    <li>
      <button type="button" class="button quiet small" onclick={() => (limit += PAGE)}>
        Show more ({formatCount(found.length - limit)} left)
      </button>
    </li>
  {/if}
</ul>
<div class="row">
  <button type="button" class="button quiet small" onclick={() => tick(found, true)}>
    Tick {search ? 'those found' : 'all'}
  </button>
  <button type="button" class="button quiet small" onclick={() => tick(found, false)}>
    Untick {search ? 'those found' : 'all'}
  </button>
</div>

<style>
  ul {
    max-height: 16rem;
    padding: 2px;
    overflow: auto;
  }
  .choice {
    padding-block: var(--space-1);
    font-size: var(--text-small);
  }
</style>
