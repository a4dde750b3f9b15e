<script lang="ts">
  import { untrack } from 'svelte';
  import type { MappedSheet } from '$lib/formats/import/findings';
  import { withRole } from '$lib/formats/import/tables/mapping';
  import { counted } from '$lib/model/text/words';
  import Notice from '../kit/Notice.svelte';
  import CauseList from './CauseList.svelte';
  import ColumnMapping from './ColumnMapping.svelte';
  import type { ImportState } from './import-state.svelte';
  import StrangeWords from './StrangeWords.svelte';
  import TableSettings from './TableSettings.svelte';

  const { work, sheet }: { work: ImportState; sheet: MappedSheet } = $props();
  const FEW_TABLES = 2;
  let open = $state(
    untrack(
      () =>
        work.sheets.length <= FEW_TABLES ||
        Boolean(sheet.question || sheet.source.doubtful) ||
        sheet.problems.length + sheet.strangeWords.size > 0,
    ),
  );
  const outcome: string = $derived(
    {
      documents: counted(sheet.candidates.length, 'document'),
      entities: counted(sheet.entities.length, 'entity', 'entities'),
      statements: counted(sheet.statements.length, 'statement'),
      nothing: 'Left out',
    }[sheet.mapping.kind ?? 'nothing'],
  );

  function settleColumn(isAgreement: boolean): void {
    const column = sheet.mapping.unclearColumn;
    if (column)
      work.setMapping(
        sheet,
        withRole(sheet.mapping, column.index, isAgreement ? column.role : 'ignore'),
      );
  }
</script>

{#snippet yesOrNo()}
  <button type="button" class="button" onclick={() => settleColumn(true)}>Yes</button>
  <button type="button" class="button" onclick={() => settleColumn(false)}>No, leave it out</button>
{/snippet}

<details class="card" bind:open>
  <summary>
    <span dir="auto">{sheet.name}</span>
    <span class="badge">{sheet.question ? 'Needs an answer' : outcome}</span>
  </summary>
  {#if open}
    <div class="stack">
      <TableSettings {work} {sheet} />
      {#if sheet.question}
        <Notice tone="warning" actions={sheet.mapping.unclearColumn && yesOrNo}>
          {sheet.question}
        </Notice>
      {/if}
      {#if sheet.mapping.kind !== 'nothing'}<ColumnMapping {work} {sheet} />{/if}
      {#if sheet.strangeWords.size > 0}<StrangeWords {work} {sheet} />{/if}
      {#if sheet.problems.length > 0}
        <CauseList
          summary="{counted(sheet.problems.length, 'row')} will be left out"
          items={sheet.problems.map(({ row, cause }) => ({ name: `Row ${row}`, cause }))}
        />
      {/if}
    </div>
  {/if}
</details>

<style>
  details {
    padding-block: var(--space-1);
  }
  summary {
    overflow-wrap: anywhere;
  }
  .badge {
    margin-inline-start: var(--space-2);
  }
  .stack {
    padding-block: var(--space-1) var(--space-3);
  }
</style>
