/** The manual in reading order: each is a file in `docs/`. */
export const HELP_PAGES = [
  'getting-started',
  'coding',
  'codebook',
  'coders',
  'importing',
  'refi',
  'networks',
  'exports',
  'analysis',
  'teamwork',
  'agreement',
  'keeping-data-safe',
  'hosting',
  'command-line',
  'file-format',
  'architecture',
  'performance',
] as const;
export type HelpPage = (typeof HELP_PAGES)[number];
