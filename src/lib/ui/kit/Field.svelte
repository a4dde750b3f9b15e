<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    label: string;
    /** One line that explains the control. */
    hint?: string;
    error?: string;
    /** Exactly one control. */
    children: Snippet;
  }
  const { label, hint, error, children }: Props = $props();
  const id = $props.id();

  function labelControl(field: HTMLElement): void {
    const control = field.querySelector('input, select, textarea');
    control?.setAttribute('id', id);
    control?.setAttribute('aria-describedby', `${id}-note`);
    control?.setAttribute('aria-invalid', String(Boolean(error)));
  }
</script>

<div class="field" {@attach labelControl}>
  <label for={id}>{label}</label>
  {@render children()}
  <p
    id="{id}-note"
    class={['small', error ? 'error' : 'muted']}
    hidden={!error && !hint}
    role={error ? 'alert' : undefined}
  >
    {error ?? hint}
  </p>
</div>

<style>
  .field {
    display: flex;
    flex-direction: column;
    gap: var(--space-1);
    min-width: 0;
  }
  label {
    font-size: var(--text-small);
    font-weight: 600;
  }
  .error {
    color: var(--danger);
  }
</style>
