import { UserError } from '$lib/model/errors';
import { patternProblem, type Capture } from '$lib/model/text/patterns';
import { DOCUMENT_TEXT_FIELDS } from '$lib/model/records';
import { oneLine, type Details } from '../../documents/article';
import { dateIn, findDate } from '../../text/dates';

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
/** Stands for the date while a template is matched: a date may hold the very signs that end it. */
const DATE_MARK = '\ufffc';

/** The name of a file without its folders and extension. */
export function baseName(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1).replace(EXTENSION, '');
}

/** The regular expression for a template such as `{date} - {source}`, or for a user's own. */
function regexOf(pattern: string, date: string): string {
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
  const regex =
    groups.length > 0 ? pattern.replaceAll('(?P<', '(?<') : templateRegex(pattern, date);
  const problem = patternProblem(regex);
  if (problem) throw new UserError(problem);
  return regex;
}

function templateRegex(template: string, date: string): string {
  const parts = template
    .replace(EXTENSION, '')
    .split(PLACEHOLDER)
    .map((part, index) => {
      if (index % 2 === 0) return part.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&').replace(/ +/g, ' +');
      const field = part.toLowerCase();
      return field === 'ignore' ? PART : `(?<${field}>${field === 'date' ? date : PART})`;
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
  // A name goes to a pattern that has its date in the very place before one that only has room for it.
  for (const isExact of [true, false]) {
    for (const pattern of patterns) {
      const regex = regexOf(pattern, isExact ? DATE_MARK : PART);
      const hasMark = regex.includes(DATE_MARK);
      const hasFolders = pattern.replaceAll('[^/', '').includes('/');
      const names = paths.map((path) =>
        (hasFolders ? path : path.slice(path.lastIndexOf('/') + 1)).normalize(),
      );
      const attempts = [names.map((name) => name.replace(EXTENSION, ''))];
      // A regular expression may expect the extension.
      if (pattern.includes('(?')) attempts.push(names);
      for (const subjects of attempts) {
        const open = paths.flatMap((_, index) => (matches[index] ? [] : [index]));
        const dates = open.map((index) => (hasMark ? findDate(subjects[index])?.text : undefined));
        const marked = open.map((index, at) =>
          dates[at] ? subjects[index].replace(dates[at], DATE_MARK) : subjects[index],
        );
        (await capture(regex, marked)).forEach((found, at) => {
          const date = dates[at] ?? found?.named.date;
          if (!found || (date !== undefined && !dateIn(date))) return;
          matches[open[at]] = { pattern, details: detailsOf({ ...found.named, date }) };
        });
      }
    }
  }
  return matches;
}

function detailsOf(groups: Readonly<Record<string, string | undefined>>): Details {
  const details = Object.fromEntries(
    NAME_FIELDS.map((field) => [field, oneLine(groups[field] ?? '')]),
  );
  // Words that {date} took in would be lost, so the whole name stays the title.
  const surplus = details.date.replace(dateIn(details.date)?.text ?? '', '');
  return /[\p{L}\p{N}]/u.test(surplus) ? { ...details, title: '' } : details;
}
