<script lang="ts">
  import type { Comparison } from '$lib/analysis/agreement/compare';
  import { MATCHING_RULE } from '$lib/analysis/agreement/matching';
  import type { Id } from '$lib/model/records';
  import { counted } from '$lib/model/text/words';
  import { helpLink } from '../help/help-link';
  import { useSession } from '../session/session.svelte';
  import type { AgreementState } from './agreement.svelte';
  import Alpha from './Alpha.svelte';
  import { codersName, formatEstimate, formatShare, OBSTACLES } from './wording';

  const { agreement, comparison }: { agreement: AgreementState; comparison: Comparison } = $props();
  const session = useSession();
  const { coders, documents, matched, unitizing, values, positions }: Comparison =
    $derived(comparison);
  const isPair: boolean = $derived(coders.length === 2);
  const position: Id[] = $derived(agreement.position.map(({ id }) => id));

  function toggle(variable: Id): void {
    const others = position.filter((id) => id !== variable);
    agreement.choose({ position: position.includes(variable) ? others : [...others, variable] });
  }
</script>

<section class="stack" aria-label="Agreement">
  <div>
    <h2 dir="auto">{codersName(session.project, coders)}</h2>
    <p class="muted">
      In {counted(documents, 'document')} that {isPair ? 'both' : 'two or more'} have marked as done{agreement.onlyDone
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
    <p>Unitizing alpha: <Alpha alpha={unitizing} cases={matched.whole} /></p>
    <p class="small muted">{MATCHING_RULE}</p>
  </div>

  <div class="card stack">
    <h3>Did they give those passages the same values?</h3>
    {#if matched.part === 0}
      <p class="muted">{OBSTACLES['no matches']}.</p>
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
          {#each values as { variable, same, alpha, kappa } (variable.id)}
            <tr>
              <th scope="row" dir="auto">{variable.name}</th>
              <td>{formatShare(same)}</td>
              <td><Alpha {alpha} cases={same.whole} /></td>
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
    <div class="row small" role="group" aria-label="The variables of a position">
      <span class="muted">A position is one combination of</span>
      {#each agreement.variables as { id, name } (id)}
        <label class="choice">
          <input
            type="checkbox"
            checked={position.includes(id)}
            disabled={position.length === 1 && position.includes(id)}
            onchange={() => toggle(id)}
          />
          <bdi>{name}</bdi>
        </label>
      {/each}
    </div>
  </div>
</section>

<style>
  .card {
    gap: var(--space-2);
  }
  .row {
    gap: 0 var(--space-4);
  }
  tbody th {
    font-weight: 550;
    overflow-wrap: anywhere;
  }
  tr > :first-child {
    padding-inline-start: 0;
  }
  tbody tr:last-child > * {
    border: 0;
  }
</style>
