<script lang="ts">
  import FolderInput from '@lucide/svelte/icons/folder-input';
  import Split from '@lucide/svelte/icons/split';
  import {
    ENTRY_ATTRIBUTES,
    entryOf,
    isEntryAttribute,
    joinAliases,
    setEntry,
    splitAliases,
    type Entry,
  } from '$lib/model/codebook/entries';
  import { ancestorsOf, type TreeRow } from '$lib/model/codebook/groups';
  import type { Attribute, Entity } from '$lib/model/records';
  import { counted } from '$lib/model/text/words';
  import FindMore from '../../assist/FindMore.svelte';
  import Memos from '../../memos/Memos.svelte';
  import { useSession } from '../../session/session.svelte';
  import { statementsLink } from '../../session/statements-link';
  import SidePanel from '../../statements/SidePanel.svelte';
  import TextCell from '../../statements/TextCell.svelte';
  import { nameAll, rename, setAttribute } from './entity-actions';
  import type { EntityGrid } from './entity-grid.svelte';

  interface EntryField {
    readonly label: string;
    readonly text: string;
    readonly hint?: string;
    readonly multiline?: boolean;
    readonly save: (text: string) => Promise<unknown>;
  }

  const { grid, row, onclose }: { grid: EntityGrid; row: TreeRow; onclose: () => void } = $props();
  const session = useSession();
  const entity: Entity = $derived(row.entity);
  const readonly: boolean = $derived(!session.may('editAttributes'));
  const groups: Entity[] = $derived(ancestorsOf(session.project, entity).reverse());
  const fields: EntryField[] = $derived(fieldsOf(entity, grid));

  function fieldsOf(subject: Entity, table: EntityGrid): EntryField[] {
    const { definition, rules, examples, aliases } = entryOf(session.project, subject);
    const part = (
      key: keyof Entry,
      text: string,
      hint: string,
      read: (typed: string) => Entry[keyof Entry] = String,
    ): EntryField => ({
      label: ENTRY_ATTRIBUTES[key],
      text,
      hint,
      multiline: key !== 'aliases',
      save: (typed) =>
        session.edit(`Set ${ENTRY_ATTRIBUTES[key]} of ${nameAll([subject])}`, (draft) =>
          setEntry(draft, subject.id, { [key]: read(typed) }),
        ),
    });
    const other = (attribute: Attribute): EntryField => ({
      label: attribute.name,
      text: subject.attributes[attribute.id] ?? '',
      save: (typed) => setAttribute(session, [subject], attribute, typed),
    });
    return [
      {
        label: 'Name',
        text: subject.value,
        save: (typed) => rename(session, table, subject, typed),
      },
      part('definition', definition, 'What it means'),
      part('rules', rules, 'When to use it, and when not'),
      part('examples', examples.join('\n'), 'One quote a line', (typed) => typed.split('\n')),
      part('aliases', joinAliases(aliases), 'Other names, separated by ;', splitAliases),
      ...table.attributes.filter((each) => !isEntryAttribute(each)).map(other),
    ];
  }
</script>

<SidePanel title={entity.value} {onclose}>
  <p class="small muted">
    {#if row.total > 0}
      <a
        href={statementsLink(session.id, { [row.children > 0 ? 'groups' : 'entities']: [entity] })}
      >
        {counted(row.total, 'statement')}
      </a>
    {:else}
      No statements
    {/if}
    {#if grid.isPartial}here{/if}
    {#if groups.length > 0}· in <bdi>{groups.map(({ value }) => value).join(' › ')}</bdi>{/if}
  </p>
  <div class="row">
    {#if !readonly}
      <button class="button" onclick={() => (grid.dialog = { name: 'group', entities: [entity] })}>
        <FolderInput />Move to group
      </button>
    {/if}
    {#if session.may('editStatements') && row.own > 0}
      <button class="button" onclick={() => (grid.dialog = { name: 'split', entity })}>
        <Split />Split
      </button>
    {/if}
    <FindMore {entity} />
  </div>
  {#key entity.id}
    {#each fields as { label, text, hint, multiline, save }, index (index)}
      {#if !readonly || text !== ''}
        <div class="field">
          <span class="small" aria-hidden="true"><bdi>{label}</bdi></span>
          <TextCell
            {label}
            value={text}
            placeholder={hint}
            {multiline}
            framed
            {readonly}
            onsave={save}
          />
        </div>
      {/if}
    {/each}
  {/key}
  <Memos subject={{ entity: entity.id }} />
</SidePanel>

<style>
  .field {
    display: grid;
    gap: var(--space-1);
  }
  .field > span {
    font-weight: 600;
  }
</style>
