/**
 * A text area turns every line end into `\n`. This gives an edited text its own kind back, so that
 * mending one word does not rewrite every line.
 */
export function withLineEndsOf(original: string, edited: string): string {
  const asInTextArea = original.replace(/\r\n?/g, '\n');
  if (edited === asInTextArea) return original;
  const ends = original.match(/\r\n?|\n/g) ?? [];
  const lines = edited.split('\n');
  // With no line added or removed, even mixed line ends can all go back where they were.
  return lines
    .map(
      (line, index) =>
        (index === 0 ? '' : (ends[ends.length === lines.length - 1 ? index - 1 : 0] ?? '\n')) +
        line,
    )
    .join('');
}
