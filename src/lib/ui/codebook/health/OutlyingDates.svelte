<script lang="ts">
  import type { OutlyingDate } from '$lib/model/health/dates';
  import type { Findings } from '$lib/model/health/report';
  import type { Id } from '$lib/model/records';
  import { formatDate, parseDateTime } from '$lib/model/time';
  import { documentLink } from '../../session/links';
  import { useSession } from '../../session/session.svelte';
  import Check from './Check.svelte';
  import FixField from './FixField.svelte';

  const { findings }: { findings: Findings<OutlyingDate> } = $props();
  const session = useSession();

  function reasons({ titleYear, isolated }: OutlyingDate): string {
    const found = [
      titleYear && `its title says ${titleYear}`,
      isolated && 'the others lie far from that',
    ];
    return found.filter(Boolean).join(' and ');
  }

  function setDate(id: Id, text: string): void {
    const date = parseDateTime(text);
    if (date === undefined) return;
    void session.edit('Correct a date', (draft) => draft.update('documents', { id }, { date }), {
      announce: `The document is now dated ${text}.`,
    });
  }
</script>

<Check
  name="dates"
  title="Dates that look wrong"
  about="One wrong date stretches every timeline, and puts its statements in the wrong period."
  {findings}
>
  {#snippet describe(finding)}
    {@const source = session.project.documents.get(finding.document)}
    {#if source}
      <p>
        <a href={documentLink(session.id, source.id)}><bdi>{source.title || 'Untitled'}</bdi></a>
      </p>
      <span class="small muted">Dated {formatDate(source.date)}, but {reasons(finding)}.</span>
    {/if}
  {/snippet}
  {#snippet fix({ document: id, proposal })}
    {#if session.may('editDocuments')}
      <FixField
        type="date"
        label="Right date of {session.project.documents.get(id)?.title}"
        action="Set date"
        proposal={proposal === undefined ? '' : formatDate(proposal)}
        onfix={(text) => setDate(id, text)}
      />
    {/if}
  {/snippet}
</Check>
