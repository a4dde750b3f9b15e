<script lang="ts">
  import { goto } from '$app/navigation';
  import { addProject } from '$lib/db/projects';
  import { newProject } from '$lib/model/new-project';
  import { db } from '$lib/ui/shell/database';
  import { screenLink } from '$lib/ui/shell/links';

  async function create(): Promise<void> {
    await goto(screenLink('code', await addProject(db, newProject('Untitled project'))));
  }
</script>

<svelte:head><title>DNA Field</title></svelte:head>

<main class="page">
  <h1>DNA Field</h1>
  <button class="button primary" onclick={create}>New project</button>
</main>
