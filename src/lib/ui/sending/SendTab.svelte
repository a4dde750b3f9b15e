<script lang="ts">
  import FileText from '@lucide/svelte/icons/file-text';
  import UserPlus from '@lucide/svelte/icons/user-plus';
  import { onDestroy } from 'svelte';
  import { textsFromOthers } from '$lib/merge/sending';
  import { counted } from '$lib/model/text/words';
  import EmptyState from '../kit/EmptyState.svelte';
  import Segmented from '../kit/Segmented.svelte';
  import { screenLink } from '../session/links';
  import { useSession } from '../session/session.svelte';
  import AssignmentForm from './AssignmentForm.svelte';
  import Option from './Option.svelte';
  import FileOptions from './FileOptions.svelte';
  import { Sending } from './sending.svelte';

  const session = useSession();
  const sending = new Sending(session);
  onDestroy(() => sending.making.cancel());

  const KINDS = [
    { value: 'assignment', label: 'Hand out work' },
    { value: 'reply', label: 'Send my copy' },
  ] as const;
  const known: number = $derived(textsFromOthers(session.project, session.coder?.id).length);
</script>

<div class="row"><Segmented label="What to send" options={KINDS} bind:value={sending.kind} /></div>

{#if sending.kind === 'assignment' && sending.recipients.length === 0}
  <EmptyState
    icon={UserPlus}
    title="Nobody to hand work to yet"
    text="Add your team as coders first, so that each statement shows who made it."
  >
    <a class="button primary" href={screenLink('team', session.id)}>Go to the coders</a>
  </EmptyState>
{:else if sending.kind === 'assignment' && session.project.documents.size === 0}
  <EmptyState
    icon={FileText}
    title="No documents to hand out yet"
    text="Add your texts first. To pass on only the codebook, choose Send my copy."
  >
    <a class="button primary" href={screenLink('code', session.id)}>Go to Code</a>
  </EmptyState>
{:else}
  <section class="card stack">
    {#if sending.kind === 'assignment'}
      <AssignmentForm {sending} />
    {:else}
      <h2>Your copy</h2>
      <p class="muted">
        Everything that you can see, with your edits, deletions and decisions. Send it as often as
        you like: whoever merges it gets each change once.
      </p>
      {#if known > 0}
        <Option
          label="Leave out the texts that the lead already has"
          bind:checked={sending.withoutTexts}
        >
          {counted(known, 'text')} that others added and nobody edited. The file is then smaller, and
          can only be merged, not opened by itself.
        </Option>
      {/if}
    {/if}
  </section>
  <FileOptions {sending} />
{/if}
