<script lang="ts">
  import { coderName } from '$lib/analysis/agreement/describe';
  import { decide, reopen, type OwnVersion } from '$lib/model/double-coding/decisions';
  import type { CodedPassage } from '$lib/model/double-coding/final-coding';
  import { differingVariables } from '$lib/model/double-coding/matching';
  import type { DocumentRecord, Id, Statement, Variable } from '$lib/model/records';
  import { formatDate } from '$lib/model/time';
  import { inWords } from '$lib/network/describe';
  import Notice from '../../kit/Notice.svelte';
  import { documentLink } from '../../session/links';
  import { useSession } from '../../session/session.svelte';
  import { coveringSpan } from '../context';
  import Coding from './Coding.svelte';
  import KeyButton from './KeyButton.svelte';
  import OwnVersionDialog from './OwnVersionDialog.svelte';
  import Passage from './Passage.svelte';
  import Values from './Values.svelte';

  interface Props {
    passage: CodedPassage;
    variables: readonly Variable[];
    disabled: boolean;
  }
  const { passage, variables, disabled }: Props = $props();
  const session = useSession();
  const { codings, status, decision, silent, overruled }: CodedPassage = $derived(passage);
  const statements: Statement[] = $derived(codings.flat());
  const source: DocumentRecord | undefined = $derived(
    session.project.documents.get(passage.document),
  );
  const differing: Variable[] = $derived(differingVariables(statements, variables));
  const spansDiffer: boolean = $derived(
    statements.some(
      ({ start, stop }) => start !== statements[0].start || stop !== statements[0].stop,
    ),
  );
  const absent: Id[] = $derived(silent.filter((id) => !overruled.includes(id)));
  const firstId: Id = $derived(statements[0].id);
  let isWriting = $state(false);
  let article: HTMLElement | undefined = $state();

  // On a narrow screen the buttons lie below the passage, and the next one would begin out of view.
  $effect(() => {
    void firstId;
    article?.firstElementChild?.firstElementChild?.scrollIntoView({ block: 'nearest' });
  });

  const names = (coders: readonly Id[]): string =>
    inWords(coders.map((id) => coderName(session.project, id)));

  function badgesOf(coding: readonly Statement[]): string[] {
    const isWritten = coding.some((each) => passage.written.includes(each));
    const isRejected = coding.every((each) => passage.rejected.includes(each));
    return [
      ...(isWritten ? ['written in settling'] : []),
      ...(isRejected ? ['left out'] : status === 'settled' ? ['taken'] : []),
    ];
  }

  async function take(
    taken: readonly Statement[],
    announce: string,
    own?: OwnVersion,
  ): Promise<void> {
    const judged = statements;
    const done = await session.edit(
      'Settle a disagreement',
      (draft) => decide(draft, judged, taken, own),
      { announce },
    );
    if (done) isWriting = false;
  }

  async function takeBack(): Promise<void> {
    const judged = statements;
    await session.edit('Reopen a disagreement', (draft) => reopen(draft, judged), {
      announce: 'Reopened.',
    });
  }
</script>

<article aria-label="Disagreement" bind:this={article}>
  <div class="stack">
    {#if source}
      <p class="small muted">
        <a href={documentLink(session.id, source.id, coveringSpan(statements))} dir="auto">
          {source.title || 'Untitled'}
        </a>
        · {formatDate(source.date)}
      </p>
    {/if}
    {#key firstId}<Passage document={passage.document} spans={statements} />{/key}
  </div>
  <div class="stack">
    {#if passage.reopened}
      <Notice tone="warning">
        This passage was decided before. Since then a statement has come, gone or been changed by
        its coder, or another copy has decided differently.
      </Notice>
    {/if}
    {#if codings.length > 1}
      <Values
        statement={statements[0]}
        variables={variables.filter((each) => !differing.includes(each))}
      />
    {/if}
    {#each codings as coding, at (coding[0].id)}
      {@const whose = names(coding.map(({ coder }) => coder))}
      <Coding
        statements={coding}
        variables={codings.length > 1 ? differing : variables}
        differs={codings.length > 1}
        showsQuote={spansDiffer}
        badges={badgesOf(coding)}
      >
        <KeyButton
          key={String(at + 1)}
          {disabled}
          onpress={() => take(coding, `Took the version of ${whose}.`)}
        >
          Take<span class="visually-hidden">&nbsp;the version of {whose}</span>
        </KeyButton>
      </Coding>
    {/each}
    {#if absent.length > 0}<p class="muted">
        No matching statement by <bdi>{names(absent)}</bdi>.
      </p>{/if}
    {#if overruled.length > 0}
      <p class="muted">
        The statement by <bdi>{names(overruled)}</bdi> was deleted by someone else.
      </p>
    {/if}
    <div class="row">
      {#if codings.length > 1}
        <KeyButton key="B" {disabled} onpress={() => take(statements, 'Took every version.')}>
          Take {codings.length === 2 ? 'both' : 'all'}
        </KeyButton>
      {/if}
      <KeyButton
        key="N"
        {disabled}
        onpress={() => take([], 'Left the passage out of the final coding.')}
      >
        {['Leave it out', 'Take neither'][codings.length - 1] ?? 'Take none'}
      </KeyButton>
      <KeyButton key="W" {disabled} onpress={() => (isWriting = true)}>Write my own</KeyButton>
      {#if status === 'settled' && (decision || overruled.length === 0)}
        <KeyButton key="R" {disabled} onpress={takeBack}>Reopen</KeyButton>
      {/if}
      {#if decision}
        <span class="small muted">
          Decided by <bdi>{names([decision.coder])}</bdi> on {formatDate(decision.date)}
        </span>
      {/if}
    </div>
  </div>
</article>

{#if isWriting}
  <OwnVersionDialog
    {statements}
    {variables}
    first={differing[0]}
    onwrite={(own) => take([], 'Took your own version.', own)}
    onclose={() => (isWriting = false)}
  />
{/if}

<style>
  article {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(21rem, 100%), 1fr));
    gap: var(--space-3) var(--space-5);
    align-items: start;
  }
</style>
