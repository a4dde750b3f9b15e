<script lang="ts">
  import BookOpen from '@lucide/svelte/icons/book-open';
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import Plus from '@lucide/svelte/icons/plus';
  import { attempt, createProject, openExample } from './project-actions';

  const { onopen }: { onopen: () => void } = $props();
  const id = $props.id();
  /** A second click would add a second example. */
  let isBusy = false;

  function once(work: () => Promise<void>): void {
    if (isBusy) return;
    isBusy = true;
    attempt(work().finally(() => (isBusy = false)));
  }

  const choices = [
    {
      icon: Plus,
      title: 'New project',
      text: 'Start empty, then paste or import your texts.',
      run: () => once(createProject),
    },
    {
      icon: FolderOpen,
      title: 'Open a file',
      text: 'A .dna project of any version, or texts to code. Or drop files here.',
      run: () => onopen(),
    },
    {
      icon: BookOpen,
      title: 'Try the example',
      text: 'A short, invented debate that is coded and ready to explore.',
      run: () => once(openExample),
    },
  ];
</script>

<div class="choices">
  {#each choices as { icon: Icon, title, text, run }, index (title)}
    <button class="card" aria-label={title} aria-describedby="{id}-{index}" onclick={run}>
      <span class="icon"><Icon /></span>
      <strong>{title}</strong>
      <span id="{id}-{index}" class="small muted">{text}</span>
    </button>
  {/each}
</div>

<style>
  .choices {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(13rem, 1fr));
    gap: var(--space-3);
  }
  button {
    display: grid;
    grid-template-columns: auto 1fr;
    gap: 0.125rem var(--space-3);
    align-content: start;
    text-align: start;
    cursor: pointer;
  }
  button:hover {
    border-color: var(--accent);
  }
  .icon {
    display: grid;
    grid-row: span 2;
    place-items: center;
    width: 2.25rem;
    height: 2.25rem;
    border-radius: var(--radius);
    background: var(--accent-soft);
    color: var(--accent);
  }
</style>
