<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { Entity, Variable } from '$lib/model/records';
  import Dialog from '../../kit/Dialog.svelte';
  import IconButton from '../../kit/IconButton.svelte';
  import { useSession } from '../../session/session.svelte';
  import EntityChoice from '../../statements/EntityChoice.svelte';
  import { nameAll } from './entity-actions';
  import SplitWalk from './SplitWalk.svelte';

  /** One for each of the keys 1 to 9. */
  const MOST_TARGETS = 9;

  interface Props {
    entity: Entity;
    variable: Variable;
    onclose: () => void;
  }
  const { entity, variable, onclose }: Props = $props();
  const session = useSession();
  let targets: readonly string[] = $state.raw([]);
  let chosen: string | undefined = $state();
  let asGroup = $state(true);
  let isWalking = $state(false);
  const withChosen: string[] = $derived(
    [...new Set([...targets, chosen ?? ''])].filter(Boolean).slice(0, MOST_TARGETS),
  );

  function addChosen(): void {
    [targets, chosen] = [withChosen, undefined];
  }

  /** A name that was chosen but not added is still meant. */
  function start(): void {
    addChosen();
    isWalking = targets.length > 0;
  }
</script>

{#if isWalking}
  <SplitWalk {entity} {targets} {asGroup} {onclose} />
{:else}
  <Dialog title="Split {nameAll([entity])}" {onclose} onsubmit={chosen ? addChosen : start}>
    <p class="muted">
      Name what its passages may go to. You then read them one by one, and press one key for each.
    </p>
    {#if targets.length > 0}
      <ol class="plain-list" aria-label="Targets">
        {#each targets as target, index (target)}
          <li class="row">
            <kbd>{index + 1}</kbd>
            <bdi class="grow">{target}</bdi>
            <IconButton
              icon={X}
              label="Remove {target}"
              onclick={() => (targets = targets.filter((each) => each !== target))}
            />
          </li>
        {/each}
      </ol>
    {/if}
    {#if targets.length < MOST_TARGETS}
      {#key targets}
        <div {@attach (box) => void (targets.length > 0 && box.querySelector('input')?.focus())}>
          <EntityChoice label="Target" {variable} excluded={new Set([entity.id])} bind:chosen />
        </div>
      {/key}
      <div><button class="button" disabled={!chosen}>Add to the targets</button></div>
    {/if}
    {#if session.may('editAttributes')}
      <label class="choice">
        <input type="checkbox" bind:checked={asGroup} />
        <span>Put new names in a group under <bdi>{nameAll([entity])}</bdi></span>
      </label>
    {/if}
    {#snippet actions()}
      <button type="button" class="button" onclick={onclose}>Cancel</button>
      <button
        type="button"
        class="button primary"
        disabled={withChosen.length === 0}
        onclick={start}
      >
        Go through the passages
      </button>
    {/snippet}
  </Dialog>
{/if}
