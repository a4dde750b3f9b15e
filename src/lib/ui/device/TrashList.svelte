<script lang="ts">
  import { eraseProject } from '$lib/db/projects';
  import { daysLeft, listTrash, restoreProject, type TrashedProject } from '$lib/db/trash';
  import { counted } from '$lib/model/text/words';
  import { questions } from '../kit/questions.svelte';
  import { toasts } from '../kit/toasts.svelte';
  import { db } from '../session/database';
  import { LiveQuery } from '../session/live-query';

  const trash = new LiveQuery(() => listTrash(db));

  async function erase({ id, name }: TrashedProject): Promise<void> {
    const sure = await questions.confirm({
      title: 'Delete for good?',
      text: `“${name}” and its snapshots will be removed from this device. This cannot be undone.`,
      action: 'Delete for good',
      danger: true,
    });
    if (sure) await eraseProject(db, id);
  }

  const report = (error: unknown): void => toasts.showError(error);
</script>

{#if trash.current?.length}
  <details>
    <summary>Recently deleted <span class="badge">{trash.current.length}</span></summary>
    <ul class="plain-list stack card">
      {#each trash.current as project (project.id)}
        <li class="row">
          <div class="about">
            <strong dir="auto">{project.name}</strong>
            <p class="small muted">
              {counted(project.documents, 'document')} · {counted(project.statements, 'statement')} ·
              kept for {counted(daysLeft(project), 'more day')}
            </p>
          </div>
          <button class="button" onclick={() => restoreProject(db, project.id).catch(report)}>
            Bring back
          </button>
          <button class="button quiet danger" onclick={() => erase(project).catch(report)}>
            Delete for good
          </button>
        </li>
      {/each}
    </ul>
  </details>
{/if}

<style>
  .about {
    flex: 1 1 14rem;
    min-width: 0;
  }
</style>
