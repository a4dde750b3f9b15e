<script lang="ts">
  import { describeConflict } from '$lib/merge/review/describe';
  import { conflictsWithOtherVersions } from '$lib/merge/erasure/former-content';
  import type { Conflict } from '$lib/merge/review/conflicts';
  import { counted, formatCount } from '$lib/model/text/words';
  import type { Id } from '$lib/model/records';
  import Encryption from '../kit/Encryption.svelte';
  import Notice from '../kit/Notice.svelte';
  import { useSession } from '../session/session.svelte';
  import Option from './Option.svelte';
  import type { OutgoingFiles } from './outgoing-files.svelte';

  interface Props {
    outgoing: OutgoingFiles;
    /** The documents that the files hold, if not all. */
    documents?: ReadonlySet<Id>;
  }
  const { outgoing, documents }: Props = $props();
  const session = useSession();
  const LISTED = 8;

  const open: Conflict[] = $derived(conflictsWithOtherVersions(session.project));
  const conflicts: Conflict[] = $derived(
    open.filter(({ item: { kind, record } }) => {
      const own = kind === 'documents' || kind === 'texts' ? record.id : undefined;
      const document = 'document' in record ? record.document : own;
      return !documents || !document || documents.has(document);
    }),
  );
</script>

{#if conflicts.length > 0}
  <Notice tone={outgoing.withOtherVersions ? 'warning' : 'info'}>
    <p>
      {counted(conflicts.length, 'open conflict holds', 'open conflicts hold')} a version that the project
      does not show, such as words that were cut or a former name.
      <strong>
        {outgoing.withOtherVersions
          ? 'These versions will be sent.'
          : 'These versions are left out.'}
      </strong>
    </p>
    <ul>
      {#each conflicts.slice(0, LISTED) as conflict (conflict.key)}
        {@const { subject, question } = describeConflict(session.project, conflict)}
        <li><bdi>{subject}</bdi>: {question}</li>
      {/each}
      {#if conflicts.length > LISTED}<li>and {formatCount(conflicts.length - LISTED)} more</li>{/if}
    </ul>
  </Notice>
  <Option label="Send the other versions too" bind:checked={outgoing.withOtherVersions}>
    Whoever gets the file can then read them, and settle the conflicts.
  </Option>
{/if}
<Option label="Zip it" bind:checked={outgoing.zip}>
  Much smaller. DNA Field opens it as it is; for desktop DNA, unpack it first.
</Option>
<Encryption project={session.id} bind:passphrase={outgoing.passphrase} />

<style>
  ul {
    margin: var(--space-1) 0 0;
    padding-inline-start: var(--space-5);
  }
</style>
