<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    label: string;
    checked: boolean;
    /** One line that explains it. */
    children: Snippet;
    /** Controls that show while it is ticked. */
    details?: Snippet;
  }
  let { label, checked = $bindable(), children, details }: Props = $props();
  const id = $props.id();
</script>

<div>
  <label class="choice"><input type="checkbox" aria-describedby={id} bind:checked />{label}</label>
  <div class="below stack">
    <p {id} class="small muted">{@render children()}</p>
    {#if checked}{@render details?.()}{/if}
  </div>
</div>

<style>
  .choice {
    width: fit-content;
  }
  .below {
    gap: var(--space-2);
    margin-top: calc(-1 * var(--space-1));
    padding-inline-start: calc(1.125rem + var(--space-2));
  }
</style>
