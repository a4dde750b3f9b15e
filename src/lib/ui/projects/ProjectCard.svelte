<script lang="ts">
  import BookPlus from '@lucide/svelte/icons/book-plus';
  import Copy from '@lucide/svelte/icons/copy';
  import Download from '@lucide/svelte/icons/download';
  import Pencil from '@lucide/svelte/icons/pencil';
  import ShieldCheck from '@lucide/svelte/icons/shield-check';
  import Trash from '@lucide/svelte/icons/trash-2';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { ProjectRow } from '$lib/db/database';
  import { counted } from '$lib/model/text/words';
  import { fileOfStored } from '$lib/workers/files';
  import { changesSinceBackup, isBackupDue } from '../device/backup-state';
  import { dayInWords, timeInWords } from '../kit/words';
  import Menu, { type MenuItem } from '../kit/Menu.svelte';
  import { LastPlace } from '../session/last-place';
  import { attempt, duplicate, remove, rename } from './project-actions';

  /** `sharesName`: another project on this device has the same name. */
  const { project, sharesName }: { project: ProjectRow; sharesName: boolean } = $props();
  let isSaving = $state(false);
  let isStartingStudy = $state(false);
  const changes: number = $derived(changesSinceBackup(project));
  const isDue: boolean = $derived(isBackupDue(project, Date.now()));
  const backup: string = $derived.by(() => {
    if (!project.backup) return 'No file saved yet';
    const since = changes > 0 ? `, ${counted(changes, 'change')} since` : '';
    return `File saved ${dayInWords(project.backup.at)}${since}`;
  });

  const items: MenuItem[] = [
    { label: 'Save file…', icon: Download, run: () => (isSaving = true) },
    { label: 'Rename…', icon: Pencil, run: () => attempt(rename(project)) },
    { label: 'Duplicate…', icon: Copy, run: () => attempt(duplicate(project)) },
    { label: 'New study from this codebook…', icon: BookPlus, run: () => (isStartingStudy = true) },
    { label: 'Delete…', icon: Trash, danger: true, run: () => attempt(remove(project)) },
  ];
</script>

<li>
  <div class="about">
    <a href={new LastPlace(project.id).link()}><bdi>{project.name}</bdi></a>
    {#if sharesName}<span class="badge">added {timeInWords(project.createdAt, 'medium')}</span>{/if}
    <p class="small muted">
      {counted(project.documents, 'document')} · {counted(project.statements, 'statement')} · changed
      {dayInWords(project.changedAt)}
    </p>
  </div>
  <p class={['backup small', isDue ? 'due' : 'muted']}>
    {#if isDue}<TriangleAlert />{:else if project.backup && changes === 0}<ShieldCheck />{/if}
    {backup}
  </p>
  <div class="menu-place"><Menu label="Actions for {project.name}" {items} /></div>
</li>

{#if isSaving}
  {#await import('../saving/SaveDialog.svelte') then { default: SaveDialog }}
    <SaveDialog
      project={project.id}
      name={project.name}
      write={(signal) => fileOfStored(project.id, signal)}
      onclose={() => (isSaving = false)}
    />
  {/await}
{/if}
{#if isStartingStudy}
  {#await import('./NewStudyDialog.svelte') then { default: NewStudyDialog }}
    <NewStudyDialog {project} onclose={() => (isStartingStudy = false)} />
  {/await}
{/if}

<style>
  li {
    position: relative;
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto auto;
    column-gap: var(--space-3);
    align-items: center;
    padding: var(--space-3) var(--space-2) var(--space-3) var(--space-4);
    border: 1px solid var(--border);
    border-radius: var(--radius-large);
    background: var(--surface);
  }
  li:hover {
    border-color: var(--accent);
  }
  a {
    color: inherit;
    font-size: var(--text-large);
    font-weight: 600;
    text-decoration: none;
  }
  /* The whole card is the link. */
  a::after {
    position: absolute;
    inset: 0;
    content: '';
  }
  .backup {
    display: flex;
    gap: var(--space-1);
    align-items: center;
  }
  .due {
    color: var(--warning);
  }
  .menu-place {
    position: relative;
    grid-area: 1 / 3;
  }
  @media (width < 40rem) {
    .backup {
      grid-row: 2;
    }
  }
</style>
