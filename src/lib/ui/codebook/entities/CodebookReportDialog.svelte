<script lang="ts">
  import { entitiesOf, inNumberOrder } from '$lib/model/queries';
  import type { Id, Variable } from '$lib/model/records';
  import { columnOf } from '$lib/model/statement-table/columns';
  import { useSession } from '../../session/session.svelte';
  import { seesOnlyPart } from '../../statements/partial-view';
  import ReportDialog from '../../statements/ReportDialog.svelte';
  import { countedEntities } from './entity-actions';

  const { first, onclose }: { first: Id; onclose: () => void } = $props();
  const session = useSession();
  const variables: Variable[] = $derived(
    inNumberOrder(session.project.variables.values()).filter(
      ({ id }) => entitiesOf(session.project, id).length > 0,
    ),
  );
  let ticked: Id[] = $derived([first]);
  const chosen: Id[] = $derived(variables.map(({ id }) => id).filter((id) => ticked.includes(id)));
</script>

<ReportDialog
  title="The codebook as a report"
  subject="codebook"
  disabled={chosen.length === 0}
  write={(api, format, withMemos) =>
    api.reportCodebook(
      session.viewpoint,
      { variables: chosen, withMemos, isPartial: seesOnlyPart(session) },
      format,
    )}
  {onclose}
>
  <p class="muted">Each entity under its group, with its count, definition, rules and examples.</p>
  <fieldset aria-label="Variables">
    {#each variables as { id } (id)}
      <label class="choice">
        <input type="checkbox" value={id} bind:group={ticked} />
        <bdi class="grow">{columnOf(session.project, id)?.label}</bdi>
        <span class="small muted">{countedEntities(entitiesOf(session.project, id).length)}</span>
      </label>
    {/each}
  </fieldset>
</ReportDialog>
