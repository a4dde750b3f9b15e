<script lang="ts">
  import type { StatementColumn } from '$lib/model/statement-table/columns';
  import Dialog from '../kit/Dialog.svelte';

  interface Props {
    columns: readonly StatementColumn[];
    shown: readonly StatementColumn[];
    onchange: (key: string, shown: boolean) => void;
    onclose: () => void;
  }
  const { columns, shown, onchange, onclose }: Props = $props();
</script>

<Dialog title="Columns" {onclose} onsubmit={onclose}>
  <div class="columns">
    {#each columns.filter(({ key }) => key !== 'number') as column (column.key)}
      <label class="choice">
        <input
          type="checkbox"
          checked={shown.includes(column)}
          onchange={({ currentTarget }) => onchange(column.key, currentTarget.checked)}
        />
        <bdi class="grow">{column.label}</bdi>
      </label>
    {/each}
  </div>
  {#snippet actions()}<button class="button primary">Done</button>{/snippet}
</Dialog>

<style>
  .columns {
    columns: 11rem;
  }
  .choice {
    break-inside: avoid;
  }
</style>
