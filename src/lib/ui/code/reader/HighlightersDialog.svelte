<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash-2';
  import { paletteColour } from '$lib/model/colours';
  import { patternProblem } from '$lib/model/text/patterns';
  import type { Colour, Highlighter } from '$lib/model/records';
  import Dialog from '../../kit/Dialog.svelte';
  import Field from '../../kit/Field.svelte';
  import IconButton from '../../kit/IconButton.svelte';
  import { AS_TYPED } from '../../kit/keys';
  import { useSession } from '../../session/session.svelte';
  import type { Keywords } from './keywords.svelte';

  interface Props {
    highlighters: readonly Highlighter[];
    keywords: Keywords;
    onclose: () => void;
  }
  const { highlighters, keywords, onclose }: Props = $props();
  const session = useSession();
  const disabled: boolean = $derived(!session.may('editRegex'));
  let pattern = $state('');
  let error: string | undefined = $state();
  let colour: Colour = $derived(paletteColour(highlighters.length));

  async function add(): Promise<void> {
    error = patternProblem(pattern);
    if (error) return;
    if (
      await session.edit('Add highlighter', (draft) =>
        draft.add('highlighters', { pattern, colour }),
      )
    )
      pattern = '';
  }

  function change(highlighter: Highlighter, patch: Partial<Highlighter>): void {
    void session.edit('Change highlighter', (draft) =>
      draft.update('highlighters', highlighter, patch),
    );
  }
</script>

<Dialog title="Highlighters" {onclose} onsubmit={add}>
  <p class="muted">
    Words that match a pattern are coloured in every document, whatever their case.
  </p>
  <div class="line">
    <div class="grow">
      <Field
        label="New pattern"
        hint="A word, or a regular expression such as climat|emission"
        {error}
      >
        <input
          class="input"
          dir="auto"
          {...AS_TYPED}
          {disabled}
          bind:value={pattern}
          oninput={() => (error = undefined)}
        />
      </Field>
    </div>
    <input
      class="beside"
      type="color"
      aria-label="Colour of the new pattern"
      {disabled}
      bind:value={colour}
    />
    <button class="button primary beside" {disabled}>Add</button>
  </div>
  <ul class="plain-list stack">
    {#each highlighters as highlighter (highlighter.id)}
      {@const problem = keywords.problemOf(highlighter.pattern)}
      <li>
        <div class="line">
          <input
            class="input"
            dir="auto"
            aria-label="Pattern"
            {...AS_TYPED}
            aria-invalid={Boolean(problem)}
            {disabled}
            value={highlighter.pattern}
            onchange={({ currentTarget }) => change(highlighter, { pattern: currentTarget.value })}
            onkeydown={(event) => {
              if (event.key === 'Enter') {
                event.preventDefault();
                event.currentTarget.blur();
              }
            }}
          />
          <input
            type="color"
            aria-label="Colour of {highlighter.pattern}"
            {disabled}
            value={highlighter.colour}
            onchange={({ currentTarget }) => change(highlighter, { colour: currentTarget.value })}
          />
          <IconButton
            icon={Trash}
            label="Remove {highlighter.pattern}"
            {disabled}
            onclick={() =>
              session.edit('Remove highlighter', (draft) =>
                draft.remove('highlighters', highlighter),
              )}
          />
        </div>
        {#if problem}<p class="problem small" role="alert">{problem}</p>{/if}
      </li>
    {/each}
  </ul>
</Dialog>

<style>
  .line {
    display: flex;
    gap: var(--space-2);
    align-items: start;
  }
  .beside {
    margin-top: calc(1.45 * var(--text-small) + var(--space-1));
  }
  .problem {
    color: var(--danger);
  }
</style>
