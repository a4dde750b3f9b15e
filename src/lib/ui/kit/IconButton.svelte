<script lang="ts">
  import type { Component } from 'svelte';
  import type { HTMLButtonAttributes } from 'svelte/elements';

  interface Props extends HTMLButtonAttributes {
    icon: Component;
    label: string;
  }
  const { icon: Icon, label, ...rest }: Props = $props();
</script>

<button type="button" class="button quiet icon" aria-label={label} title={label} {...rest}>
  <Icon />
</button>
