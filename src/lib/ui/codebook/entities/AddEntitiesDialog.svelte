<script lang="ts">
  import { addEntities } from '$lib/model/edits/entities';
  import type { Entity } from '$lib/model/records';
  import { twinFinder } from '$lib/model/text/twins';
  import Dialog from '../../kit/Dialog.svelte';
  import Field from '../../kit/Field.svelte';
  import Notice from '../../kit/Notice.svelte';
  import { AS_TYPED } from '../../kit/keys';
  import { useSession } from '../../session/session.svelte';
  import { countedEntities } from './entity-actions';
  import type { EntityGrid } from './entity-grid.svelte';

  /** A pasted list of thousands is left to the health check. */
  const MOST_COMPARED = 200;
  const MOST_WARNINGS = 5;

  const { grid, onclose }: { grid: EntityGrid; onclose: () => void } = $props();
  const session = useSession();
  let text = $state('');

  const twinsOf: (label: string) => Entity[] = $derived(twinFinder(grid.all, ({ value }) => value));
  const known: Set<string> = $derived(new Set(grid.all.map(({ value }) => value)));
  const lines: string[] = $derived(
    [...new Set(text.split('\n').map((line) => line.trim()))].filter(Boolean),
  );
  const names: string[] = $derived(lines.filter((line) => !known.has(line)));
  const warnings: string[] = $derived(
    lines.slice(0, MOST_COMPARED).flatMap((line) => {
      if (known.has(line)) return `“${line}” exists already.`;
      return twinsOf(line)
        .slice(0, 1)
        .map(({ value }) => `“${line}” is close to “${value}”.`);
    }),
  );

  async function add(): Promise<void> {
    const what = countedEntities(names.length);
    const done = await session.edit(
      `Add ${what}`,
      (draft) => addEntities(draft, grid.variable, names),
      { announce: `Added ${what}.` },
    );
    if (done) onclose();
  }
</script>

<Dialog title="Add entities" {onclose} onsubmit={add}>
  <Field label="Names" hint="One on each line. Coders are offered them as they type.">
    <textarea class="input" dir="auto" rows="6" {...AS_TYPED} bind:value={text}></textarea>
  </Field>
  {#if warnings.length > 0}
    <Notice tone="warning">
      {#each warnings.slice(0, MOST_WARNINGS) as warning (warning)}<p>{warning}</p>{/each}
    </Notice>
  {/if}
  {#snippet actions()}
    <button type="button" class="button" onclick={onclose}>Cancel</button>
    <button class="button primary" disabled={names.length === 0}>
      Add {names.length > 0 ? countedEntities(names.length) : ''}
    </button>
  {/snippet}
</Dialog>
