<script lang="ts">
  import UserPlus from '@lucide/svelte/icons/user-plus';
  import { goto } from '$app/navigation';
  import { page } from '$app/state';
  import { addTeamMember } from '$lib/model/edits/coders';
  import { setSetting } from '$lib/model/edits/settings';
  import { JOINING_SETTING } from '$lib/model/access/permissions';
  import { inNumberOrder } from '$lib/model/queries';
  import type { Coder, Id } from '$lib/model/records';
  import { isOpenToNewcomers, roleNameOf } from '$lib/model/access/roles';
  import { questions } from '../kit/questions.svelte';
  import { screenLink } from '../session/links';
  import { useSession } from '../session/session.svelte';
  import CoderDetails from './CoderDetails.svelte';
  import { workByCoder, type Work } from './work';

  const session = useSession();
  const coders: Coder[] = $derived(inNumberOrder(session.project.coders.values()));
  const workOf: (coder: Id) => Work = $derived(workByCoder(session.project));
  const shown: Coder = $derived(
    session.project.coders.get(page.url.searchParams.get('coder') ?? session.coder?.id ?? '') ??
      coders[0],
  );

  function linkTo(coder: Id): string {
    return screenLink('team', session.id, { view: 'coders', coder });
  }

  async function add(): Promise<void> {
    const name = await questions.askText({ title: 'Add a coder', label: 'Name', action: 'Add' });
    if (!name) return;
    const added = await session.edit(`Add the coder ${name}`, (draft) =>
      addTeamMember(draft, name),
    );
    if (added) await goto(linkTo(added.result.id), { keepFocus: true });
  }

  function allowJoining(allowed: boolean): void {
    void session.edit(`${allowed ? 'Allow' : 'Forbid'} people to add themselves`, (draft) =>
      setSetting(draft, JOINING_SETTING, allowed ? 'yes' : 'no'),
    );
  }
</script>

<div class="coders">
  <div class="stack">
    <nav aria-label="Coders">
      {#each coders as coder (coder.id)}
        <a
          href={linkTo(coder.id)}
          aria-current={coder.id === shown.id}
          data-sveltekit-keepfocus
          data-sveltekit-replacestate
        >
          <span class="swatch" style:background={coder.colour}></span>
          <span class="grow">
            <bdi class="name">{coder.name}</bdi>
            <span class="role small muted">{roleNameOf(coder)}</span>
          </span>
          {#if coder.id === session.coder?.id}<span class="badge">you</span>{/if}
        </a>
      {/each}
    </nav>
    {#if session.may('editCoders')}
      <button class="button" onclick={add}><UserPlus />Add coder</button>
      <label class="choice small">
        <input
          type="checkbox"
          checked={isOpenToNewcomers(session.project)}
          onchange={({ currentTarget }) => allowJoining(currentTarget.checked)}
        />
        People may add themselves when they open the project
      </label>
    {/if}
    <p class="small muted">
      Permissions and passwords prevent mistakes. They do not protect a file: whoever has it can
      read all of it.
    </p>
  </div>
  {#key shown.id}<CoderDetails coder={shown} work={workOf(shown.id)} />{/key}
</div>

<style>
  .coders {
    display: grid;
    grid-template-columns: 14rem minmax(0, 1fr);
    gap: var(--space-5);
    align-items: start;
  }
  nav {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(14rem, 100%), 1fr));
    gap: var(--space-1);
  }
  a {
    display: flex;
    gap: var(--space-3);
    align-items: center;
    padding: var(--space-2) var(--space-3);
    border-radius: var(--radius);
    color: inherit;
    text-decoration: none;
  }
  a:hover {
    background: var(--hover);
  }
  a[aria-current='true'] {
    background: var(--accent-soft);
    box-shadow: inset 2px 0 var(--accent);
  }
  .name {
    font-weight: 600;
  }
  .role {
    display: block;
  }
  @media (width < 54rem) {
    .coders {
      grid-template-columns: minmax(0, 1fr);
    }
    .button {
      align-self: start;
    }
  }
</style>
