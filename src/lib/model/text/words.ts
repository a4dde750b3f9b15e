/** `1,166`, whatever the device's locale. */
export function formatCount(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

/** `1 statement`, `1,166 statements`. */
export function counted(count: number, singular: string, plural = `${singular}s`): string {
  return `${formatCount(count)} ${count === 1 ? singular : plural}`;
}

/** A text without case and accents, for matching. Its length may change. */
export function fold(text: string): string {
  return text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase().replaceAll('ß', 'ss');
}

/** Compares by UTF-16 code unit: the one order that is the same on every device. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** A text on one line and at most `limit` characters long, with an ellipsis where it was cut. */
export function excerpt(text: string, limit: number): string {
  const characters = [
    ...text
      .trim()
      .slice(0, limit * 4)
      .replace(/\s+/g, ' '),
  ];
  return characters.length > limit
    ? `${characters
        .slice(0, limit - 1)
        .join('')
        .trimEnd()}…`
    : characters.join('');
}

/** A tie's weight with up to three decimals; very small numbers keep their first digit. */
export function formatWeight(weight: number): string {
  const size = Math.abs(weight);
  const digits = size >= 100 ? size.toFixed(0) : size >= 1 ? size.toFixed(2) : size.toFixed(3);
  const text = size > 0 && size < 0.0005 ? size.toExponential(0) : String(Number(digits));
  return weight < 0 ? `−${text}` : text;
}
