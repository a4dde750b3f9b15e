<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import ChevronUp from '@lucide/svelte/icons/chevron-up';
  import Copy from '@lucide/svelte/icons/copy';
  import { citedQuote } from '$lib/model/citation';
  import type { Statement } from '$lib/model/records';
  import IconButton from '../kit/IconButton.svelte';
  import { showError, toasts } from '../kit/toasts.svelte';
  import Memos from '../memos/Memos.svelte';
  import { statementLink } from '../session/links';
  import { useSession } from '../session/session.svelte';
  import PassageInContext from './PassageInContext.svelte';
  import SidePanel from './SidePanel.svelte';
  import type { StatementsView } from './statements-view.svelte';
  import StatementValues from './StatementValues.svelte';

  const { view, statement }: { view: StatementsView; statement: Statement } = $props();
  const session = useSession();
  const index: number = $derived(view.rows.findIndex(({ id }) => id === statement.id));
  /** An edit can take the statement out of the filter. The next one is then where it was. */
  let lastIndex = $state(0);
  $effect(() => {
    if (index >= 0) lastIndex = index;
  });
  const next: number = $derived(index < 0 ? lastIndex : index + 1);

  async function copy(): Promise<void> {
    await navigator.clipboard.writeText(citedQuote(session.project, statement));
    toasts.show('Copied the quote with its source.');
  }
</script>

<SidePanel title="Statement {statement.number}" onclose={() => (view.opened = undefined)}>
  {#snippet tools()}
    <IconButton
      icon={ChevronUp}
      label="Previous statement"
      disabled={lastIndex === 0}
      onclick={() => view.openRow(lastIndex - 1)}
    />
    <IconButton
      icon={ChevronDown}
      label="Next statement"
      disabled={next >= view.rows.length}
      onclick={() => view.openRow(next)}
    />
  {/snippet}
  <PassageInContext {statement} />
  <div class="row">
    <a class="button" href={statementLink(session.id, statement)}>Open in the document</a>
    <button class="button" onclick={() => copy().catch(showError)}><Copy />Copy quote</button>
  </div>
  {#key statement.id}<StatementValues {statement} />{/key}
  <Memos subject={{ document: statement.document, statement: statement.id }} />
</SidePanel>
