/** `1,166`, whatever the device's locale. */
export function formatCount(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

/** `1 statement`, `1,166 statements`. */
export function counted(count: number, singular: string, plural = `${singular}s`): string {
  return `${formatCount(count)} ${count === 1 ? singular : plural}`;
}

/**
 * What a writer may put in or leave out, as the inside of a character class: accents, Hebrew and
 * Arabic vowel marks, the Arabic stretching stroke, soft hyphens and invisible joiners. The vowel
 * signs of Indic scripts and Thai are not among them: they tell words apart.
 */
export const OPTIONAL_MARKS =
  '\\u0300-\\u036f\\u0591-\\u05bd\\u05bf\\u05c1\\u05c2\\u05c4\\u05c5\\u05c7\\u0610-\\u061a\\u064b-\\u065f\\u0670\\u06d6-\\u06ed\\u0640\\u00ad\\u200b-\\u200f';
const OPTIONAL_MARK = new RegExp(`[${OPTIONAL_MARKS}]`, 'g');
/** Letters that keyboards and writers use for one another. */
const SAME_LETTERS: Readonly<Record<string, string>> = {
  ß: 'ss',
  ς: 'σ',
  ٱ: 'ا',
  ى: 'ي',
  ی: 'ي',
  ک: 'ك',
};
const SAME_LETTER = new RegExp(`[${Object.keys(SAME_LETTERS).join('')}]`, 'g');

/** A text without case, accents and vowel marks, for matching. Its length may change. */
export function fold(text: string): string {
  return text
    .normalize('NFKD')
    .replace(OPTIONAL_MARK, '')
    .toLowerCase()
    .replace(SAME_LETTER, (letter) => SAME_LETTERS[letter]);
}

/** The zeros of Arabic-Indic, Persian, Devanagari, Bengali, Thai, Burmese, Khmer and full-width digits. */
const ZEROS = [0x660, 0x6f0, 0x966, 0x9e6, 0xe50, 0x1040, 0x17e0, 0xff10];

/** Writes the digits of other scripts as 0 to 9. Every offset stays the same. */
export function westernDigits(text: string): string {
  return text.replace(/[^\P{Nd}0-9]/gu, (digit) => {
    const code = digit.charCodeAt(0);
    const zero = ZEROS.find((each) => code >= each && code < each + 10);
    return zero === undefined ? digit : String(code - zero);
  });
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
