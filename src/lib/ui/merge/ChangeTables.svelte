<script lang="ts">
  import { ACTIONS, type Preview } from '$lib/merge/review/preview';
  import type { Id } from '$lib/model/records';
  import { pluralOf } from '$lib/model/kinds';
  import { counted, formatCount } from '$lib/model/text/words';
  import { statementsLink } from '../session/statements-link';
  import LongList from './LongList.svelte';

  interface Props {
    preview: Preview;
    /** Once the changes are in this project, counts link to their statements. */
    linkTo?: Id;
  }
  const { preview, linkTo }: Props = $props();
  const SHOWN_NAMES = 12;
  /** More row numbers than this make too long an address. */
  const LINKED_NUMBERS = 3000;

  const capitalised = (text: string): string => text[0].toUpperCase() + text.slice(1);

  function linkFor(project: Id, coder: Id, numbers: readonly number[]): string {
    if (numbers.length <= LINKED_NUMBERS) return statementsLink(project, { numbers });
    const first = numbers.reduce((a, b) => Math.min(a, b));
    const conditions = [{ column: 'number', test: 'from', value: String(first) } as const];
    return statementsLink(project, { coder, conditions });
  }
</script>

{#snippet head(first: string)}
  <thead>
    <tr>
      <th>{first}</th>
      {#each ACTIONS as action (action)}<th class="number">{capitalised(action)}</th>{/each}
    </tr>
  </thead>
{/snippet}

{#if preview.statements.length > 0}
  <table class="table fixed" aria-label="Statements by coder">
    {@render head('Statements by')}
    <tbody>
      {#each preview.statements as row (row.coder)}
        <tr>
          <th scope="row">
            <span class="swatch" style:background={row.colour}></span> <bdi>{row.name}</bdi>
          </th>
          {#each ACTIONS as action (action)}
            {@const numbers = row[action]}
            <td class="number" class:muted={numbers.length === 0}>
              {#if linkTo && numbers.length > 0 && action !== 'deleted'}
                <a
                  href={linkFor(linkTo, row.coder, numbers)}
                  aria-label="{counted(numbers.length, 'statement')} by {row.name} {action}"
                >
                  {formatCount(numbers.length)}
                </a>
              {:else}
                {formatCount(numbers.length)}
              {/if}
            </td>
          {/each}
        </tr>
      {/each}
    </tbody>
  </table>
{/if}

{#if preview.others.length > 0}
  <table class="table fixed" aria-label="Other changes">
    {@render head('Documents, codebook and team')}
    <tbody>
      {#each preview.others as row (row.kind)}
        <tr>
          <th scope="row">
            <details>
              <summary>{capitalised(pluralOf(row.kind))}</summary>
              {#each ACTIONS.filter((action) => row[action].length > 0) as action (action)}
                {@const rest = row[action].length - SHOWN_NAMES}
                <p class="small muted">
                  <strong>{capitalised(action)}:</strong>
                  <bdi>{row[action].slice(0, SHOWN_NAMES).join('; ')}</bdi>
                  {#if rest > 0}and {counted(rest, 'other')}{/if}
                </p>
              {/each}
            </details>
          </th>
          {#each ACTIONS as action (action)}
            <td class="number" class:muted={row[action].length === 0}>
              {formatCount(row[action].length)}
            </td>
          {/each}
        </tr>
      {/each}
    </tbody>
  </table>
{/if}

{#if preview.changed.length > 0}
  <details>
    <summary>Look at {counted(preview.changed.length, 'change')}</summary>
    <LongList items={preview.changed}>
      {#snippet item({ title, quote, fields })}
        <p class="small"><strong dir="auto">{title}</strong> <bdi class="muted">{quote}</bdi></p>
        {#each fields as { field, from, to }, index (index)}
          <p class="small">
            <bdi>{field}</bdi>: <del dir="auto">{from}</del> → <ins dir="auto">{to}</ins>
          </p>
        {/each}
      {/snippet}
    </LongList>
  </details>
{/if}
{#if preview.recognised.length > 0}
  <LongList items={preview.recognised}>
    {#snippet item(sentence)}<p dir="auto">{sentence}</p>{/snippet}
  </LongList>
{/if}
{#if preview.settled > 0}<p>
    Settled in the other copy: {counted(preview.settled, 'conflict')}.
  </p>{/if}
{#if preview.renumbered > 0}
  <p>
    New row numbers: {counted(
      preview.renumbered,
      'statement or document',
      'statements or documents',
    )}
    of this copy, because two copies gave one number twice.
  </p>
{/if}
{#if preview.hidden > 0}
  <p>Not shown: {counted(preview.hidden, 'change')} to work that you may not view.</p>
{/if}

<style>
  thead .number {
    width: 6rem;
  }
  @media (width < 40rem) {
    thead .number {
      width: 4rem;
      font-size: 0.75rem;
    }
    .table :is(th, td) {
      padding-inline: var(--space-1);
    }
  }
  tbody :is(th, td) {
    font-weight: 400;
    vertical-align: baseline;
  }
  .swatch {
    margin-inline-end: var(--space-1);
  }
  ins {
    font-weight: 600;
    text-decoration: none;
  }
  th summary {
    min-height: 0;
    font-weight: 400;
  }
  td a {
    /* A larger target, with the digits where they were. */
    margin: calc(-1 * var(--space-3));
    padding: var(--space-3);
  }
  @media (any-pointer: coarse) {
    th summary {
      margin-block: calc(-1 * var(--space-2));
      min-height: var(--control);
    }
  }
</style>
