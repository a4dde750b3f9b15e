<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { counted } from '$lib/model/text/words';
  import type { Filters } from '$lib/network/options/options';
  import type { StatementGroup } from '$lib/network/results';
  import IconButton from '../../kit/IconButton.svelte';
  import Progress from '../../kit/Progress.svelte';
  import ShowMore from '../../kit/ShowMore.svelte';
  import { useSession } from '../../session/session.svelte';
  import QuoteGroup from './QuoteGroup.svelte';
  import { roleReader, type RoleReader } from './quotes';

  /** The quotes behind something, each leading to its place. It fills its parent and scrolls. */
  interface Props {
    title: string;
    /** Follows the number of statements. */
    note?: string;
    /** Undefined while they are being found. A group without a label has no heading. */
    groups: readonly StatementGroup[] | undefined;
    /** Says which variables are the actor, the concept and the qualifier. */
    filters: Filters;
    onclose: () => void;
  }
  const { title, note, groups, filters, onclose }: Props = $props();
  const PAGE = 40;
  /** With more quotes than this, the headings alone give the better overview. */
  const MOST_UNFOLDED = 12;
  const id = $props.id();
  const session = useSession();
  const read: RoleReader = $derived(roleReader(session.project, filters));
  const count: number = $derived(
    groups?.reduce((sum, { statements }) => sum + statements.length, 0) ?? 0,
  );
  let limit = $state(PAGE);
  let panel: HTMLElement;
  let opener: Element | null = null;

  $effect(() => {
    void title;
    if (!panel.contains(document.activeElement)) opener = document.activeElement;
  });

  function close({ detail: clicks }: MouseEvent): void {
    // Only for the keyboard: after a tap, focus in a search field would raise the one on screen.
    if (clicks === 0 && opener instanceof HTMLElement) opener.focus();
    onclose();
  }
</script>

<section aria-labelledby={id} data-testid="quotes" bind:this={panel}>
  <header>
    <div class="grow">
      <h2 {id} dir="auto">{title}</h2>
      <p class="small muted" role="status">
        {[groups && counted(count, 'statement'), note].filter(Boolean).join(' · ')}
      </p>
    </div>
    <IconButton icon={X} label="Close the quotes" onclick={close} />
  </header>
  {#key title}
    <div class="body">
      {#if !groups}
        <Progress label="Finding the quotes…" />
      {:else}
        {#each groups.slice(0, limit) as group, at (group.label)}
          <QuoteGroup
            {group}
            {read}
            brief={groups.length > 1 && count > MOST_UNFOLDED}
            open={at === 0 || count <= MOST_UNFOLDED}
          />
        {:else}
          <p class="muted">No statement lies behind this with the present options.</p>
        {/each}
        <ShowMore left={groups.length - limit} onclick={() => (limit += PAGE)} />
      {/if}
    </div>
  {/key}
</section>

<style>
  section {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
    min-height: 0;
    max-height: 100%;
    background: var(--surface);
  }
  header {
    display: flex;
    gap: var(--space-2);
    align-items: start;
    padding: var(--space-3) var(--space-2) var(--space-2) var(--space-4);
  }
  h2 {
    font-size: var(--text-body);
  }
  .body {
    padding: 0 var(--space-4) var(--space-4);
    overflow: auto;
  }
</style>
