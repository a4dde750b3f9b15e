<script lang="ts">
  import type { Coalitions } from '$lib/analysis/views/findings';
  import type { Method } from '$lib/analysis/debate/settings';
  import { largest } from '$lib/analysis/matrix';
  import { formatDecimal } from '$lib/figures/charts/wording';
  import { sizesInWords } from '$lib/figures/exhibits/coalitions';
  import { METHOD_NAMES } from '$lib/figures/exhibits/words';

  const { found, onchoose }: { found: Coalitions; onchoose: (method: Method) => void } = $props();
  const name = $props.id();
  /** Two equal camps without a tie between them reach 0.5. */
  const full: number = $derived(
    largest(
      found.methods.map(({ modularity }) => modularity),
      0.5,
    ),
  );
</script>

<table class="table">
  <thead>
    <tr>
      <th>Method</th>
      <th class="number">Coalitions</th>
      <th>Members</th>
      <th>Modularity</th>
    </tr>
  </thead>
  <tbody>
    {#each found.methods as result (result.method)}
      {@const { method, sizes, modularity } = result}
      <tr>
        <th scope="row">
          <label class="choice">
            <input
              type="radio"
              {name}
              checked={method === found.chosen.method}
              onchange={() => onchoose(method)}
            />
            {METHOD_NAMES[method]}
          </label>
        </th>
        <td class="number">{sizes.length}</td>
        <td>{sizesInWords(result)}</td>
        <td class="score">
          <span class="number">{formatDecimal(modularity, 3)}</span>
          <span class="bar" style:--share={Math.max(0, modularity) / full}></span>
        </td>
      </tr>
    {/each}
  </tbody>
</table>

<style>
  .table tbody :is(th, td) {
    padding-block: 0;
  }
  tbody th {
    font-weight: 550;
  }
  .score {
    width: 35%;
    white-space: nowrap;
  }
  .score span {
    display: inline-block;
  }
  .score .number {
    width: 3.25rem;
    margin-inline-end: var(--space-1);
  }
  .bar {
    width: calc(var(--share) * (100% - 4rem));
    height: 0.625rem;
    background: var(--accent);
  }
</style>
