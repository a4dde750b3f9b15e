<script lang="ts">
  import Pencil from '@lucide/svelte/icons/pencil';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { reassignStatements } from '$lib/model/edits/recode';
  import { deleteStatements } from '$lib/model/edits/statements';
  import { inNumberOrder } from '$lib/model/queries';
  import type { Coder, Statement } from '$lib/model/records';
  import { counted } from '$lib/model/text/words';
  import Menu from '../kit/Menu.svelte';
  import { useSession } from '../session/session.svelte';

  const { statements, onrecode }: { statements: readonly Statement[]; onrecode: () => void } =
    $props();
  const session = useSession();
  const what: string = $derived(counted(statements.length, 'statement'));
  const newOwners: Coder[] = $derived(
    inNumberOrder(session.project.coders.values()).filter(({ id }) =>
      session.mayWithWorkOf('editStatements', id),
    ),
  );

  function reassign({ id, name }: Coder): void {
    const targets = statements;
    void session.edit(
      `Give ${what} to ${name}`,
      (draft) => reassignStatements(draft, targets, id),
      { announce: `Gave ${what} to ${name}.` },
    );
  }

  function remove(): void {
    const targets = statements;
    void session.edit(`Delete ${what}`, (draft) => deleteStatements(draft, targets), {
      announce: `Deleted ${what}.`,
    });
  }
</script>

<button class="button" disabled={!session.may('editStatements')} onclick={onrecode}>
  <Pencil />Recode
</button>
<Menu
  label="Give to coder"
  look="plain"
  disabled={!session.may('editStatements') || newOwners.length < 2}
  items={newOwners.map((coder) => ({ label: coder.name, run: () => reassign(coder) }))}
/>
<button class="button danger" disabled={!session.may('deleteStatements')} onclick={remove}>
  <Trash />Delete
</button>
