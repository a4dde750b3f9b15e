<script lang="ts">
  import { deleteStatements } from '$lib/model/edits/statements';
  import { findDuplicates, type Duplicates } from '$lib/model/health/duplicates';
  import { isAccepted } from '$lib/model/health/findings';
  import type { Findings } from '$lib/model/health/report';
  import { counted } from '$lib/model/text/words';
  import { useSession } from '../../session/session.svelte';
  import Check from './Check.svelte';
  import Passage from './Passage.svelte';

  const { findings }: { findings: Findings<Duplicates> } = $props();
  const session = useSession();

  /** Looks again, so that a statement which has been edited since the check is not taken for a copy. */
  function remove(only?: Duplicates): void {
    const copies = findDuplicates(session.project)
      .filter((each) => (only ? each.key === only.key : !isAccepted(session.project, each)))
      .flatMap((each) => each.copies)
      .filter(({ coder }) => session.mayWithWorkOf('editStatements', coder));
    const what = counted(copies.length, 'duplicate');
    void session.edit(`Delete ${what}`, (draft) => deleteStatements(draft, copies), {
      announce: `Deleted ${what}.`,
    });
  }
</script>

<Check
  title="Exact duplicates"
  about="One coder gave the same passage the same values more than once, so it counts more than once. The same coding by two coders is double coding, and is never listed here."
  {findings}
>
  {#snippet describe({ original })}<Passage statement={original} />{/snippet}
  {#snippet fix(duplicates)}
    <button
      class="button"
      disabled={!session.may('deleteStatements')}
      onclick={() => remove(duplicates)}
    >
      Delete {counted(duplicates.copies.length, 'copy', 'copies')}
    </button>
  {/snippet}
  {#snippet fixAll()}
    <button class="button" disabled={!session.may('deleteStatements')} onclick={() => remove()}>
      Delete all copies
    </button>
  {/snippet}
</Check>
