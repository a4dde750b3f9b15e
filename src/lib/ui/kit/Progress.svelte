<script lang="ts">
  interface Props {
    label: string;
    /** From 0 to 1; leave it out while that is not known. */
    fraction?: number;
    oncancel?: () => void;
  }
  const { label, fraction, oncancel }: Props = $props();
</script>

<div class="progress">
  <p class="muted" role="status">{label}</p>
  {#if fraction === undefined}
    <progress aria-label={label}></progress>
  {:else}
    <progress aria-label={label} value={fraction}></progress>
  {/if}
  {#if oncancel}<button type="button" class="button" onclick={oncancel}>Cancel</button>{/if}
</div>

<style>
  .progress {
    display: flex;
    flex-direction: column;
    gap: var(--space-3);
    align-items: center;
    margin: auto;
    padding: var(--space-5);
    text-align: center;
  }
  progress {
    width: 14rem;
    max-width: 100%;
  }
</style>
