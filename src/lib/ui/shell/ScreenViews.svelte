<script lang="ts" module>
  import type { Component } from 'svelte';

  export interface View {
    /** The value of `?view=`. The first view is also shown without it. */
    readonly id: string;
    readonly label: string;
    readonly content: Component;
    readonly count?: number;
    /** It takes the whole screen, where other views are a centred column. */
    readonly fills?: boolean;
  }
</script>

<script lang="ts">
  import { page } from '$app/state';
  import Tabs from '../kit/Tabs.svelte';
  import { screenLink, SCREENS, type Screen } from '../session/links';
  import { useSession } from '../session/session.svelte';

  const { screen, views }: { screen: Screen; views: readonly View[] } = $props();
  const session = useSession();
  const current: View = $derived(
    views.find(({ id }) => id === page.url.searchParams.get('view')) ?? views[0],
  );
  const Content: Component = $derived(current.content);
</script>

<h1 class="visually-hidden">{SCREENS[screen]}</h1>
<div class="views">
  <Tabs
    label={SCREENS[screen]}
    tabs={views.map(({ id, label, count }) => ({
      href: screenLink(screen, session.id, { view: id }),
      label,
      count,
      current: id === current.id,
    }))}
  />
</div>
{#if current.fills}<Content />{:else}<div class="page"><Content /></div>{/if}

<style>
  .views {
    flex: none;
    padding: var(--space-2) var(--space-4) 0;
  }
</style>
