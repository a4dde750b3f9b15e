import { UserError } from '$lib/model/errors';
import { patternProblem, type Capture } from '$lib/model/text/patterns';
import { DOCUMENT_TEXT_FIELDS } from '$lib/model/records';
import { oneLine, type Details } from '../../documents/article';
import { dateIn } from '../../text/dates';

/** Runs a regular expression that a user wrote, under a time limit. */
export type Capturer = (pattern: string, texts: string[]) => Promise<(Capture | undefined)[]>;

export interface NameMatch {
  readonly pattern: string;
  readonly details: Details;
}

const NAME_FIELDS = ['date', ...DOCUMENT_TEXT_FIELDS] as const;
const PLACEHOLDER = /\{([a-z]+)\}/gi;
const EXTENSION = /\.[a-z][a-z\d]{1,7}$/i;
const PART = '[^/]*?';
/** Tried before any other text, because a date may hold the very sign that ends it. */
const DATE = [
  '\\d{1,4}S\\d\\d?S\\d{1,4}',
  '\\d\\d?S+\\p{L}{3,}S+\\d{2,4}',
  '\\p{L}{3,}S+\\d\\d?S+\\d{4}',
]
  .join('|')
  .replaceAll('S', '[\\-.,_ ]');

/** The name of a file without its folders and extension. */
export function baseName(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1).replace(EXTENSION, '');
}

/** The regular expression for a template such as `{date} - {source}`, or for a user's own. */
function regexOf(pattern: string): string {
  const groups = [...pattern.matchAll(/\(\?P?<(\w+)>/g)].map(([, name]) => name);
  const names =
    groups.length > 0
      ? groups
      : [...pattern.matchAll(PLACEHOLDER)].map(([, name]) => name.toLowerCase());
  const unknown = names.find(
    (name) => name !== 'ignore' && !NAME_FIELDS.some((field) => field === name),
  );
  if (names.length === 0 || unknown) {
    const fields = [...NAME_FIELDS, 'ignore'].map((field) => `{${field}}`).join(', ');
    throw new UserError(
      `${unknown ? `There is no field “${unknown}”` : 'The pattern names no field'}. Use ${fields}, or groups such as (?<date>…).`,
    );
  }
  const twice = names.find((name, index) => name !== 'ignore' && names.indexOf(name) < index);
  if (twice) throw new UserError(`The pattern has “${twice}” twice.`);
  const regex = groups.length > 0 ? pattern.replaceAll('(?P<', '(?<') : templateRegex(pattern);
  const problem = patternProblem(regex);
  if (problem) throw new UserError(problem);
  return regex;
}

function templateRegex(template: string): string {
  const parts = template
    .replace(EXTENSION, '')
    .split(PLACEHOLDER)
    .map((part, index) => {
      if (index % 2 === 0) return part.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&').replace(/ +/g, ' +');
      const field = part.toLowerCase();
      return field === 'ignore'
        ? PART
        : `(?<${field}>${field === 'date' ? `${DATE}|` : ''}${PART})`;
    });
  return `(?:^|\\/)${parts.join('')}$`;
}

/** For each path, what the first pattern that fits it says. A `{date}` fits only a date. */
export async function matchNames(
  patterns: readonly string[],
  paths: readonly string[],
  capture: Capturer,
): Promise<(NameMatch | undefined)[]> {
  const matches: (NameMatch | undefined)[] = paths.map(() => undefined);
  for (const pattern of patterns) {
    const regex = regexOf(pattern);
    const names = paths.map((path) =>
      (pattern.replaceAll('[^/', '').includes('/')
        ? path
        : path.slice(path.lastIndexOf('/') + 1)
      ).normalize(),
    );
    const attempts = [names.map((name) => name.replace(EXTENSION, ''))];
    // A regular expression may expect the extension.
    if (pattern.includes('(?')) attempts.push(names);
    for (const subjects of attempts) {
      const open = paths.flatMap((_, index) => (matches[index] ? [] : [index]));
      const captures = await capture(
        regex,
        open.map((index) => subjects[index]),
      );
      captures.forEach((found, at) => {
        const { date } = found?.named ?? {};
        if (!found || (date !== undefined && !dateIn(date))) return;
        const details = NAME_FIELDS.map((field) => [field, oneLine(found.named[field] ?? '')]);
        matches[open[at]] = { pattern, details: Object.fromEntries(details) };
      });
    }
  }
  return matches;
}
