import { splitPath, type FieldPath, type FieldValue } from '$lib/model/stamps/fields';
import { PERMISSION_WORDS } from '$lib/model/access/permissions';
import type { Project } from '$lib/model/project';
import { textOf } from '$lib/model/queries';
import {
  itemOf,
  type Coder,
  type Item,
  type Permission,
  type Span,
  type Value,
  type Variable,
} from '$lib/model/records';
import { keyOfPath, kindOfValue } from '$lib/model/stamps/references';
import { DESKTOP } from '$lib/model/stamps/stamps';
import { formatDateTime } from '$lib/model/time';
import { DEFAULT_VALUES, formatAnswer } from '$lib/model/values';
import { nounOf } from '$lib/model/kinds';
import { counted, excerpt } from '$lib/model/text/words';
import { lookupInProject, type Conflict, type Option } from './conflicts';
import { nameIn } from '../identity/unify-by-name';

/** A conflict in words, for the review list, the preview and the command line. */
export interface Description {
  /** "Statement 12", "Entity “Farmers”". */
  readonly subject: string;
  /** Groups conflicts for "Settle all". */
  readonly topic: string;
  /** What is in question, as a sentence. */
  readonly question: string;
  /** In the order of the conflict's options. `from` says whose it is, and may be empty. */
  readonly options: readonly { readonly label: string; readonly from: string }[];
}

const NAME_LENGTH = 80;
const TEXT_CONTEXT = 60;
const FIELD_WORDS: Readonly<Record<FieldPath, string>> = {
  value: 'name',
  label: 'name',
  span: 'passage',
  statementType: 'statement type',
  dataType: 'data type',
  options: 'set of options',
  due: 'due date',
  common: 'common share',
};
const TOPICS = {
  deletion: 'deleted',
  use: 'deleted',
  merge: 'merged',
  passage: 'passage gone',
  namesake: 'same name',
};
const QUESTIONS = {
  deletion: 'It was deleted in one copy and edited in another.',
  use: 'It was deleted in one copy and used in another.',
  merge: 'It was merged in one copy, and edited or merged otherwise in another.',
  passage: 'Its passage was taken out of the text in another copy.',
  namesake: 'It and another were renamed to the same name, in different copies.',
};

export function describeConflict(project: Project, conflict: Conflict): Description {
  const { item, path, nature, options } = conflict;
  const noun = capitalisedNoun(item);
  const sides = sidesOf(project, options);
  return {
    subject: titleOf(project, item),
    topic: `${noun}: ${nature === 'edits' ? fieldName(project, path) : TOPICS[nature]}`,
    question:
      nature === 'edits' ? `The copies differ in ${fieldName(project, path)}.` : QUESTIONS[nature],
    options: options.map(({ value }, index) => ({
      label: valueLabel(project, conflict, value),
      from: sides[index],
    })),
  };
}

function capitalisedNoun({ kind }: Item): string {
  return nounOf(kind).replace(/^./, (first) => first.toUpperCase());
}

/** "Statement 12", "Entity “Farmers”", "Assignment for Coder A". */
export function titleOf(project: Project, item: Item): string {
  const name = labelOf(project, item);
  const isName = !['statements', 'assignments', 'decisions'].includes(item.kind);
  return `${capitalisedNoun(item)} ${isName ? `“${name}”` : name}`;
}

/** What people know a record by. */
export function labelOf(project: Project, item: Item): string {
  const { kind, record } = item;
  if (kind === 'statements' || kind === 'links') return String(record.number);
  if (kind === 'texts' || kind === 'doneMarks') {
    const id = kind === 'texts' ? record.id : record.document;
    const owner = lookupInProject(project)('documents', id);
    return owner ? labelOf(project, itemOf('documents', owner as never)) : '';
  }
  if (kind === 'memos') return excerpt(record.text, NAME_LENGTH);
  if (kind === 'assignments' || kind === 'decisions') {
    const coder = lookupInProject(project)('coders', record.coder) as Coder | undefined;
    return `${kind === 'assignments' ? 'for' : 'by'} ${coder?.name || 'a removed coder'}`;
  }
  if (kind === 'documents') return excerpt(record.title, NAME_LENGTH);
  return excerpt(
    kind === 'networks' || kind === 'rounds' ? record.name : nameIn(item),
    NAME_LENGTH,
  );
}

