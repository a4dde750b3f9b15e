<script lang="ts" module>
  import type { Component } from 'svelte';

  export interface MenuItem {
    label: string;
    hint?: string;
    icon?: Component;
    danger?: boolean;
    disabled?: boolean;
    run: () => void;
  }
</script>

<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import { DropdownMenu } from 'bits-ui';

  interface Props {
    label: string;
    items: readonly MenuItem[];
    /** `icon` shows three dots in place of the label. */
    look?: 'icon' | 'plain' | 'primary' | 'quiet';
    icon?: Component;
    disabled?: boolean;
  }
  const { label, items, look = 'icon', icon: Icon, disabled = false }: Props = $props();
  const isIcon: boolean = $derived(look === 'icon');
</script>

<DropdownMenu.Root>
  <DropdownMenu.Trigger
    class={['button', isIcon ? 'quiet icon' : look]}
    aria-label={isIcon ? label : undefined}
    title={isIcon ? label : undefined}
    {disabled}
  >
    {#if Icon}<Icon />{:else if isIcon}<Ellipsis />{/if}
    {#if !isIcon}<span class="truncate">{label}</span><ChevronDown />{/if}
  </DropdownMenu.Trigger>
  <DropdownMenu.Content
    class="menu"
    align="end"
    sideOffset={4}
    collisionPadding={8}
    strategy="fixed"
    preventScroll={false}
  >
    {#each items as item, index (index)}
      <DropdownMenu.Item
        class={['menu-item', { danger: item.danger }]}
        disabled={item.disabled}
        onSelect={item.run}
      >
        {#if item.icon}<item.icon />{/if}
        <span>
          {item.label}{#if item.hint}<span class="hint small muted">{item.hint}</span>{/if}
        </span>
      </DropdownMenu.Item>
    {/each}
  </DropdownMenu.Content>
</DropdownMenu.Root>

<style>
  :global {
    .menu {
      z-index: 50;
      min-width: 12rem;
      max-width: min(24rem, 95vw);
      max-height: var(--bits-dropdown-menu-content-available-height);
      padding: var(--space-1);
      overflow: auto;
      border-radius: var(--radius);
      outline: none;
      background: var(--surface);
      box-shadow: var(--shadow);
    }
    .menu-item {
      display: flex;
      gap: var(--space-2);
      align-items: center;
      min-height: var(--control);
      padding: var(--space-1) var(--space-3);
      border-radius: var(--radius);
      outline: none;
      cursor: pointer;
    }
    .menu-item[data-highlighted] {
      background: var(--accent-soft);
    }
    .menu-item[data-disabled] {
      opacity: 0.45;
      cursor: default;
    }
    .menu-item.danger {
      color: var(--danger);
    }
  }
  .hint {
    display: block;
  }
</style>
