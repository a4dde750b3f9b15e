<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import { comparisonsOf } from '$lib/analysis/agreement/agreement';
  import { FEWEST_DOCUMENTS_TO_RESAMPLE, type Comparison } from '$lib/analysis/agreement/compare';
  import {
    AGREEMENT_REFERENCE,
    coderName,
    describeRound,
    variableName,
  } from '$lib/analysis/agreement/describe';
  import { FEWEST_CASES } from '$lib/analysis/agreement/estimate';
  import { figuresOf, type RoundFigures } from '$lib/analysis/agreement/rounds';
  import { safeFileName } from '$lib/formats/file-names';
  import { nameOf } from '$lib/model/queries';
  import type { Id, Round } from '$lib/model/records';
  import { counted } from '$lib/model/text/words';
  import { formatDate } from '$lib/model/time';
  import { inWords } from '$lib/network/describe';
  import { saveTable } from '../../analysis/save-table';
  import { download } from '../../kit/download';
  import Notice from '../../kit/Notice.svelte';
  import MethodsDialog from '../../network/result/MethodsDialog.svelte';
  import { documentLink } from '../../session/links';
  import { useSession } from '../../session/session.svelte';
  import Comparisons from '../figures/Comparisons.svelte';
  import { agreementTable } from '../wording';
  import { feedbackPage } from './feedback-page';

  const { round, mayDelete }: { round: Round; mayDelete: boolean } = $props();
  const session = useSession();
  const figures: RoundFigures | undefined = $derived(figuresOf(round));
  const comparisons: readonly Comparison[] = $derived(
    !figures ? [] : round.key ? figures.pairs : comparisonsOf(figures),
  );
  const stem: string = $derived(`${nameOf(session.project)} - ${round.name}`);
  const others: Id[] = $derived(round.raters.filter((id) => id !== round.key));
  const name = (id: Id): string => coderName(session.project, id);
  let showsParagraph = $state(false);

  function saveFeedback(trainee: Id): void {
    const page = feedbackPage(session.project, round, trainee);
    download(page, safeFileName(`${stem} - ${name(trainee)}`, 'html'), 'text/html');
  }

  function remove(): void {
    const { id, name: title } = round;
    void session.edit('Delete a round', (draft) => draft.remove('rounds', { id }), {
      announce: `Deleted “${title}”.`,
    });
  }
</script>

<section class="card stack" aria-label="Round">
  <p>
    {round.key ? 'Training round' : 'Reliability round'}, frozen on {formatDate(round.date)} by
    <bdi>{name(round.coder)}</bdi>.
    {#if round.key}The key is the coding of <bdi>{name(round.key)}</bdi>.{/if}
    {round.key ? 'Trainees' : 'Raters'}: <bdi>{inWords(others.map(name))}</bdi>.
  </p>
  <details>
    <summary>{counted(round.documents.length, 'document')}</summary>
    <ul>
      {#each round.documents as id (id)}
        {@const record = session.project.documents.get(id)}
        <li dir="auto">
          {#if record}
            <a href={documentLink(session.id, id)}>{record.title || 'Untitled'}</a>
          {:else}
            <span class="muted">A document that is not in this copy</span>
          {/if}
        </li>
      {/each}
    </ul>
  </details>
  <div class="row">
    {#if figures}
      <button type="button" class="button" onclick={() => (showsParagraph = true)}>
        Paragraph for a paper…
      </button>
      <button
        type="button"
        class="button"
        onclick={() => saveTable(agreementTable(session.project, comparisons), stem)}
      >
        <Download />Figures as CSV
      </button>
    {/if}
    <button type="button" class="button quiet danger" disabled={!mayDelete} onclick={remove}>
      Delete this round
    </button>
  </div>
  {#if round.key}
    <h3>Give the differences back</h3>
    <p class="muted">
      Each page opens in any browser. It shows that trainee’s statements beside the key, and no
      other trainee’s.
    </p>
    <div class="row">
      {#each others as trainee (trainee)}
        <button type="button" class="button" onclick={() => saveFeedback(trainee)}>
          <Download /><span class="truncate">For <bdi>{name(trainee)}</bdi></span>
        </button>
      {/each}
    </div>
  {/if}
</section>

{#if figures}
  {#if figures.proposals}
    <Notice tone="warning">
      {figures.proposals} Proposals that coders share inflate agreement.
    </Notice>
  {/if}
  <Comparisons {comparisons} onlyDone={figures.onlyDone}>
    <p class="small muted">
      A position is one combination of
      <bdi>{inWords(figures.position.map((id) => variableName(session.project, id)))}</bdi>.
    </p>
  </Comparisons>
  <p class="small muted">
    An interval needs {FEWEST_CASES} matched passages, or {FEWEST_DOCUMENTS_TO_RESAMPLE} documents for
    unitizing alpha.
  </p>
  {#if showsParagraph}
    <MethodsDialog
      paragraph={describeRound(session.project, round, figures)}
      references={[AGREEMENT_REFERENCE]}
      {stem}
      onclose={() => (showsParagraph = false)}
    />
  {/if}
{:else}
  <Notice tone="error">The figures of this round are damaged, and cannot be shown.</Notice>
{/if}
