<script lang="ts">
  import Field from '../../kit/Field.svelte';

  /** Passes on valid numbers only, and says what is wrong with any other. */
  interface Props {
    label: string;
    hint?: string;
    value: number;
    min?: number;
    max?: number;
    decimal?: boolean;
    onchange: (value: number) => void;
  }
  const { label, hint, value, min, max, decimal = false, onchange }: Props = $props();
  let typed: number | null = $derived(value);

  function isValid(number: number | null): number is number {
    if (number === null || !(decimal ? Number.isFinite : Number.isSafeInteger)(number))
      return false;
    return number >= (min ?? -Infinity) && number <= (max ?? Infinity);
  }

  function type(number: number | null): void {
    typed = number;
    if (isValid(number)) onchange(number);
  }

  const range: string = $derived(
    `${min === undefined ? '' : ` from ${min}`}${max === undefined ? '' : ` up to ${max}`}`,
  );
  const error: string | undefined = $derived(
    typed === null || isValid(typed)
      ? undefined
      : `Type a ${decimal ? '' : 'whole '}number${range}.`,
  );
</script>

<Field {label} {hint} {error}>
  <input
    class="input"
    type="number"
    {min}
    {max}
    step={decimal ? 'any' : 1}
    bind:value={() => typed, type}
    onblur={() => (typed = value)}
  />
</Field>
