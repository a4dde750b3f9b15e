<script lang="ts" generics="T extends string">
  import Field from '../../kit/Field.svelte';
  import type { Wording } from './wording';

  /** A choice whose present value is explained in a line. */
  interface Props {
    label: string;
    values: readonly T[];
    value: T;
    wordingOf: (value: T) => Wording;
    onchange: (value: T) => void;
  }
  const { label, values, value, wordingOf, onchange }: Props = $props();
</script>

<Field {label} hint={wordingOf(value).hint}>
  <select class="input" bind:value={() => value, onchange}>
    {#each values as each (each)}
      <option value={each}>{wordingOf(each).label}</option>
    {/each}
  </select>
</Field>
