<script lang="ts">
  import FolderX from '@lucide/svelte/icons/folder-x';
  import { onDestroy, untrack, type Snippet } from 'svelte';
  import { page } from '$app/state';
  import { nameOf } from '$lib/model/queries';
  import type { Id } from '$lib/model/records';
  import EmptyState from '../kit/EmptyState.svelte';
  import Progress from '../kit/Progress.svelte';
  import { explain } from '../kit/toasts.svelte';
  import CoderGate from './CoderGate.svelte';
  import Header from './Header.svelte';
  import { SCREENS, startLink, type Screen } from './links';
  import { provideSession, Session } from './session.svelte';

  const { id, children }: { id: Id; children: Snippet } = $props();
  const session = provideSession(
    untrack(() => new Session(id, page.url.searchParams.get('document') ?? undefined)),
  );
  onDestroy(() => session.close());

  const screen: Screen = $derived(page.route.id?.split('/')[2] as Screen);
  const usable: boolean = $derived(
    session.phase === 'ready' || (session.phase === 'preview' && screen === 'code'),
  );

  function guardUnsaved(event: BeforeUnloadEvent): void {
    if (session.unsaved > 0) event.preventDefault();
  }
</script>

<svelte:head><title>{SCREENS[screen]} · {nameOf(session.whole)} · DNA Field</title></svelte:head>
<svelte:window onbeforeunload={guardUnsaved} />
<svelte:document onvisibilitychange={() => !document.hidden && session.refresh()} />

<div class="shell">
  {#if session.phase === 'ready' || session.phase === 'preview'}<Header {screen} />{/if}
  <main>
    {#if session.phase === 'failed'}
      <EmptyState
        icon={FolderX}
        title="This project did not open"
        text={explain(session.loadError)}
      >
        <a class="button primary" href={startLink()}>All projects</a>
      </EmptyState>
    {:else if !usable}
      <Progress label="Opening the project…" />
    {:else if !session.coder}
      <CoderGate />
    {:else}
      {@render children()}
    {/if}
  </main>
</div>

<style>
  .shell {
    display: flex;
    flex-direction: column;
    height: 100dvh;
  }
  /* A screen either scrolls in here, or fills it with `flex: 1; min-height: 0`. */
  main {
    position: relative;
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
    overflow: auto;
  }
</style>
