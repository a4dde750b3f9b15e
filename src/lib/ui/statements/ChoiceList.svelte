<script lang="ts" module>
  export interface Option {
    readonly value: string;
    readonly label: string;
    readonly count?: number;
  }
</script>

<script lang="ts">
  import { fold, formatCount } from '$lib/model/text/words';

  const SHOWN = 60;
  const SEARCH_FROM = 8;

  /** One choice from a list that may be long. */
  interface Props {
    label: string;
    /** In the order in which they are offered. */
    options: readonly Option[];
    chosen: string | undefined;
    /** Gives the option for a typed text that is not among them yet. */
    create?: (text: string) => Option;
  }
  let { label, options, chosen = $bindable(), create }: Props = $props();
  const name = $props.id();
  let typed = $state('');

  const text: string = $derived(typed.trim());
  const folded: string[] = $derived(options.map((option) => fold(option.label)));
  const exact: Option | undefined = $derived(options.find((option) => option.label === text));
  const partial: Option[] = $derived.by(() => {
    const wanted = fold(text);
    return options.filter((option, index) => option !== exact && folded[index].includes(wanted));
  });
  const offered: Option[] = $derived([
    ...(exact ? [exact] : []),
    ...partial.slice(0, SHOWN),
    ...(create && text !== '' && !exact ? [create(text)] : []),
  ]);

  /** Typing picks the best match, so that Enter confirms what is in view. */
  function type(next: string): void {
    typed = next;
    chosen = text === '' ? undefined : offered.at(0)?.value;
  }
</script>

<fieldset class="stack" aria-label={label}>
  {#if create || options.length >= SEARCH_FROM}
    <input
      class="input"
      type="search"
      dir="auto"
      aria-label={create ? 'Find or add a value' : 'Find a value'}
      placeholder={create ? 'Find or add…' : 'Find…'}
      bind:value={() => typed, type}
    />
  {/if}
  <div class="options">
    {#each offered as option (option.value)}
      <label class="choice">
        <input
          type="radio"
          {name}
          checked={chosen === option.value}
          onchange={() => (chosen = option.value)}
        />
        <span class="grow" class:muted={option.value === ''}><bdi>{option.label}</bdi></span>
        {#if option.count !== undefined}
          <span class="badge" title="Statements">{formatCount(option.count)}</span>
        {/if}
      </label>
    {:else}
      <p class="muted">Nothing matches.</p>
    {/each}
    {#if partial.length > SHOWN}
      <p class="small muted">{formatCount(partial.length - SHOWN)} more. Type to find them.</p>
    {/if}
  </div>
</fieldset>

<style>
  .options {
    max-height: 16rem;
    padding: var(--space-1) var(--space-3);
    overflow: auto;
    border: 1px solid var(--border);
    border-radius: var(--radius);
  }
  p {
    padding-block: var(--space-2);
  }
</style>
