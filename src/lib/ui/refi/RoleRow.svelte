<script lang="ts">
  import type { Role } from '$lib/formats/refi/mapping';
  import type { MappingRow } from './code-mapping.svelte';

  interface Props extends MappingRow {
    roles: readonly Role[];
    role: Role | undefined;
    /** The role that holds while none is chosen. */
    fallback?: Role;
    onchange: (role: Role | undefined) => void;
  }
  const { name, detail, roles, role, fallback, onchange }: Props = $props();
  const id = $props.id();

  const NAMES: Readonly<Record<Role, string>> = {
    concept: 'Concept',
    organization: 'Actor: organization',
    person: 'Actor: person',
    agreement: 'Agreement',
    yes: 'Agrees (yes)',
    no: 'Disagrees (no)',
    ignore: 'Leave out',
  };
</script>

<div class="role row">
  <div class="what">
    <label for={id} dir="auto">{name}</label>
    <p id="{id}-detail" class="small muted" dir="auto">{detail}</p>
  </div>
  <select
    {id}
    class="input"
    aria-describedby="{id}-detail"
    value={roles.find((each) => each === role) ?? ''}
    onchange={({ currentTarget }) => onchange(roles.find((each) => each === currentTarget.value))}
  >
    <option value="">{fallback ? `${NAMES[fallback]} (default)` : 'Choose…'}</option>
    {#each roles as each (each)}<option value={each}>{NAMES[each]}</option>{/each}
  </select>
</div>

<style>
  .role {
    padding-block: var(--space-2);
    border-top: 1px solid var(--border);
  }
  .what {
    flex: 1 1 12rem;
    min-width: 0;
  }
  label {
    font-weight: 600;
  }
  select {
    width: 12rem;
  }
</style>
