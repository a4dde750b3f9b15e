<script lang="ts">
  import { goto } from '$app/navigation';
  import { onMount, untrack } from 'svelte';
  import type { ProjectRow } from '$lib/db/database';
  import { loadProject } from '$lib/db/load';
  import { addProject } from '$lib/db/projects';
  import { newStudyFrom } from '$lib/merge/unrelated/new-study';
  import { countBy } from '$lib/model/collections';
  import type { Project } from '$lib/model/project';
  import { inNumberOrder } from '$lib/model/queries';
  import type { Id, Variable } from '$lib/model/records';
  import { counted } from '$lib/model/text/words';
  import Dialog from '../kit/Dialog.svelte';
  import Field from '../kit/Field.svelte';
  import { AS_TYPED } from '../kit/keys';
  import { Task } from '../kit/task.svelte';
  import TaskStatus from '../kit/TaskStatus.svelte';
  import { toasts } from '../kit/toasts.svelte';
  import { db } from '../session/database';
  import { screenLink } from '../session/links';

  const { project, onclose }: { project: ProjectRow; onclose: () => void } = $props();
  const reading = new Task<Project>();
  const creating = new Task((error) => toasts.showError(error));
  let name = $state(untrack(() => `${project.name} (new study)`));
  let entitiesOf: Id[] = $state([]);
  let withCoders = $state(true);

  const source: Project | undefined = $derived(reading.value);
  const counts: Map<Id, number> = $derived(
    countBy(source?.entities.values() ?? [], ({ variable }) => variable),
  );
  const variables: Variable[] = $derived(
    inNumberOrder(source?.variables.values() ?? []).filter(({ id }) => counts.has(id)),
  );
  const hasSeveralTypes: boolean = $derived(
    new Set(variables.map((each) => each.statementType)).size > 1,
  );

  async function read(): Promise<void> {
    await reading.run(
      async (_, onProgress) =>
        (await loadProject(db, project.id, { withoutTexts: true, onProgress })).project,
    );
    entitiesOf = variables.map(({ id }) => id);
  }
  onMount(read);

  function create(): void {
    if (!source || !name.trim() || creating.busy) return;
    const study = newStudyFrom(source, { name: name.trim(), entitiesOf, withCoders });
    void creating.run(async () => goto(screenLink('code', await addProject(db, study))));
  }
</script>

<Dialog title="New study from this codebook" {onclose} onsubmit={create}>
  <p>
    It gets the statement types, variables and highlighters of <bdi>“{project.name}”</bdi>, and no
    documents or statements. It is a project of its own, which is never merged with this one.
  </p>
  <Field label="Name of the new study">
    <input class="input" dir="auto" required {...AS_TYPED} bind:value={name} />
  </Field>
  <TaskStatus task={reading} label="Reading the codebook…" onretry={read} />
  {#if source}
    <fieldset>
      <legend class="small muted"> Take along (leave out names that are confidential) </legend>
      {#each variables as variable (variable.id)}
        <label class="choice">
          <input type="checkbox" value={variable.id} bind:group={entitiesOf} />
          <span>
            <bdi>{variable.name}</bdi>
            <span class="small muted">
              {counted(counts.get(variable.id) ?? 0, 'entity', 'entities')}
              {#if hasSeveralTypes}· {source.statementTypes.get(variable.statementType)?.label}{/if}
            </span>
          </span>
        </label>
      {/each}
      {#if source.coders.size > 1}
        <label class="choice">
          <input type="checkbox" bind:checked={withCoders} />
          <span>
            The team
            <span class="small muted">
              {counted(source.coders.size, 'coder')}, with their passwords
            </span>
          </span>
        </label>
      {/if}
    </fieldset>
  {/if}
  {#snippet actions()}
    <button type="button" class="button" onclick={onclose}>Cancel</button>
    <button class="button primary" disabled={!source || !name.trim() || creating.busy}>
      Create study
    </button>
  {/snippet}
</Dialog>
