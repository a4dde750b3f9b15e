<script lang="ts">
  import CircleHelp from '@lucide/svelte/icons/circle-help';
  import { onMount } from 'svelte';
  import type { ProjectRow } from '$lib/db/database';
  import { listProjects } from '$lib/db/projects';
  import { watch } from '$lib/db/watch';
  import { countBy } from '$lib/model/collections';
  import { messageOf } from '$lib/model/errors';
  import InstallNotice from '$lib/ui/device/InstallNotice.svelte';
  import OfflineStatus from '$lib/ui/device/OfflineStatus.svelte';
  import TrashList from '$lib/ui/device/TrashList.svelte';
  import { helpLink } from '$lib/ui/help/help-link';
  import Notice from '$lib/ui/kit/Notice.svelte';
  import FileOpener from '$lib/ui/projects/FileOpener.svelte';
  import ProjectCard from '$lib/ui/projects/ProjectCard.svelte';
  import StartChoices from '$lib/ui/projects/StartChoices.svelte';
  import Welcome from '$lib/ui/projects/Welcome.svelte';
  import { db } from '$lib/ui/session/database';
  import Logo from '$lib/ui/kit/Logo.svelte';
  import { licencesLink } from '$lib/ui/session/links';

  let opener: FileOpener;
  let projects: readonly ProjectRow[] | undefined = $state.raw();
  let storageProblem: string | undefined = $state();
  const names: Map<string, number> = $derived(countBy(projects ?? [], ({ name }) => name));

  onMount(() => {
    listProjects(db).catch((error) => (storageProblem = messageOf(error)));
    return watch(
      () => listProjects(db),
      (rows) => ([projects, storageProblem] = [rows, undefined]),
    );
  });
</script>

<svelte:head><title>DNA Field</title></svelte:head>

<div class="page">
  <header class="row">
    <Logo size={32} />
    <h1 class="grow">DNA Field</h1>
    <a class="button quiet" href={helpLink()}><CircleHelp />Manual</a>
  </header>

  <main>
    <InstallNotice />
    {#if storageProblem}
      <Notice tone="error">
        This browser does not let DNA Field read its storage, so projects cannot be listed or kept.
        Nothing was deleted. Leave private browsing or allow site data, then reload.
        <p class="small">The cause: {storageProblem}</p>
      </Notice>
    {/if}
    {#if projects?.length === 0}<Welcome />{/if}
    {#if projects || storageProblem}<StartChoices onopen={() => opener.pick()} />{/if}
    {#if projects?.length}
      <section class="stack" aria-labelledby="projects">
        <h2 id="projects">Projects on this device</h2>
        <ul class="plain-list">
          {#each projects as project (project.id)}<ProjectCard
              {project}
              sharesName={names.get(project.name) !== 1}
            />{/each}
        </ul>
      </section>
    {/if}
    <TrashList />
  </main>

  <footer class="row small muted">
    <OfflineStatus />
    <p>
      An independent implementation of Philip Leifeld’s discourse network analysis. <a
        href={licencesLink()}
        target="_blank"
      >
        Licences
      </a>
    </p>
  </footer>
</div>

<FileOpener bind:this={opener} />

<style>
  .page {
    min-height: var(--window-height);
    padding-block: var(--space-5) var(--space-4);
  }
  header {
    gap: var(--space-3);
  }
  main {
    display: flex;
    flex: 1;
    flex-direction: column;
    gap: var(--space-5);
  }
  ul {
    display: grid;
    gap: var(--space-2);
  }
  footer {
    justify-content: space-between;
  }
</style>
