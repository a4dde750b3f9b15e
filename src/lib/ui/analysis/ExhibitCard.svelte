<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import type { Snippet } from 'svelte';
  import type { QuoteQuery } from '$lib/analysis/debate/quotes';
  import { PRINT_WIDTH } from '$lib/figures/charts/svg-chart';
  import { VERDICTS } from '$lib/figures/charts/wording';
  import { chartOf, type Exhibit } from '$lib/figures/exhibits/exhibit';
  import { PRINT_THEME } from '$lib/figures/network/theme';
  import { nameOf } from '$lib/model/queries';
  import Notice from '../kit/Notice.svelte';
  import Segmented from '../kit/Segmented.svelte';
  import FigureMenu from '../picture/FigureMenu.svelte';
  import { measureText } from '../picture/measure-text';
  import { useSession } from '../session/session.svelte';
  import ChartView from './ChartView.svelte';
  import { saveTable } from './save-table';
  import TableView from './TableView.svelte';

  interface Props {
    exhibit: Exhibit;
    onquotes: (query: QuoteQuery) => void;
    /** Shown in place of the plain table. */
    children?: Snippet;
  }
  const { exhibit, onquotes, children }: Props = $props();
  const id = $props.id();
  const session = useSession();
  const name: string = $derived(`${nameOf(session.project)} - ${exhibit.title}`);
  let asTable = $state(false);

  function svg(): string {
    return (
      chartOf(exhibit, { theme: PRINT_THEME, measure: measureText, width: PRINT_WIDTH })?.svg ?? ''
    );
  }

  function saveCsv(): void {
    if (exhibit.table) saveTable(exhibit.table, name);
  }
</script>

<section class="card stack" aria-labelledby={id}>
  <div>
    <div class="row">
      <div class="title row">
        <h3 {id}>{exhibit.title}</h3>
        {#if exhibit.verdict}
          <strong class={['badge', { doubtful: exhibit.verdict !== 'divided' }]}>
            {VERDICTS[exhibit.verdict]}
          </strong>
        {/if}
      </div>
      {#if exhibit.draw}
        <div class="row">
          <Segmented
            label="Show as"
            options={[
              { value: false, label: 'Chart' },
              { value: true, label: 'Table' },
            ]}
            bind:value={asTable}
          />
          <FigureMenu
            {svg}
            {name}
            label="Save"
            more={[{ label: 'CSV', hint: 'The table, for Excel or R', run: saveCsv }]}
          />
        </div>
      {:else if exhibit.table}
        <button type="button" class="button" onclick={saveCsv}><Download />Save as CSV</button>
      {/if}
    </div>
    {#if !exhibit.whyEmpty}<p class="muted">{exhibit.reading}</p>{/if}
  </div>
  {#if exhibit.finding}<p class="finding">{exhibit.finding}</p>{/if}
  {#if exhibit.warning}<Notice tone="warning">{exhibit.warning}</Notice>{/if}
  {#if exhibit.whyEmpty}
    <Notice>{exhibit.whyEmpty}</Notice>
  {:else if children}
    {@render children()}
  {:else if exhibit.draw && !asTable}
    <ChartView {exhibit} {onquotes} />
  {:else if exhibit.table}
    <TableView label={exhibit.title} table={exhibit.table} {onquotes} />
  {/if}
</section>

<style>
  section {
    flex: none;
  }
  h3 {
    font-size: var(--text-large);
  }
  .title {
    flex: 1 1 10rem;
  }
  .badge {
    background: var(--accent-soft);
    color: var(--accent);
    font-size: var(--text-small);
  }
  .doubtful {
    background: var(--warning-soft);
    color: var(--warning);
  }
  .finding {
    max-width: 48rem;
  }
  .muted {
    max-width: 48rem;
    margin-top: var(--space-1);
  }
</style>
