import type { Theme } from '$lib/figures/network/theme';
import { theme } from '../kit/theme.svelte';

/** The design tokens of the current theme. Reactive: read it in a `$derived`. */
export function screenTheme(): Theme {
  void theme.isDark;
  const style = getComputedStyle(document.documentElement);
  // The build shortens `#ffffff` to `#fff`.
  const token = (name: string): string =>
    style
      .getPropertyValue(name)
      .trim()
      .replace(/^#(.)(.)(.)$/, '#$1$1$2$2$3$3');
  return {
    background: token('--surface'),
    text: token('--text'),
    muted: token('--muted'),
    agreement: token('--agree'),
    conflict: token('--disagree'),
  };
}
