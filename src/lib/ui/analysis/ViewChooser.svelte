<script lang="ts">
  import { goto } from '$app/navigation';
  import { ALL_VIEWS, VIEW_GROUPS, VIEWS, type View } from '$lib/analysis/views/findings';
  import Tabs from '../kit/Tabs.svelte';

  /** The questions as tabs. A phone has room for one list of all views only. */
  const { view, linkTo }: { view: View; linkTo: (view: View) => string } = $props();

  function open(chosen: string): void {
    void goto(linkTo(ALL_VIEWS.find((each) => each === chosen) ?? view), { keepFocus: true });
  }
</script>

<div class="tabs">
  <Tabs
    label="Questions of the analysis"
    tabs={VIEW_GROUPS.map(({ question, views }) => ({
      label: question,
      href: linkTo(views[0]),
      current: views.includes(view),
    }))}
  />
</div>
<select class="input" aria-label="View" bind:value={() => view, open}>
  {#each VIEW_GROUPS as { question, views } (question)}
    <optgroup label={question}>
      {#each views as each (each)}<option value={each}>{VIEWS[each].name}</option>{/each}
    </optgroup>
  {/each}
</select>

<style>
  .tabs {
    flex: 1 1 33rem;
    min-width: 0;
    margin-block: calc(-1 * var(--space-2)) calc(-1 * var(--space-2) - 1px);
    align-self: end;
  }
  select {
    display: none;
    flex: 1 1 6rem;
    width: auto;
    min-width: 0;
  }

  @media (width < 60rem) {
    .tabs {
      flex-basis: 100%;
      order: 1;
      margin-top: 0;
    }
  }
  @media (width < 40rem) {
    .tabs {
      display: none;
    }
    select {
      display: block;
    }
  }
</style>
