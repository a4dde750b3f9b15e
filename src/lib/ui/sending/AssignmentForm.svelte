<script lang="ts">
  import { mayWithWorkOf } from '$lib/model/access/permissions';
  import type { Coder } from '$lib/model/records';
  import { counted, formatCount } from '$lib/model/text/words';
  import Field from '../kit/Field.svelte';
  import Notice from '../kit/Notice.svelte';
  import DocumentChooser from '../merge/DocumentChooser.svelte';
  import { useSession } from '../session/session.svelte';
  import Option from './Option.svelte';
  import type { Sending } from './sending.svelte';

  const { sending }: { sending: Sending } = $props();
  const session = useSession();

  const recipient: Coder | undefined = $derived(
    session.project.coders.get(sending.recipient ?? ''),
  );
  const closed: number = $derived(
    [...sending.chosen, ...sending.shared].filter((id) => {
      const owner = session.project.documents.get(id)?.coder;
      return recipient && owner && !mayWithWorkOf(recipient, 'viewDocuments', owner);
    }).length,
  );
</script>

<h2>An assignment for one coder</h2>
<p class="muted">
  The file holds the codebook and the documents that you choose. The rest is not in it, and is safe
  when the file comes back.
</p>
<div class="coder">
  <Field label="For">
    <select class="input" bind:value={sending.recipient}>
      {#each sending.recipients as { id, name } (id)}<option value={id}>{name}</option>{/each}
    </select>
  </Field>
</div>
<DocumentChooser project={session.project} bind:chosen={sending.chosen} />
<Option label="Add a random share of the other documents" bind:checked={sending.withShare}>
  For double coding: agreement is measured where two coders worked on the same document.
  {#snippet details()}
    <p class="row">
      <input
        class="input percent"
        type="number"
        min="0"
        max="100"
        aria-label="Share in per cent"
        bind:value={sending.percent}
      />
      per cent, which adds {counted(sending.shared.length, 'document')}
    </p>
  {/snippet}
</Option>
<Option label="Include other coders’ statements" bind:checked={sending.withOthersStatements}>
  Leave this off for blind coding. The coder’s own statements are always included.
</Option>
{#if closed > 0}
  <Notice tone="warning">
    <bdi>{recipient?.name}</bdi> may not view {formatCount(closed)} of these documents. Change that under
    Coders first.
  </Notice>
{/if}

<style>
  .coder {
    max-width: 20rem;
  }
  .percent {
    width: 5rem;
  }
</style>
