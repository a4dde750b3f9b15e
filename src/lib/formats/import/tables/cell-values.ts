import { colourOf, type Rgb } from '$lib/model/colours';
import type { Colour, DataType } from '$lib/model/records';
import { formatDateTime, SECONDS_PER_DAY } from '$lib/model/time';
import { fold } from '$lib/model/text/words';
import { NAME_LIMIT } from '../../dna/write/shorten';

const YES =
  '1 +1 + yes y true t x agree agrees agreement pro for support supports positive ja j wahr waar oui vrai si verdadero dafur voor pour';
const NO =
  '0 -1 - no n false f disagree disagrees disagreement contra con against oppose opposes negative nein nee falsch onwaar non faux falso dagegen tegen contre';
const ANSWERS = new Map([
  ...YES.split(' ').map((word) => [word, true] as const),
  ...NO.split(' ').map((word) => [word, false] as const),
]);
const COLOUR_NAMES = new Map(
  Object.entries({
    black: '#000000',
    white: '#ffffff',
    grey: '#808080',
    gray: '#808080',
    red: '#ff0000',
    green: '#008000',
    blue: '#0000ff',
    yellow: '#ffff00',
    orange: '#ffa500',
    purple: '#800080',
    pink: '#ffc0cb',
    brown: '#a52a2a',
    cyan: '#00ffff',
    magenta: '#ff00ff',
  }),
);
/** Spreadsheets count days from 30 December 1899. */
const SERIAL_OF_1970 = 25_569;

/** The form in which a word for yes or no is looked up. */
export function wordKey(cell: string): string {
  return fold(cell.trim())
    .replace(/^[−–—]/, '-')
    .replace(/(?<=\d)[.,]0+$/, '');
}

export function readBoolean(cell: string): boolean | undefined {
  return ANSWERS.get(wordKey(cell));
}

/** Figures and signs do not count: a weight or a score is 0 or 1 too. */
export function isYesOrNoWord(cell: string): boolean {
  return /^\p{L}{2}/u.test(wordKey(cell)) && readBoolean(cell) !== undefined;
}

/** `1.000` is refused: it may be one or a thousand. */
export function readInteger(cell: string): number | undefined {
  const digits = /^([+-]?\d{1,10})([.,]00?)?$/.exec(cell.trim().replace(/^[−–]/, '-'))?.[1];
  return digits !== undefined && Math.abs(Number(digits)) < 2 ** 31
    ? Number(digits) + 0
    : undefined;
}

/** `#0072b2`, `0072B2`, `#07b`, `rgb(0, 114, 178)` or a basic English name. */
export function readColour(cell: string): Colour | undefined {
  const text = cell.trim().toLowerCase();
  const long = /^#?([\da-f]{6})(ff)?$/.exec(text)?.[1];
  if (long) return `#${long}`;
  if (/^#[\da-f]{3}$/.test(text)) return text.replace(/[\da-f]/g, '$&$&');
  const channels = /^(?:rgb\()?(\d+)[, ]+(\d+)[, ]+(\d+)\)?$/.exec(text)?.slice(1).map(Number);
  if (channels?.every((channel) => channel < 256)) return colourOf(channels as unknown as Rgb);
  return COLOUR_NAMES.get(text);
}

/** Spells out a date that is a spreadsheet's day count, or seconds or milliseconds since 1970. */
export function dateText(cell: string): string {
  const text = cell.trim();
  if (/^(NA|N\/A|null|-)$/i.test(text)) return '';
  const number = Number(text.replace(',', '.'));
  if (/^[1-7]\d{4}([.,]\d+)?$/.test(text))
    return formatDateTime(Math.round((number - SERIAL_OF_1970) * SECONDS_PER_DAY));
  if (/^1?\d{9}$/.test(text)) return formatDateTime(number);
  return /^1\d{12}$/.test(text) ? formatDateTime(Math.floor(number / 1000)) : text;
}

/** The data type that fits a column, for a variable that the project does not have yet. */
export function dataTypeOf(cells: readonly string[]): DataType {
  const values = [...new Set(cells)].filter((cell) => cell.trim() !== '');
  if (values.length === 0) return 'short text';
  const isScale = values.includes('0') && values.includes('-1');
  if (!isScale && values.every((cell) => readBoolean(cell) !== undefined)) return 'boolean';
  if (values.every((cell) => readInteger(cell) !== undefined)) return 'integer';
  const isLong = values.some((cell) => cell.length > NAME_LIMIT || cell.trim().includes('\n'));
  return isLong ? 'long text' : 'short text';
}
