import { groupBy } from '$lib/model/collections';
import { findDate } from '../../text/dates';
import { baseName } from './name-patterns';

const MARK = '{date}';
const SEPARATORS = [' - ', ' – ', '__', '_'];
const MAX_PROPOSALS = 4;
const TITLE_WORDS = 3;
/** By how many parts there are besides the date and the title. */
const USUAL_FIELDS = [
  [],
  ['source'],
  ['author', 'source'],
  ['author', 'source', 'type'],
  ['author', 'source', 'section', 'type'],
];

/** Templates for the commonest shapes among the names that hold a date, the most detailed first. */
export function proposePatterns(paths: readonly string[]): string[] {
  const shapes = paths.flatMap((path) => shapeOf(baseName(path)) ?? []);
  const groups = [...groupBy(shapes, ({ layout }) => layout)].sort(
    (a, b) => b[1].length - a[1].length,
  );
  const templates = groups.slice(0, MAX_PROPOSALS).map(([layout, members]) => {
    const fields = fieldsFor(members.map(({ texts }) => texts));
    const template = layout.replaceAll('{text}', () => `{${fields.shift()}}`);
    // Without a {title} the whole name is the title, and so no part of it is lost.
    return template.includes('{ignore}') ? template.replace('{title}', '{ignore}') : template;
  });
  return [...new Set(templates)].sort((a, b) => b.split('{').length - a.split('{').length);
}

function shapeOf(name: string): { layout: string; texts: string[] } | undefined {
  const date = findDate(name);
  if (!date) return undefined;
  const [before, after] = [name.slice(0, date.index), name.slice(date.index + date.text.length)];
  for (const separator of SEPARATORS) {
    const parts = `${before}${MARK}${after}`.split(separator);
    const texts = parts.filter((part) => part !== MARK && !/^\d*$/.test(part));
    // In dam_debate_goes_on the separator stands for a space.
    const isPhrase = texts.filter((part) => /^\p{Ll}+$/u.test(part)).length > 2;
    if (
      !parts.includes(MARK) ||
      parts.length < 2 ||
      isPhrase ||
      texts.length >= USUAL_FIELDS.length
    )
      continue;
    const layout = parts.map((part) =>
      part === MARK ? MARK : texts.includes(part) ? '{text}' : '{ignore}',
    );
    return { layout: layout.join(separator), texts };
  }
  const [lead, rest] = [/[\s._–-]*$/.exec(before)?.[0] ?? '', /^[\s._–-]*/.exec(after)?.[0] ?? ''];
  if (/\p{L}/u.test(before) === /\p{L}/u.test(after)) return undefined;
  const layout = /\p{L}/u.test(after)
    ? `${before && `{ignore}${lead}`}${MARK}${rest}{title}`
    : `{title}${lead}${MARK}${after && `${rest}{ignore}`}`;
  return { layout, texts: [] };
}

/** A part is the title if it is long, or if it is the last and differs in each of many files. */
function fieldsFor(names: readonly string[][]): string[] {
  const columns = names[0].map((_, index) => names.map((texts) => texts[index]));
  const words = columns.map((column) => column.join(' ').split(' ').length / column.length);
  const longest = words.indexOf(Math.max(...words));
  const allDiffer = names.length > 3 && new Set(columns.at(-1)).size === names.length;
  const title = words[longest] > TITLE_WORDS ? longest : allDiffer ? columns.length - 1 : -1;
  const fields = [...USUAL_FIELDS[columns.length - (title < 0 ? 0 : 1)]];
  if (title >= 0) fields.splice(title, 0, 'title');
  return fields;
}
