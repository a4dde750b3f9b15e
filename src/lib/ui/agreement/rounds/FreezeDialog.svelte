<script lang="ts">
  import { onDestroy, untrack } from 'svelte';
  import {
    codedDocuments,
    sharedDocuments,
    type CodedDocument,
  } from '$lib/analysis/agreement/agreement';
  import { freezeRound } from '$lib/analysis/agreement/rounds';
  import { ratersOf } from '$lib/model/double-coding/raters';
  import type { Project } from '$lib/model/project';
  import { inNumberOrder } from '$lib/model/queries';
  import type { Id, Round } from '$lib/model/records';
  import { commonDocuments } from '$lib/model/team/assignments';
  import { counted } from '$lib/model/text/words';
  import { agreementWorker } from '$lib/workers/clients';
  import Dialog from '../../kit/Dialog.svelte';
  import Field from '../../kit/Field.svelte';
  import { AS_TYPED } from '../../kit/keys';
  import Notice from '../../kit/Notice.svelte';
  import Segmented from '../../kit/Segmented.svelte';
  import { Task } from '../../kit/task.svelte';
  import TaskStatus from '../../kit/TaskStatus.svelte';
  import DocumentChooser from '../../merge/DocumentChooser.svelte';
  import { useSession } from '../../session/session.svelte';
  import type { AgreementState } from '../agreement.svelte';
  import CoderTicks from '../CoderTicks.svelte';

  interface Props {
    agreement: AgreementState;
    onclose: (frozen?: Round) => void;
  }
  const { agreement, onclose }: Props = $props();
  const session = useSession();
  const { project } = session;
  const worker = agreementWorker();
  const task = new Task();
  const options = untrack(() => agreement.options());
  const coded: CodedDocument[] = codedDocuments(project, options);
  const earlier = new Set([...project.rounds.values()].flatMap(({ documents }) => documents));
  const common = commonDocuments(project);

  let name = $state(`Round ${project.rounds.size + 1}`);
  let isTraining = $state(false);
  let keyCoder: Id | undefined = $state(session.coder?.id);
  let ticked: readonly Id[] = $state.raw(
    ratersOf(project).ids.filter((id) =>
      coded.some(({ statements }) => statements.some(({ coder }) => coder === id)),
    ),
  );
  const key: Id | null = $derived((isTraining && keyCoder) || null);
  const raters: readonly Id[] = $derived(
    key ? [key, ...ticked.filter((id) => id !== key)] : ticked,
  );
  const shared: Set<Id> = $derived(
    new Set(
      sharedDocuments(coded, raters, options.onlyDone)
        .filter(({ coders }) => !key || coders.includes(key))
        .map(({ id }) => id),
    ),
  );
  const offered: Project = $derived({
    ...project,
    documents: new Map([...project.documents].filter(([id]) => shared.has(id))),
  });
  /** At first: those that no earlier round has, and of them the common share of the assignments. */
  let chosen: ReadonlySet<Id> = $derived.by(() => {
    const narrowed = (ids: Id[], test: (id: Id) => boolean): Id[] =>
      ids.some(test) ? ids.filter(test) : ids;
    const fresh = narrowed([...shared], (id) => !earlier.has(id));
    return new Set(narrowed(fresh, (id) => common.has(id)));
  });

  function freeze(): Promise<void> {
    const wanted = { ...options, raters, key, documents: [...chosen], intervals: true };
    return task.run(async (signal, report) => {
      await session.requireStored();
      const { viewpoint } = session;
      const figures = await worker.call((api) => api.measure(viewpoint, wanted, report), signal);
      const done = await session.edit('Freeze a round', (draft) =>
        freezeRound(draft, name, wanted, figures),
      );
      if (done) onclose(done.result);
    });
  }

  onDestroy(() => {
    task.cancel();
    worker.stop();
  });
</script>

<Dialog title="Freeze a round" wide onclose={() => onclose()} onsubmit={freeze}>
  <div class="field-grid">
    <Field label="Name">
      <input class="input" {...AS_TYPED} dir="auto" required bind:value={name} />
    </Field>
    {#if isTraining}
      <Field label="Whose coding is the key">
        <select class="input" bind:value={keyCoder}>
          {#each inNumberOrder(project.coders.values()) as coder (coder.id)}
            <option value={coder.id}>{coder.name}</option>
          {/each}
        </select>
      </Field>
    {/if}
  </div>
  <div class="row">
    <Segmented
      label="Purpose"
      options={[
        { value: false, label: 'Reliability' },
        { value: true, label: 'Training' },
      ]}
      bind:value={isTraining}
    />
    <span class="small muted">
      {isTraining
        ? 'Each trainee is compared with the key.'
        : 'The raters are compared with each other.'}
    </span>
  </div>
  <div>
    <h3>{isTraining ? 'Trainees' : 'Raters'}</h3>
    <CoderTicks
      label={isTraining ? 'Trainees' : 'Raters'}
      ids={ticked}
      except={key}
      onchange={(ids) => (ticked = ids)}
    />
  </div>
  {#if shared.size > 0}
    <DocumentChooser project={offered} bind:chosen />
    <p class="small muted">
      These are the documents that they share{options.onlyDone ? ' and have marked as done' : ''}.
      {#if chosen.size < shared.size}
        Those of earlier rounds, and those outside the assignments’ common share, start unticked.
      {/if}
    </p>
  {:else}
    <Notice tone="warning">
      {isTraining
        ? 'No trainee shares a document with the key.'
        : 'No two of these raters share a document.'}
    </Notice>
  {/if}
  <TaskStatus {task} label="Resampling…" onretry={freeze} />
  {#snippet actions()}
    <button type="button" class="button" onclick={() => onclose()}>Cancel</button>
    <button class="button primary" disabled={chosen.size === 0 || task.busy}>
      Freeze {counted(chosen.size, 'document')}
    </button>
  {/snippet}
</Dialog>
