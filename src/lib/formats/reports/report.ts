/** A text for people to read, before it is written as a Word file or as a page. */
export interface Report {
  readonly title: string;
  /** Lines under the title that say what the report covers. */
  readonly scope: readonly string[];
  readonly blocks: readonly Block[];
}

export type Block =
  /** Level 1 is the highest below the title. Levels past 6 are written as 6. */
  | { readonly kind: 'heading'; readonly level: number; readonly text: string }
  | { readonly kind: 'quote'; readonly text: string }
  /** A `note` is in small print, as a quote's source is. The label comes first, in bold. */
  | { readonly kind: 'text' | 'note'; readonly label?: string; readonly text: string };

export type ReportFormat = 'docx' | 'html';
export const DEEPEST_HEADING = 6;
