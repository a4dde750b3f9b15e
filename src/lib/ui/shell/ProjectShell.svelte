<script lang="ts">
  import { onDestroy, untrack, type Snippet } from 'svelte';
  import { page } from '$app/state';
  import { nameOf } from '$lib/model/queries';
  import type { Id } from '$lib/model/records';
  import Banners from '../device/Banners.svelte';
  import { guardUnsaved } from '../device/leave-guard';
  import Rescue from '../device/Rescue.svelte';
  import { provideSafekeeping, Safekeeping } from '../device/safekeeping.svelte';
  import Progress from '../kit/Progress.svelte';
  import FileOpener from '../projects/FileOpener.svelte';
  import CoderGate from './CoderGate.svelte';
  import Header from './Header.svelte';
  import { SCREENS, type Screen } from '../session/links';
  import { provideSession, Session } from '../session/session.svelte';

  const { id, children }: { id: Id; children: Snippet } = $props();
  const session = provideSession(untrack(() => new Session(id)));
  void session.load();
  const keeping = provideSafekeeping(new Safekeeping(session));
  guardUnsaved(session);
  onDestroy(() => session.close());

  const screen: Screen = $derived(page.route.id?.split('/')[2] as Screen);

  $effect(() => {
    const [shown, view] = [screen, page.url.searchParams.get('view') ?? undefined];
    if (shown && session.phase === 'ready') untrack(() => session.lastPlace.remember(shown, view));
  });

  function onvisibilitychange(): void {
    if (document.hidden) keeping.file.updateIfWaiting();
    else void session.refresh();
  }
</script>

<svelte:head><title>{SCREENS[screen]} · {nameOf(session.whole)} · DNA Field</title></svelte:head>
<svelte:document {onvisibilitychange} />

<div class="shell">
  {#if session.phase === 'ready'}<Header {screen} /><Banners {screen} />{/if}
  <main>
    {#if session.phase === 'failed'}
      <Rescue />
    {:else if session.phase === 'loading'}
      <Progress label="Opening the project…" fraction={session.loading.fraction} />
    {:else if !session.coder}
      <CoderGate />
    {:else}
      {@render children()}
    {/if}
  </main>
</div>

<FileOpener {session} />

<style>
  .shell {
    display: flex;
    flex-direction: column;
    height: var(--window-height);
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
  /* On a phone the keyboard leaves little room, and the form needs all of it. */
  @media (width < 40rem) and (any-pointer: coarse) {
    .shell:has(:global([data-form-fields] :is(textarea, input:not([type='radio'])):focus))
      > :global(header) {
      display: none;
    }
  }
</style>
