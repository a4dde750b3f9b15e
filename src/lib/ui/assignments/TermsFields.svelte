<script lang="ts">
  import type { Terms } from '$lib/model/edits/assignments';
  import { formatDate, parseDateTime } from '$lib/model/time';
  import DateInput from '../kit/DateInput.svelte';
  import Field from '../kit/Field.svelte';

  let { terms = $bindable() }: { terms: Terms } = $props();

  const ASSISTANCE: Readonly<Record<Terms['assistance'], string>> = {
    own: 'Off in the common share',
    none: 'Off in all documents',
    all: 'On in all documents',
  };
</script>

<Field label="Brief" hint="The coder sees it above their documents.">
  <textarea
    class="input"
    rows="2"
    dir="auto"
    bind:value={() => terms.brief, (brief) => (terms = { ...terms, brief })}></textarea>
</Field>
<div class="fields">
  <Field label="Due date">
    <DateInput
      bind:value={
        () => (terms.due === null ? '' : formatDate(terms.due)),
        (date) => (terms = { ...terms, due: parseDateTime(date) ?? null })
      }
    />
  </Field>
  <Field label="Proposals while coding" hint="Shared proposals inflate agreement.">
    <select
      class="input"
      bind:value={() => terms.assistance, (assistance) => (terms = { ...terms, assistance })}
    >
      {#each Object.entries(ASSISTANCE) as [value, label] (value)}<option {value}>
          {label}
        </option>{/each}
    </select>
  </Field>
</div>

<style>
  .fields {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(13rem, 1fr));
    gap: var(--space-3);
    align-items: start;
    max-width: 36rem;
  }
</style>
