<script lang="ts">
  import ImageDown from '@lucide/svelte/icons/image-down';
  import Menu, { type MenuItem } from '../kit/Menu.svelte';
  import { toasts } from '../kit/toasts.svelte';
  import { savePng, saveSvg } from './save-figure';

  interface Props {
    /** The figure as a whole SVG file, in the colours for print. */
    svg: () => string;
    /** For the file, without an extension. */
    name: string;
    label?: string;
    /** Shows the icon alone. */
    compact?: boolean;
    disabled?: boolean;
    more?: readonly MenuItem[];
  }
  const {
    svg,
    name,
    label = 'Save figure',
    compact = false,
    disabled = false,
    more = [],
  }: Props = $props();

  async function save(as: typeof savePng | typeof saveSvg): Promise<void> {
    try {
      await as(svg(), name);
    } catch (error) {
      toasts.showError(error);
    }
  }

  const items: MenuItem[] = $derived([
    { label: 'PNG', hint: 'High resolution, for Word and slides', run: () => save(savePng) },
    { label: 'SVG', hint: 'Sharp at any size, and can be edited', run: () => save(saveSvg) },
    ...more,
  ]);
</script>

<Menu {label} {items} {disabled} look={compact ? 'icon' : 'plain'} icon={ImageDown} />
