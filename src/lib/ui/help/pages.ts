/** The manual in reading order: each page is a file in `docs/`. */
export const HELP_PARTS = {
  Coding: ['getting-started', 'coding', 'assistance', 'codebook', 'importing', 'refi'],
  Results: ['networks', 'analysis', 'exports'],
  Teams: ['coders', 'teamwork', 'merging', 'agreement', 'publishing'],
  'In the field': ['devices', 'keeping-data-safe', 'hosting'],
  Reference: ['command-line', 'library', 'file-format'],
} as const;

export type HelpPage = (typeof HELP_PARTS)[keyof typeof HELP_PARTS][number];
export const HELP_PAGES: readonly HelpPage[] = Object.values(HELP_PARTS).flat();
