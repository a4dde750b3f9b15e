<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import Eye from '@lucide/svelte/icons/eye';
  import Lock from '@lucide/svelte/icons/lock';
  import UserPlus from '@lucide/svelte/icons/user-plus';
  import { inNumberOrder } from '$lib/model/queries';
  import type { Coder, Id } from '$lib/model/records';
  import { isOpenToNewcomers } from '$lib/model/access/roles';
  import { GUEST_ID } from '$lib/model/access/visibility';
  import { recipientsOf } from '$lib/model/team/assignments';
  import PasswordPrompt from '../coders/PasswordPrompt.svelte';
  import { unlocked } from '../session/unlocked.svelte';
  import { questions } from '../kit/questions.svelte';
  import { useSession } from '../session/session.svelte';

  const session = useSession();
  const recipients: Set<Id> = $derived(recipientsOf(session.whole));
  const coders: Coder[] = $derived(
    inNumberOrder(session.whole.coders.values()).sort(
      (a, b) => Number(recipients.has(b.id)) - Number(recipients.has(a.id)),
    ),
  );
  const madeFor: string = $derived(
    coders.flatMap(({ id, name }) => (recipients.has(id) ? name : [])).join(' and '),
  );
  const needsNoAsking: boolean = $derived(
    coders.length === 1 && !session.switching && !unlocked.needsPassword(coders[0]),
  );
  // Until a coder is chosen, the session shows what a reader would see.
  const hidesWork: boolean = $derived(session.project !== session.whole);
  let asked: Coder | undefined = $state.raw();

  $effect(() => {
    if (needsNoAsking) session.chooseCoder(coders[0].id);
  });

  async function choose(coder: Coder): Promise<void> {
    const isMeant =
      recipients.size === 0 ||
      recipients.has(coder.id) ||
      (await questions.confirm({
        title: `This copy was made for ${madeFor}`,
        text: `What you code as ${coder.name} does not count for that assignment, and may stay behind when ${madeFor} sends a reply.`,
        action: `Code as ${coder.name} anyway`,
      }));
    if (!isMeant) return;
    if (unlocked.needsPassword(coder)) asked = coder;
    else session.chooseCoder(coder.id);
  }

  async function join(): Promise<void> {
    const name = await questions.askText({
      title: 'Add yourself as a coder',
      text: 'Your name is stored with each statement that you code.',
      label: 'Your name',
      action: 'Start coding',
    });
    if (name) await session.join(name);
  }
</script>

{#if !needsNoAsking}
  <div class="gate page">
    <div class="stack">
      <h1>Who is coding?</h1>
      {#if madeFor}<p>This copy was made for <strong><bdi>{madeFor}</bdi></strong>.</p>{/if}
      <p class="muted">Statements are stored under this name. This device remembers your choice.</p>
    </div>
    <ul class="plain-list stack">
      {#each coders as coder (coder.id)}
        {@const locked = unlocked.needsPassword(coder)}
        <li>
          <button
            class="button coder"
            class:primary={recipients.has(coder.id)}
            title={locked ? 'Asks for a password' : undefined}
            onclick={() => choose(coder)}
          >
            <span class="swatch" style:background={coder.colour}></span>
            <span class="grow"><bdi>{coder.name}</bdi></span>
            <span class="sign" class:muted={!recipients.has(coder.id)}>
              {#if locked}<Lock />{:else}<ChevronRight />{/if}
            </span>
          </button>
        </li>
      {/each}
    </ul>
    <div class="stack">
      <div class="row">
        {#if isOpenToNewcomers(session.whole)}
          <button class="button" onclick={join}><UserPlus />I am not on the list</button>
        {/if}
        <button class="button" onclick={() => session.chooseCoder(GUEST_ID)}>
          <Eye />Open read-only
        </button>
      </div>
      <p class="small muted">
        Read-only needs no password and changes nothing.
        {#if hidesWork}It leaves out work that is hidden from any of the coders.{/if}
        {#if !isOpenToNewcomers(session.whole)}Not on the list? The administrator can add you.{/if}
      </p>
    </div>
  </div>
{/if}

{#if asked}<PasswordPrompt coder={asked} onclose={() => (asked = undefined)} />{/if}

<style>
  .gate {
    max-width: 28rem;
    padding-top: min(10vh, 5rem);
  }
  ul {
    gap: var(--space-2);
  }
  .coder {
    gap: var(--space-3);
    width: 100%;
    min-height: 3.25rem;
    padding: var(--space-2) var(--space-4);
    text-align: start;
  }
  .sign {
    display: flex;
  }
</style>
