<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { countBy } from '$lib/model/collections';
  import { paletteColour } from '$lib/model/colours';
  import { addStatementType } from '$lib/model/edits/types';
  import { allStatements } from '$lib/model/project';
  import { inNumberOrder } from '$lib/model/queries';
  import type { Id } from '$lib/model/records';
  import { questions } from '../../kit/questions.svelte';
  import { useSession } from '../../session/session.svelte';
  import TypeCard from './TypeCard.svelte';

  const session = useSession();
  const counts: Map<Id, number> = $derived(
    countBy(allStatements(session.project), ({ statementType }) => statementType),
  );

  async function add(): Promise<void> {
    const label = await questions.askText({
      title: 'Add a statement type',
      label: 'Name',
      action: 'Add',
    });
    if (!label) return;
    await session.edit(
      `Add the statement type ${label}`,
      (draft) => addStatementType(draft, label, paletteColour(draft.nextNumber('statementTypes'))),
      { announce: `Added “${label}” at the end of the list. It needs variables next.` },
    );
  }
</script>

<div class="row">
  <p class="intro muted">
    A statement type is a form that coders fill in. Its variables are the questions on that form,
    and can be changed at any time.
  </p>
  <button class="button" disabled={!session.may('editStatementTypes')} onclick={add}>
    <Plus />Add statement type
  </button>
</div>
{#each inNumberOrder(session.project.statementTypes.values()) as type (type.id)}
  <TypeCard {type} statements={counts.get(type.id) ?? 0} />
{/each}

<style>
  .intro {
    flex: 1 1 20rem;
  }
</style>
