<script lang="ts">
  import type { View } from '$lib/analysis/views/findings';
  import {
    choiceOf,
    END_NAMES,
    SETTINGS_OF_VIEW,
    type EndName,
  } from '$lib/figures/exhibits/settings';
  import Field from '../kit/Field.svelte';
  import { AS_TYPED } from '../kit/keys';
  import type { SettingsState } from './settings.svelte';

  const { settings, view }: { settings: SettingsState; view: View } = $props();
  const ends: EndName[] = $derived(
    settings.value.dimensions === 1 ? ['left', 'right'] : ['left', 'right', 'bottom', 'top'],
  );
</script>

<div class="stack">
  {#each SETTINGS_OF_VIEW[view] as name (name)}
    {@const choice = choiceOf(name)}
    <Field label={choice.label} hint={choice.hint}>
      <select
        class="input"
        bind:value={() => String(settings.value[name]), (text) => settings.set({ [name]: text })}
      >
        {#each choice.values as value (value)}
          <option value={String(value)}>{choice.nameOf(value)}</option>
        {/each}
      </select>
    </Field>
  {/each}
  {#if view === 'positions'}
    <div class="ends">
      {#each ends as end (end)}
        <Field label={END_NAMES[end]}>
          <input
            class="input"
            {...AS_TYPED}
            dir="auto"
            maxlength="40"
            placeholder="Your name for it"
            value={settings.value[end]}
            onchange={({ currentTarget }) => settings.set({ [end]: currentTarget.value })}
          />
        </Field>
      {/each}
    </div>
  {/if}
</div>

<style>
  .stack {
    gap: var(--space-4);
    margin-bottom: var(--space-4);
  }
  .ends {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: var(--space-3);
  }
</style>