/** By coder where that tells the versions apart, otherwise by the file that each came in. */
function sidesOf(project: Project, options: readonly Option[]): string[] {
  const authors = options.map(({ author }) => {
    if (author === DESKTOP) return 'Desktop DNA';
    return (lookupInProject(project)('coders', author ?? '') as Coder | undefined)?.name ?? '';
  });
  return options.map(({ source }, index) => {
    const author = authors[index];
    const isTelling = author !== '' && authors.indexOf(author) === authors.lastIndexOf(author);
    return isTelling ? author : [author, source].filter(Boolean).join(', ');
  });
}

export function fieldName(project: Project, path: FieldPath): string {
  const [property, key] = splitPath(path);
  if (property === 'permissions') return `the permission to ${PERMISSION_WORDS[key as Permission]}`;
  const owner = keyOfPath(path);
  const record = owner && lookupInProject(project)(...owner);
  if (!record) return `the ${FIELD_WORDS[path] ?? path}`;
  const name = `“${labelOf(project, itemOf(owner[0], record))}”`;
  return property === 'restrictions' ? `the rights to the work of ${name}` : name;
}

/** One of a field's `options`, in words that tell it from the others. */
export function valueLabel(
  project: Project,
  conflict: Omit<Conflict, 'key'>,
  value: FieldValue,
): string {
  const { item, path, nature, options } = conflict;
  const find = lookupInProject(project);
  const target = typeof value === 'string' && kindOfValue(item.kind, path, find);
  const record = target && find(target, value);
  const name =
    record && ('value' in record ? record.value : labelOf(project, itemOf(target, record)));
  const [property, key = ''] = splitPath(path);

  if (path === 'deleted') {
    if (value !== undefined) return name ? `Merge it into “${name}”` : 'Delete it';
    if (nature === 'namesake') return 'Keep both';
    return nature === 'merge' ? 'Keep it separate' : 'Keep it';
  }
  if (name) return name;
  if (property === 'values') {
    const { dataType } = find('variables', key) as Variable;
    return formatAnswer((value as Value | undefined) ?? DEFAULT_VALUES[dataType]) || '(empty)';
  }
  if (property === 'restrictions') {
    const rights = ((value ?? []) as string[]).map((each) =>
      each.replace(/[A-Z]/, ' $&').toLowerCase(),
    );
    return rights.length > 0 ? `May not ${rights.join(', ')}` : 'All rights';
  }
  if (path === 'password')
    return value
      ? `Password ${options.findIndex((each) => each.value === value) + 1}`
      : 'No password';
  if (value === undefined || value === null || value === '') return '(empty)';
  if (Array.isArray(value)) return counted(value.length, 'document');
  if (path === 'date' || path === 'due' || path === 'created')
    return formatDateTime(value as number)
      .replace('T', ' ')
      .replace(' 00:00:00', '');
  if (path === 'text') return whereTextsPart(value as string, options);
  if (path === 'options') return differingOptions(value, options);
  if (item.kind === 'statements' && path === 'span') {
    const { start, stop } = value as unknown as Span;
    return textOf(project, item.record.document).slice(start, stop);
  }
  return formatAnswer(value as Value);
}

/** The stretch in which a text differs from its rivals, with a little on either side. */
function whereTextsPart(text: string, options: readonly Option[]): string {
  const texts = options.map(({ value }) => value as string);
  const shortest = Math.min(...texts.map(({ length }) => length));
  let [head, tail] = [0, 0];
  while (head < shortest && texts.every((each) => each[head] === text[head])) head++;
  while (head + tail < shortest && texts.every((each) => each.at(-1 - tail) === text.at(-1 - tail)))
    tail++;
  const [from, to] = [Math.max(0, head - TEXT_CONTEXT), text.length - tail + TEXT_CONTEXT];
  return `${from > 0 ? '…' : ''}${text.slice(from, to)}${to < text.length ? '…' : ''}`;
}

function differingOptions(value: FieldValue, options: readonly Option[]): string {
  const settings = options.map((each) => each.value as Record<string, unknown>);
  const differing = Object.entries(value as object).filter(([name, own]) =>
    settings.some((other) => JSON.stringify(other[name]) !== JSON.stringify(own)),
  );
  const lines = differing.map(([name, own]) => `${name}: ${JSON.stringify(own)}`);
  return lines.join('\n') || counted(Object.keys(value as object).length, 'option');
}
