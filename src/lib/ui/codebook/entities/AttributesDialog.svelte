<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash-2';
  import { addAttribute, deleteAttribute, renameAttribute } from '$lib/model/edits/types';
  import type { Attribute } from '$lib/model/records';
  import Dialog from '../../kit/Dialog.svelte';
  import IconButton from '../../kit/IconButton.svelte';
  import { AS_TYPED } from '../../kit/keys';
  import { useSession } from '../../session/session.svelte';
  import { countedEntities } from './entity-actions';
  import type { EntityGrid } from './entity-grid.svelte';
  import TextCell from '../../statements/TextCell.svelte';

  const { grid, onclose }: { grid: EntityGrid; onclose: () => void } = $props();
  const session = useSession();
  let name = $state('');

  async function add(): Promise<boolean> {
    const wanted = name.trim();
    if (wanted === '') return true;
    const done = await session.edit(`Add the attribute ${wanted}`, (draft) =>
      addAttribute(draft, grid.variable, wanted),
    );
    if (done) name = '';
    return done !== undefined;
  }

  /** A name that was typed but not added is still meant. */
  async function finish(): Promise<void> {
    if (await add()) onclose();
  }

  function renamer({ id, name: old }: Attribute): (text: string) => Promise<unknown> {
    return (text) =>
      session.edit(`Rename the attribute ${old}`, (draft) =>
        renameAttribute(draft, id, text.trim()),
      );
  }

  function remove({ id, name: old }: Attribute): void {
    void session.edit(`Delete the attribute ${old}`, (draft) => deleteAttribute(draft, id), {
      announce: `Deleted “${old}” and its values.`,
    });
  }
</script>

<Dialog title="Attributes" {onclose} onsubmit={add}>
  <p class="muted">
    Columns that describe each entity. Coders see those called <em>Definition</em>, <em>Rules</em>
    and <em>Examples</em> beside the text.
  </p>
  <ul class="plain-list">
    {#each grid.attributes as attribute (attribute.id)}
      {@const filled = grid.all.filter(({ attributes }) => attribute.id in attributes).length}
      <li class="row">
        <TextCell
          label="Name of the attribute {attribute.name}"
          value={attribute.name}
          readonly={false}
          onsave={renamer(attribute)}
        />
        <span class="small muted">
          {filled > 0 ? `set for ${countedEntities(filled)}` : 'empty'}
        </span>
        <IconButton
          icon={Trash}
          label="Delete {attribute.name}"
          onclick={() => remove(attribute)}
        />
      </li>
    {/each}
  </ul>
  <div class="row">
    <input
      class="input grow"
      dir="auto"
      aria-label="New attribute"
      placeholder="New attribute"
      data-autofocus
      {...AS_TYPED}
      bind:value={name}
    />
    <button class="button" disabled={name.trim() === ''}>Add</button>
  </div>
  {#snippet actions()}
    <button type="button" class="button primary" onclick={finish}>Done</button>
  {/snippet}
</Dialog>

<style>
  li {
    border-bottom: 1px solid var(--border);
  }
</style>
