<script lang="ts">
  import type { View } from '$lib/analysis/debate/findings';
  import { choiceOf, SETTINGS_OF_VIEW } from '$lib/figures/exhibits/settings';
  import Field from '../kit/Field.svelte';
  import type { SettingsState } from './settings.svelte';

  const { settings, view }: { settings: SettingsState; view: View } = $props();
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
</div>

<style>
  .stack {
    gap: var(--space-4);
    margin-bottom: var(--space-4);
  }
</style>
