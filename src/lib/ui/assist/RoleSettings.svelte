<script lang="ts">
  import { ROLES, roleSetting, rolesByUse, type Role } from '$lib/assist/roles';
  import { setSetting } from '$lib/model/edits/settings';
  import { inNumberOrder } from '$lib/model/queries';
  import type { Id } from '$lib/model/records';
  import { useSession } from '../session/session.svelte';

  const NAMES: Readonly<Record<Role, string>> = {
    person: 'Persons',
    organization: 'Organizations',
    concept: 'Concepts',
    none: 'Propose nothing',
  };

  const { disabled }: { disabled: boolean } = $props();
  const session = useSession();
  const types = $derived(
    inNumberOrder(session.project.statementTypes.values())
      .map(({ id, label }) => ({ id, label, roles: [...rolesByUse(session.project, id)] }))
      .filter(({ roles }) => roles.length > 0),
  );

  function setRole(variable: Id, role: string): void {
    void session.edit('Set the role of a variable', (draft) =>
      setSetting(draft, roleSetting(variable), role),
    );
  }
</script>

<h3>What the variables hold</h3>
<p class="muted">
  Persons and organizations are looked for by name, and concepts by what a passage says. The roles
  are found from how the variables are used. Correct any that is wrong.
</p>
{#each types as { id, label, roles }, place (id)}
  <details open={place === 0}>
    <summary><bdi>{label}</bdi></summary>
    <div class="field-grid">
      {#each roles as [variable, found] (variable)}
        <label>
          <bdi class="small muted">{session.project.variables.get(variable)?.name}</bdi>
          <select
            class="input"
            {disabled}
            value={session.project.settings.get(roleSetting(variable))?.value ?? 'auto'}
            onchange={({ currentTarget }) => setRole(variable, currentTarget.value)}
          >
            <option value="auto">Found: {NAMES[found].toLowerCase()}</option>
            {#each ROLES as role (role)}<option value={role}>{NAMES[role]}</option>{/each}
          </select>
        </label>
      {/each}
    </div>
  </details>
{/each}

<style>
  summary {
    align-content: center;
    min-height: var(--control);
    cursor: pointer;
  }
</style>
