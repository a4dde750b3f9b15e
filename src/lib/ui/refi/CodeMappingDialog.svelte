<script lang="ts">
  import { untrack } from 'svelte';
  import type { Survey } from '$lib/formats/refi/join-codings';
  import { OTHERS, type CodeMapping, type Role } from '$lib/formats/refi/mapping';
  import { counted } from '$lib/model/text/words';
  import Dialog from '../kit/Dialog.svelte';
  import Notice from '../kit/Notice.svelte';
  import { CodeMappingState, type MappingRow } from './code-mapping.svelte';
  import RoleRow from './RoleRow.svelte';

  interface Props {
    survey: Survey;
    onanswer: (mapping: CodeMapping) => void;
    oncancel: () => void;
  }
  const { survey, onanswer, oncancel }: Props = $props();
  const choices = new CodeMappingState(untrack(() => survey));

  const FOR_GROUPS: Role[] = ['concept', 'organization', 'person', 'agreement', 'ignore'];
  const FOR_CODES: Role[] = ['concept', 'organization', 'person', 'yes', 'no', 'ignore'];
</script>

{#snippet rows(list: readonly MappingRow[], roles: Role[])}
  {#each list as row, index (index)}
    <RoleRow
      {...row}
      {roles}
      role={choices.mapping.get(row.name)}
      fallback={choices.inheritedBy(row.name)}
      onchange={(role) => choices.set(row.name, role)}
    />
  {/each}
{/snippet}

<Dialog
  title="What do the codes stand for?"
  onclose={oncancel}
  onsubmit={() => choices.outcome.usable && onanswer(choices.mapping)}
>
  <p>
    Each coding of a concept becomes a statement. It takes its actor and agreement from the codes on
    the same passage.
  </p>
  <div>
    {@render rows(choices.groups, FOR_GROUPS)}
    <RoleRow
      name={choices.groups.length > 0 ? 'All other codes' : 'All codes'}
      detail="Codes for which you choose nothing"
      roles={['ignore']}
      role={choices.mapping.get(OTHERS)}
      fallback="concept"
      onchange={(role) => choices.set(OTHERS, role)}
    />
    {#if choices.loose.length > 0}
      <details>
        <summary>{counted(choices.loose.length, 'code')} in no group</summary>
        {@render rows(choices.loose, FOR_CODES)}
      </details>
    {/if}
  </div>
  {#if choices.stances.length > 0}
    <div>
      <h3>Agreement codes</h3>
      {#each choices.stances as { name, detail, role }, index (index)}
        <RoleRow
          {name}
          {detail}
          {role}
          roles={['yes', 'no', 'ignore']}
          onchange={(chosen) => choices.set(name, chosen ?? 'agreement')}
        />
      {/each}
    </div>
  {/if}
  <Notice tone={choices.outcome.usable ? 'info' : 'warning'}>
    <p role="status">{choices.outcome.text}</p>
  </Notice>
  {#snippet actions()}
    <button type="button" class="button" onclick={oncancel}>Cancel</button>
    <button class="button primary" disabled={!choices.outcome.usable}>Open project</button>
  {/snippet}
</Dialog>
