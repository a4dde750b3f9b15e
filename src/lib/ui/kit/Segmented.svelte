<script lang="ts" generics="T extends string | number | boolean">
  interface Props {
    label: string;
    options: readonly { value: T; label: string }[];
    value: T;
    disabled?: boolean;
    onchange?: (value: T) => void;
  }
  let { label, options, value = $bindable(), disabled = false, onchange }: Props = $props();
  const name = $props.id();

  function choose(chosen: T): void {
    value = chosen;
    onchange?.(chosen);
  }
</script>

<div class="segmented" role="radiogroup" aria-label={label}>
  {#each options as option (option.value)}
    <label>
      <input
        type="radio"
        {name}
        {disabled}
        checked={option.value === value}
        onchange={() => choose(option.value)}
      />
      {option.label}
    </label>
  {/each}
</div>

<style>
  .segmented {
    display: inline-flex;
    flex-wrap: wrap;
    max-width: 100%;
    border-radius: var(--radius);
    background: var(--sunken);
  }
  label {
    position: relative;
    display: grid;
    flex: auto;
    place-items: center;
    min-width: var(--control);
    min-height: var(--control);
    padding: 0 var(--space-3);
    border: 1px solid transparent;
    border-radius: var(--radius);
    color: var(--muted);
    font-weight: 500;
  }
  label:has(:checked) {
    border-color: var(--accent);
    background: var(--surface);
    color: var(--accent);
  }
  label:has(:focus-visible) {
    outline: 2px solid var(--accent);
  }
  input {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    opacity: 0;
    cursor: pointer;
  }
</style>
