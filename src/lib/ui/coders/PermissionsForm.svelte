<script lang="ts">
  import { setPermissions } from '$lib/model/edits/coders';
  import { PERMISSION_WORDS } from '$lib/model/access/permissions';
  import type { Coder, Permission } from '$lib/model/records';
  import { ROLES, type Role } from '$lib/model/access/roles';
  import Menu from '../kit/Menu.svelte';
  import { useSession } from '../session/session.svelte';

  const GROUPS: Readonly<Record<string, readonly Permission[]>> = {
    Statements: [
      'addStatements',
      'editStatements',
      'deleteStatements',
      'viewOthersStatements',
      'editOthersStatements',
    ],
    Documents: [
      'addDocuments',
      'importDocuments',
      'editDocuments',
      'deleteDocuments',
      'viewOthersDocuments',
      'editOthersDocuments',
    ],
    Codebook: ['editAttributes', 'editStatementTypes', 'editRegex'],
    Team: ['editCoders', 'editCoderRelations'],
  };

  const { coder }: { coder: Coder } = $props();
  const session = useSession();
  const disabled: boolean = $derived(!session.may('editCoders'));

  function set(permission: Permission, allowed: boolean): void {
    void session.edit(
      `${allowed ? 'Allow' : 'Forbid'} ${coder.name} to ${PERMISSION_WORDS[permission]}`,
      (draft) => setPermissions(draft, coder.id, { [permission]: allowed }),
    );
  }

  function take({ name, permissions }: Role): void {
    void session.edit(`Set ${coder.name} to “${name}”`, (draft) =>
      setPermissions(draft, coder.id, permissions),
    );
  }
</script>

<section class="stack">
  <div class="row">
    <h3 class="grow">Permissions</h3>
    <Menu
      label="Use a preset"
      look="plain"
      {disabled}
      items={ROLES.map((role) => ({ label: role.name, hint: role.hint, run: () => take(role) }))}
    />
  </div>
  <div class="groups">
    {#each Object.entries(GROUPS) as [title, permissions] (title)}
      <fieldset {disabled}>
        <legend class="small muted">{title}</legend>
        {#each permissions as permission (permission)}
          <label class="choice">
            <input
              type="checkbox"
              checked={coder.permissions[permission]}
              onchange={({ currentTarget }) => set(permission, currentTarget.checked)}
            />
            <span class="words">{PERMISSION_WORDS[permission]}</span>
          </label>
        {/each}
      </fieldset>
    {/each}
  </div>
</section>

<style>
  .groups {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(16rem, 100%), 1fr));
    gap: var(--space-3) var(--space-4);
  }
  legend {
    padding: 0;
    font-weight: 600;
  }
  .words::first-letter {
    text-transform: uppercase;
  }
</style>
