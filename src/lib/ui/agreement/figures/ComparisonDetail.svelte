<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Comparison, ValueAgreement } from '$lib/analysis/agreement/compare';
  import { entityName, variableName } from '$lib/analysis/agreement/describe';
  import { MATCHING_RULE } from '$lib/model/double-coding/matching';
  import { counted, formatCount } from '$lib/model/text/words';
  import { helpLink } from '../../help/help-link';
  import { useSession } from '../../session/session.svelte';
  import { codersName, formatEstimate, formatShare } from '../wording';
  import Alpha from './Alpha.svelte';

  interface Props {
    comparison: Comparison;
    onlyDone: boolean;
    children: Snippet;
  }
  const { comparison, onlyDone, children }: Props = $props();
  const session = useSession();
  const {
    coders,
    documents,
    matched,
    unitizing,
    unitizingInterval,
    values,
    positions,
  }: Comparison = $derived(comparison);
  const isPair: boolean = $derived(coders.length === 2);
  /** The concept, which usually comes after the actors, matters most here. */
  const confused: ValueAgreement[] = $derived(
    values.filter(({ confusions }) => confusions.length > 0).reverse(),
  );
</script>

<section class="stack" aria-label="Agreement">
  <div>
    <h2 dir="auto">{codersName(session.project, coders)}</h2>
    <p class="muted">
      In {counted(documents, 'document')} that {isPair ? 'both' : 'two or more'} have marked as done{onlyDone
        ? ''
        : ' or have coded'}. Alpha and kappa are 1 for perfect agreement and 0 for chance; an alpha
      of 0.800 counts as reliable, and 0.667 as enough for tentative conclusions.
      <a href={helpLink('agreement')}>More in the manual</a>
    </p>
  </div>

  <div class="card stack">
    <h3>Did they choose the same passages?</h3>
    {#if matched.whole > 0}
      <p>
        <strong>{formatShare(matched)}</strong> statements have a match by
        {isPair ? 'the other' : 'another'} coder.
      </p>
    {/if}
    <p>
      Unitizing alpha: <Alpha
        alpha={unitizing}
        interval={unitizingInterval}
        cases={matched.whole}
      />
    </p>
    <p class="small muted">{MATCHING_RULE}</p>
  </div>

  <!-- On a phone the table scrolls sideways, which a keyboard must be able to do too. -->
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <div class="card stack" role="group" aria-label="Values" tabindex="0">
    <h3>Did they give those passages the same values?</h3>
    {#if matched.part === 0}
      <p class="muted">{formatEstimate('no matches')}.</p>
    {:else}
      <table class="table">
        <thead>
          <tr>
            <th>Variable</th>
            <th>Same value</th>
            <th>Krippendorff’s alpha</th>
            {#if isPair}<th class="number">Cohen’s kappa</th>{/if}
          </tr>
        </thead>
        <tbody>
          {#each values as { variable, same, alpha, interval, kappa } (variable)}
            <tr>
              <th scope="row" dir="auto">{variableName(session.project, variable)}</th>
              <td>{formatShare(same)}</td>
              <td><Alpha {alpha} {interval} cases={same.whole} /></td>
              {#if isPair}
                <td class="number">{typeof kappa === 'number' ? formatEstimate(kappa) : '–'}</td>
              {/if}
            </tr>
          {/each}
        </tbody>
      </table>
    {/if}
  </div>

  <div class="card stack">
    <h3>Would they get the same network?</h3>
    {#if positions.whole === 0}
      <p class="muted">Cannot be computed: no statement has all the values of a position.</p>
    {:else}
      <p>
        <strong>{formatShare(positions)}</strong> positions were found by
        {isPair ? 'both' : 'all who coded the document'}, wherever in the document they marked them.
      </p>
    {/if}
    {@render children()}
  </div>

  {#if confused.length > 0}
    <div class="card stack">
      <h3>What did they confuse most often?</h3>
      <p class="muted">
        Values that different coders gave to one passage. Their definitions may need a sharper line.
      </p>
      {#each confused as { variable, confusions } (variable)}
        <table class="table confusions">
          <thead>
            <tr>
              <th colspan="2" dir="auto">{variableName(session.project, variable)}</th>
              <th class="number">Passages</th>
            </tr>
          </thead>
          <tbody>
            {#each confusions as { entities, passages } (entities.join())}
              <tr>
                {#each entities
                  .map((id) => entityName(session.project, id))
                  .sort() as name, at (at)}
                  <td dir="auto">{name}</td>
                {/each}
                <td class="number">{formatCount(passages)}</td>
              </tr>
            {/each}
          </tbody>
        </table>
      {/each}
    </div>
  {/if}
</section>

<style>
  .card {
    gap: var(--space-2);
    overflow-x: auto;
  }
  .confusions td:not(.number) {
    width: 45%;
    overflow-wrap: anywhere;
  }
  tbody th {
    font-weight: 550;
  }
  tr > :first-child {
    padding-inline-start: 0;
  }
  tbody tr:last-child > * {
    border: 0;
  }
</style>
