import { MediaQuery } from 'svelte/reactivity';
import type { ScreenState } from './screen-state.svelte';

/** Which panels are in view around the text. The widths are those of layout.css. */
export class Panels {
  /** On narrow screens: whether the side panel lies over the text, and the sheet shows its tabs. */
  drawerOpen = $state(false);
  sheetOpen = $state(false);
  private readonly wide = new MediaQuery('min-width: 75rem');
  private readonly stacked = new MediaQuery(
    '(width < 56rem) and (min-height: 32rem), (width < 40rem)',
  );

  constructor(private readonly state: ScreenState) {}

  /** Whether the form is a sheet under the text. */
  get isStacked(): boolean {
    return this.stacked.current;
  }

  /** Where the side panel would cover the text, the codebook is a tab of the sheet. */
  get codebookAtSide(): boolean {
    return this.wide.current;
  }

  get sideTab(): ScreenState['sideTab'] {
    const { sideTab } = this.state;
    return sideTab === 'codebook' && !this.codebookAtSide ? 'documents' : sideTab;
  }

  get sheetTab(): ScreenState['sheetTab'] {
    const { sheetTab } = this.state;
    return sheetTab === 'codebook' && this.codebookAtSide ? 'statements' : sheetTab;
  }

  showAtSide(tab: ScreenState['sideTab']): void {
    this.state.sideTab = tab;
    this.drawerOpen = !this.wide.current;
  }

  showInSheet(tab: ScreenState['sheetTab']): void {
    this.state.sheetTab = tab;
    this.sheetOpen = true;
    this.drawerOpen = false;
  }

  showCodebook(): void {
    if (this.codebookAtSide) this.showAtSide('codebook');
    else this.showInSheet('codebook');
  }
}
