<script lang="ts">
  import KeyRound from '@lucide/svelte/icons/key-round';
  import { onDestroy } from 'svelte';
  import { ALL_VIEWS, VIEWS, type View } from '$lib/analysis/views/findings';
  import { blobOf } from '$lib/formats/blob';
  import { fileStamp, safeFileName } from '$lib/formats/file-names';
  import type { PublishPreview } from '$lib/formats/publish/preview';
  import { bundleFiles } from '$lib/formats/replication/bundle';
  import { zipStream } from '$lib/formats/zip-stream';
  import type { AnalysisRequest } from '$lib/workers/analysis.worker';
  import { replicationWorker } from '$lib/workers/clients';
  import { version } from '../../../../package.json';
  import Dialog from '../kit/Dialog.svelte';
  import { download } from '../kit/download';
  import { Task } from '../kit/task.svelte';
  import TaskDialog from '../kit/TaskDialog.svelte';
  import { showError, toasts } from '../kit/toasts.svelte';
  import { measureText } from '../picture/measure-text';
  import PublishChoices from '../publishing/PublishChoices.svelte';
  import { Publishing } from '../publishing/publishing.svelte';
  import { useSession } from '../session/session.svelte';

  const { request, onclose }: { request: AnalysisRequest; onclose: () => void } = $props();
  const session = useSession();
  const publishing = new Publishing(session);
  const making = new Task(showError);
  const preview: PublishPreview | undefined = $derived(
    publishing.previewing.busy ? undefined : publishing.previewing.value,
  );
  let views: View[] = $state([...ALL_VIEWS]);
  onDestroy(() => publishing.stop());

  function save({ name }: PublishPreview): void {
    const { viewpoint, filters, settings } = request;
    const wanted = {
      publish: publishing.options,
      filters,
      settings,
      views: ALL_VIEWS.filter((view) => views.includes(view)),
    };
    void making.run(async (signal, report) => {
      await session.requireStored();
      const made = await replicationWorker().once(
        (api) => api.replicate(viewpoint, wanted, report),
        signal,
      );
      const zip = await blobOf(
        zipStream(bundleFiles(made, version, measureText)),
        'application/zip',
      );
      signal.throwIfAborted();
      const fileName = safeFileName(`${name} - replication - ${fileStamp()}`, 'zip');
      if (await download(zip, fileName, zip.type))
        toasts.show('The bundle is saved. Its README says how to run it.');
    });
  }
</script>

<Dialog title="Replication bundle" wide {onclose}>
  <p>
    One zip for a journal or an archive: a published copy of the project, these options, the figures
    and tables, and a shell and an R script that recompute every table.
  </p>
  <PublishChoices {publishing} />
  <fieldset class="card">
    <legend class="visually-hidden">Views</legend>
    <h2>Views</h2>
    <p class="small muted">
      They are computed anew on the copy, with every test, which can take minutes. Pseudonyms change
      the order of the actors, so simulated figures can differ a little from the screen’s: report
      those of the bundle.
    </p>
    <div class="field-grid">
      {#each ALL_VIEWS as view (view)}
        <label class="choice">
          <input type="checkbox" value={view} bind:group={views} />{VIEWS[view].name}
        </label>
      {/each}
    </div>
  </fieldset>
  {#snippet actions()}
    {#if preview && preview.key.length > 0}
      <button type="button" class="button" onclick={() => publishing.saveKey(preview)}>
        <KeyRound />Save the private key
      </button>
    {/if}
    <button
      type="button"
      class="button primary"
      disabled={!preview || views.length === 0 || making.busy}
      onclick={() => preview && save(preview)}
    >
      Save the bundle
    </button>
  {/snippet}
</Dialog>

<TaskDialog task={making} title="Making the bundle" label="Making the copy…" />
