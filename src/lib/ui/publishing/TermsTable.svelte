<script lang="ts">
  import type { TermUse } from '$lib/formats/publish/replace-names';
  import { formatCount } from '$lib/model/text/words';

  interface Props {
    terms: readonly TermUse[];
    ondecide: (words: string, replaced: boolean) => void;
  }
  const { terms, ondecide }: Props = $props();
  const PAGE = 50;
  let limit = $state(PAGE);

  const KINDS: Readonly<Record<TermUse['kind'], string>> = {
    name: 'name',
    alias: 'alias',
    part: 'part of a name',
    similar: 'begins like a name',
    added: 'added by you',
  };
</script>

<div class="scroller">
  <table class="table" aria-label="Names in the copy">
    <thead>
      <tr>
        <th scope="col">Replace</th>
        <th scope="col">Becomes</th>
        <th scope="col" class="number">Times</th>
        <th scope="col" class="example">First place</th>
      </tr>
    </thead>
    <tbody>
      {#each terms.slice(0, limit) as { text, kind, pseudonym, replaced, count, example } (text)}
        <tr>
          <td>
            <label class="choice">
              <input
                type="checkbox"
                checked={replaced}
                aria-label="Replace {text}"
                onchange={({ currentTarget }) => ondecide(text, currentTarget.checked)}
              />
              <span><bdi>{text}</bdi> <span class="small muted">{KINDS[kind]}</span></span>
            </label>
          </td>
          <td>
            {#if replaced}<bdi>{pseudonym}</bdi>{:else}<strong class="stays">Stays</strong>{/if}
          </td>
          <td class="number">{formatCount(count)}</td>
          <td class="example small" dir="auto">
            {example[0]}<mark>{example[1]}</mark>{example[2]}
          </td>
        </tr>
      {/each}
    </tbody>
  </table>
  {#if terms.length > limit}
    <button type="button" class="button quiet" onclick={() => (limit += 4 * PAGE)}>
      Show more ({formatCount(terms.length - limit)} left)
    </button>
  {/if}
</div>

<style>
  .scroller {
    max-height: 26rem;
    overflow: auto;
  }
  .table td {
    padding-block: var(--space-1);
  }
  .stays {
    color: var(--warning);
  }
  .example {
    width: 42%;
    overflow-wrap: anywhere;
  }
  mark {
    background: var(--warning-soft);
    color: inherit;
  }
  @media (width < 40rem) {
    .example {
      display: none;
    }
  }
</style>
