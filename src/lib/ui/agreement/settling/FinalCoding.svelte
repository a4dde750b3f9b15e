<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import { safeFileName } from '$lib/formats/file-names';
  import { acceptedCodings } from '$lib/model/double-coding/final-coding';
  import { nameOf } from '$lib/model/queries';
  import { counted } from '$lib/model/text/words';
  import { agreementWorker } from '$lib/workers/clients';
  import { download } from '../../kit/download';
  import { Task } from '../../kit/task.svelte';
  import TaskDialog from '../../kit/TaskDialog.svelte';
  import { showError } from '../../kit/toasts.svelte';
  import { useSession } from '../../session/session.svelte';
  import type { AgreementState } from '../agreement.svelte';

  const { agreement }: { agreement: AgreementState } = $props();
  const session = useSession();
  const task = new Task(showError);
  const alike: number = $derived(
    agreement.passages.flatMap(acceptedCodings).filter((coding) => coding.length > 1).length,
  );
  const rejected: number = $derived(agreement.passages.flatMap((each) => each.rejected).length);

  function save(): Promise<void> {
    return task.run(async (signal) => {
      await session.requireStored();
      const { viewpoint } = session;
      const bytes = await agreementWorker().once((api) => api.saveFinalCoding(viewpoint), signal);
      await download(bytes, safeFileName(`${nameOf(session.project)} - final coding`, 'dna'));
    });
  }
</script>

<section class="card stack" aria-label="Final coding">
  <h2>Final coding</h2>
  <p>
    {counted(alike, 'passage')} that coders coded alike {alike === 1 ? 'counts' : 'count'} once.
    {#if rejected > 0}Decisions leave out {counted(rejected, 'statement')}.{/if}
    {#if agreement.undecided > 0}
      <strong>
        In {counted(agreement.undecided, 'undecided disagreement')}, every version counts.
      </strong>
    {/if}
  </p>
  <p class="muted">
    The Network and Analysis screens use it already. Settling deletes nothing, and changes no
    agreement figure. The file is for desktop DNA and rDNA; go on working in this project.
  </p>
  <div>
    <button type="button" class="button" onclick={save}><Download />Save the final coding</button>
  </div>
</section>
<TaskDialog {task} title="Final coding" label="Writing the file…" />
