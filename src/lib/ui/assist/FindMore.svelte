<script lang="ts">
  import TextSearch from '@lucide/svelte/icons/text-search';
  import { onDestroy } from 'svelte';
  import type { Passage } from '$lib/assist/precedents';
  import { rolesOf } from '$lib/assist/roles';
  import { assistedDocuments, isAssisted } from '$lib/assist/switches';
  import type { Entity, Id } from '$lib/model/records';
  import Dialog from '../kit/Dialog.svelte';
  import { Task } from '../kit/task.svelte';
  import TaskStatus from '../kit/TaskStatus.svelte';
  import { useSession } from '../session/session.svelte';
  import FoundPassage from './FoundPassage.svelte';
  import { inOwnWorker } from './own-worker';
  import { subjectOf } from './subject';

  const { entity }: { entity: Entity } = $props();
  const session = useSession();
  const searching = new Task<Passage[]>();
  let isOpen = $state(false);
  onDestroy(() => searching.cancel());

  const statementType: Id = $derived(
    session.project.variables.get(entity.variable)?.statementType ?? '',
  );
  const isOffered: boolean = $derived(
    isAssisted(session.project) &&
      rolesOf(session.project, statementType).get(entity.variable) === 'concept',
  );

  function search(): void {
    isOpen = true;
    const concept = $state.snapshot(entity) as Entity;
    void searching.run(
      inOwnWorker((api, report) =>
        api.moreLike(subjectOf(session, statementType), concept, report),
      ),
    );
  }

  function close(): void {
    isOpen = false;
    searching.cancel();
  }
</script>

{#if isOffered}
  <button type="button" class="button" onclick={search}><TextSearch />Find more like these</button>
{/if}

{#if isOpen}
  <Dialog title="More like “{entity.value}”" wide onclose={close}>
    <TaskStatus task={searching} label="Searching all texts…" onretry={search} />
    {#if searching.status === 'idle' && searching.value}
      <p class="muted">
        {searching.value.length > 0
          ? 'Sentences that read like this concept’s passages, its name and its definition, and are not coded with it. The closest come first.'
          : 'No other sentence reads like this concept. Code a passage with it, or give it a definition, and try again.'}
        {#if assistedDocuments(session.project, session.coder?.id ?? '').length < session.project.documents.size}
          Documents in which your assignment switches proposals off are left out.
        {/if}
      </p>
      <ol class="plain-list stack">
        {#each searching.value as passage (passage)}
          <li><FoundPassage {passage} onfollow={close} /></li>
        {/each}
      </ol>
    {/if}
  </Dialog>
{/if}
