<script lang="ts">
  import { setRight } from '$lib/model/edits/coders';
  import { GENERAL_PERMISSION, mayWithWorkOf } from '$lib/model/access/permissions';
  import { inNumberOrder } from '$lib/model/queries';
  import { RIGHTS, type Coder, type Right } from '$lib/model/records';
  import { useSession } from '../session/session.svelte';

  const WORDS: Readonly<Record<Right, string>> = {
    viewStatements: 'View statements',
    editStatements: 'Edit statements',
    viewDocuments: 'View documents',
    editDocuments: 'Edit documents',
  };

  const { coder }: { coder: Coder } = $props();
  const session = useSession();
  const others: Coder[] = $derived(
    inNumberOrder(session.project.coders.values()).filter(({ id }) => id !== coder.id),
  );

  function set(other: Coder, right: Right, allowed: boolean): void {
    const what = `${WORDS[right].toLowerCase()} of ${other.name}`;
    void session.edit(`${allowed ? 'Allow' : 'Forbid'} ${coder.name} to ${what}`, (draft) =>
      setRight(draft, coder.id, other.id, right, allowed),
    );
  }
</script>

<section class="stack">
  <h3>Relations to other coders</h3>
  <p class="small muted">
    Whose work <bdi>{coder.name}</bdi> may view and edit. A column is switched off while the permission
    above is withheld.
  </p>
  <table class="table">
    <thead>
      <tr>
        <th scope="col">Work of</th>
        {#each RIGHTS as right (right)}<th scope="col" class="tick">{WORDS[right]}</th>{/each}
      </tr>
    </thead>
    <tbody>
      {#each others as other (other.id)}
        <tr>
          <th scope="row"><bdi>{other.name}</bdi></th>
          {#each RIGHTS as right (right)}
            <td class="tick">
              <label class="choice">
                <input
                  type="checkbox"
                  aria-label="{WORDS[right]} of {other.name}"
                  checked={mayWithWorkOf(coder, right, other.id)}
                  disabled={!session.may('editCoderRelations') ||
                    !coder.permissions[GENERAL_PERMISSION[right]]}
                  onchange={({ currentTarget }) => set(other, right, currentTarget.checked)}
                />
              </label>
            </td>
          {/each}
        </tr>
      {/each}
    </tbody>
  </table>
</section>

<style>
  tbody th {
    font-weight: 500;
    overflow-wrap: anywhere;
  }
  .table .tick {
    padding: var(--space-1);
    text-align: center;
  }
  .choice {
    justify-content: center;
  }
</style>
