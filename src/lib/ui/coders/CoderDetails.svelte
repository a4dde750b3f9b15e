<script lang="ts">
  import { renameCoder } from '$lib/model/edits/coders';
  import { ADMIN_NUMBER } from '$lib/model/queries';
  import type { Coder } from '$lib/model/records';
  import { counted } from '$lib/model/text/words';
  import { questions } from '../kit/questions.svelte';
  import { useSession } from '../session/session.svelte';
  import { statementsLink } from '../session/statements-link';
  import PermissionsForm from './PermissionsForm.svelte';
  import RelationsTable from './RelationsTable.svelte';
  import RemoveCoderDialog from './RemoveCoderDialog.svelte';
  import SetPasswordDialog from './SetPasswordDialog.svelte';
  import { unlocked } from '../session/unlocked.svelte';
  import type { Work } from './work';

  const { coder, work }: { coder: Coder; work: Work } = $props();
  const session = useSession();
  const isAdmin: boolean = $derived(coder.number === ADMIN_NUMBER);
  const isSelf: boolean = $derived(coder.id === session.coder?.id);
  const editable: boolean = $derived(isSelf || (session.may('editCoders') && !isAdmin));
  let dialog: 'password' | 'remove' | undefined = $state();

  async function rename(): Promise<void> {
    const { id, name: value } = coder;
    const name = await questions.askText({
      title: 'Rename coder',
      label: 'Name',
      value,
      action: 'Rename',
    });
    if (name) await session.edit(`Rename ${value}`, (draft) => renameCoder(draft, id, name));
  }

  function recolour(colour: string): void {
    void session.edit(`Colour ${coder.name}`, (draft) => draft.update('coders', coder, { colour }));
  }

  function removePassword(): void {
    void session.edit(
      `Remove the password of ${coder.name}`,
      (draft) => draft.update('coders', coder, { password: null }),
      { announce: `${coder.name} no longer has a password.` },
    );
  }
</script>

<div class="card details">
  <section class="stack">
    <div class="row">
      <input
        type="color"
        aria-label="Colour of {coder.name}"
        value={coder.colour}
        disabled={!editable}
        onchange={({ currentTarget }) => recolour(currentTarget.value)}
      />
      <h2 class="grow"><bdi>{coder.name}</bdi></h2>
      {#if editable}<button class="button" onclick={rename}>Rename</button>{/if}
      {#if editable && !isSelf}
        <button class="button danger" onclick={() => (dialog = 'remove')}>Remove</button>
      {/if}
    </div>
    {#if session.mayWithWorkOf('viewStatements', coder.id)}
      <p class="muted">
        <a href={statementsLink(session.id, { coder: coder.id })}>
          {counted(work.statements, 'statement')}
        </a>
        · {counted(work.documents, 'document')} added · {counted(work.done, 'document')} marked done
      </p>
    {/if}
  </section>

  <section class="stack">
    <h3>Password</h3>
    <div class="row">
      <p class="state muted">
        {coder.password === null
          ? 'None: anyone can code under this name.'
          : 'Asked once on each device.'}
      </p>
      {#if editable}
        <button class="button" onclick={() => (dialog = 'password')}>
          {coder.password === null ? 'Set a password' : 'Change password'}
        </button>
        {#if coder.password !== null}
          <button class="button" onclick={removePassword}>Remove password</button>
        {/if}
      {/if}
      {#if coder.password !== null && !unlocked.needsPassword(coder)}
        <button class="button" onclick={() => unlocked.forget(coder)}>Lock on this device</button>
      {/if}
    </div>
  </section>

  {#if isAdmin}
    <section class="stack">
      <h3>Permissions</h3>
      <p class="muted">
        The administrator may do everything, so that a project can never lock everyone out.
      </p>
    </section>
  {:else}
    <PermissionsForm {coder} />
    <RelationsTable {coder} />
  {/if}
</div>

{#if dialog === 'password'}
  <SetPasswordDialog {coder} onclose={() => (dialog = undefined)} />
{:else if dialog === 'remove'}
  <RemoveCoderDialog {coder} onclose={() => (dialog = undefined)} />
{/if}

<style>
  .details {
    display: flex;
    flex-direction: column;
    gap: var(--space-5);
    min-width: 0;
  }
  .state {
    flex: 1 1 12rem;
  }
</style>
