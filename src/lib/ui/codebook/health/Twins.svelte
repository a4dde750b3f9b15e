<script lang="ts">
  import { clearEntities } from '$lib/model/edits/entities';
  import type { Label, Twins } from '$lib/model/health/labels';
  import type { Findings } from '$lib/model/health/report';
  import { counted } from '$lib/model/text/words';
  import { useSession } from '../../session/session.svelte';
  import { statementsLink } from '../../session/statements-link';
  import { seesOnlyPart } from '../../statements/partial-view';
  import { merge } from '../entities/entity-actions';
  import Check from './Check.svelte';

  const { findings }: { findings: Findings<Twins> } = $props();
  const session = useSession();
  const editable: boolean = $derived(session.may('editAttributes'));

  /** Spaces at an end or in a row, and marks of no width, are what tells such twins apart. */
  function revealed(value: string): string {
    return value.replace(/^\s+|\s+$|\s{2,}|[^\S ]|[\u00ad\u200b\ufeff]/g, (gap) =>
      '␣'.repeat(gap.length),
    );
  }

  function keep({ labels }: Twins, { entity: id, value }: Label): void {
    void merge(
      session,
      labels.map(({ entity }) => entity),
      { id, value },
      { keepNames: true },
    );
  }

  function clear({ variable, labels }: Twins): void {
    const ids = labels.map(({ entity }) => entity);
    void session.edit('Clear a blank name', (draft) => clearEntities(draft, variable, ids), {
      announce: 'The blank name is now the empty value.',
    });
  }
</script>

<Check
  title="Names that look alike"
  about="Each spelling becomes a node of its own. Keep one, and the others are merged into it and become its aliases. ␣ marks a space that is hard to see."
  {findings}
>
  {#snippet describe(twins)}
    <span class="small muted">
      <bdi>{session.project.variables.get(twins.variable)?.name}</bdi>
      {#if twins.blank}· looks empty, but is not{/if}
    </span>
    {#each twins.labels as label (label.entity)}
      {@const entities = [{ id: label.entity, variable: twins.variable }]}
      <div class="row">
        <span class="grow">“<bdi>{revealed(label.value)}</bdi>”</span>
        <a class="small" href={statementsLink(session.id, { entities })}>
          {counted(label.statements, 'statement')}{seesOnlyPart(session) ? ' here' : ''}
        </a>
        {#if editable && !twins.blank}
          <button
            class="button"
            aria-label="Keep this one: {revealed(label.value)}"
            onclick={() => keep(twins, label)}
          >
            Keep this one
          </button>
        {/if}
      </div>
    {/each}
  {/snippet}
  {#snippet fix(twins)}
    {#if editable && twins.blank}
      <button class="button" onclick={() => clear(twins)}>Make empty</button>
    {/if}
  {/snippet}
</Check>
