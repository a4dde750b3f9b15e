<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import Download from '@lucide/svelte/icons/download';
  import Pencil from '@lucide/svelte/icons/pencil';
  import ShieldCheck from '@lucide/svelte/icons/shield-check';
  import Trash from '@lucide/svelte/icons/trash-2';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { ProjectRow } from '$lib/db/database';
  import { counted } from '$lib/model/words';
  import { fileOfStored } from '$lib/workers/files';
  import Menu, { type MenuItem } from '../kit/Menu.svelte';
  import { screenLink } from '../shell/links';
  import { attempt, duplicate, remove, rename } from './project-actions';

  const { project }: { project: ProjectRow } = $props();
  let isSaving = $state(false);
  const unbacked: number = $derived(project.revision - (project.backup?.revision ?? 0));
  const ago = (at: number): string => new Date(at).toLocaleDateString('en-GB');

  const items: MenuItem[] = [
    { label: 'Save file…', icon: Download, run: () => (isSaving = true) },
    { label: 'Rename…', icon: Pencil, run: () => attempt(rename(project)) },
    { label: 'Duplicate…', icon: Copy, run: () => attempt(duplicate(project)) },
    { label: 'Delete…', icon: Trash, danger: true, run: () => attempt(remove(project)) },
  ];
</script>

<li>
  <div class="about">
    <a href={screenLink('code', project.id)}><bdi>{project.name}</bdi></a>
    <p class="small muted">
      {counted(project.documents, 'document')} · {counted(project.statements, 'statement')} · changed
      {ago(project.changedAt)}
    </p>
  </div>
  <p class={['backup small', unbacked > 0 ? 'due' : 'muted']}>
    {#if unbacked > 0}<TriangleAlert />{:else if project.backup}<ShieldCheck />{/if}
    <span>
      {project.backup ? `Backed up ${ago(project.backup.at)}` : 'No backup yet'}{unbacked > 0
        ? `, ${counted(unbacked, 'change')}${project.backup ? ' since' : ''}`
        : ''}
    </span>
  </p>
  <div class="menu-place"><Menu label="Actions for {project.name}" {items} /></div>
</li>

{#if isSaving}
  {#await import('./SaveDialog.svelte') then { default: SaveDialog }}
    <SaveDialog
      project={project.id}
      name={project.name}
      write={(signal) => fileOfStored(project.id, signal)}
      onclose={() => (isSaving = false)}
    />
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
