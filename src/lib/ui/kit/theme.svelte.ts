import { MediaQuery } from 'svelte/reactivity';
import { Preference } from './preference.svelte';

export type ThemeChoice = 'light' | 'dark' | 'system';

/** Light or dark. `static/start.js` applies it, as `data-theme` on the root element. */
class Theme {
  private readonly chosen = new Preference<ThemeChoice>('theme', 'system');
  private readonly systemIsDark = new MediaQuery('(prefers-color-scheme: dark)');

  get choice(): ThemeChoice {
    return this.chosen.value;
  }

  set choice(choice: ThemeChoice) {
    this.chosen.value = choice;
    dispatchEvent(new CustomEvent('themechange', { detail: choice }));
  }

  get isDark(): boolean {
    return this.choice === 'system' ? this.systemIsDark.current : this.choice === 'dark';
  }
}

export const theme = new Theme();
