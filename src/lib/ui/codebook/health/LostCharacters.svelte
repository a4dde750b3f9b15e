<script lang="ts">
  import { mendCharacters, type Damage } from '$lib/model/health/characters';
  import type { Findings } from '$lib/model/health/report';
  import { textOf } from '$lib/model/queries';
  import { counted } from '$lib/model/text/words';
  import { documentLink } from '../../session/links';
  import { useSession } from '../../session/session.svelte';
  import Check from './Check.svelte';
  import FixField from './FixField.svelte';

  const CONTEXT = 40;

  const { findings }: { findings: Findings<Damage> } = $props();
  const session = useSession();
  const proposals: [string, string][] = $derived(
    findings.listed.flatMap(({ found, proposal }): [string, string][] =>
      proposal === undefined ? [] : [[found, proposal]],
    ),
  );

  function contextOf({ document: id, span }: Damage): string | undefined {
    if (!span) return session.project.documents.get(id)?.title;
    const text = textOf(session.project, id);
    return `…${text.slice(Math.max(0, span.start - CONTEXT), span.stop + CONTEXT)}…`;
  }

  function mend(replacements: readonly [string, string][]): void {
    const what = counted(replacements.length, 'damaged word');
    void session.edit(
      `Mend ${what}`,
      (draft) => mendCharacters(draft, session.project, new Map(replacements)),
      { announce: `Mended ${what}.` },
    );
  }
</script>

<Check
  title="Texts with lost characters"
  about="Letters were lost when a file was read in the wrong encoding, so searches miss these words. Proposals come from intact words in this project. A replacement applies to all texts and titles."
  {findings}
>
  {#snippet describe(damage)}
    <p>
      <a href={documentLink(session.id, damage.document, damage.span)}><bdi>{damage.found}</bdi></a>
      <span class="muted">· {counted(damage.count, 'time')}</span>
    </p>
    <span class="small muted"><bdi>{contextOf(damage)}</bdi></span>
  {/snippet}
  {#snippet fix({ found, proposal })}
    {#if session.may('editDocuments')}
      <FixField
        type="text"
        label="Right spelling of {found}"
        action="Replace"
        proposal={proposal ?? found}
        onfix={(text) => mend([[found, text]])}
      />
    {/if}
  {/snippet}
  {#snippet fixAll()}
    {#if proposals.length > 1 && session.may('editDocuments')}
      <button class="button" onclick={() => mend(proposals)}>
        Apply {counted(proposals.length, 'proposal')}
      </button>
    {/if}
  {/snippet}
</Check>
