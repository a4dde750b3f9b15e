import { PERMISSION_WORDS } from './access/permissions';
import { KIND_RULES } from './kinds';
import { findRecord, type FlatKind, type Project, type Ref } from './project';
import type {
  AnyRecord,
  DocumentText,
  Id,
  Item,
  Kind,
  Permission,
  Statement,
  Value,
} from './records';
import { changedFields, fieldOf, fieldsOf, splitPath, type FieldPath } from './stamps/fields';
import { excerpt } from './text/words';
import { formatDate } from './time';
import { DEFAULT_VALUES, formatAnswer } from './values';
import { isLive, subjectOf, type Write } from './changes/change';
import { deletedQuoteOf } from './changes/deletions';

/** One write in words, for History. */
export interface WriteInWords {
  /** The record as the write left it. */
  readonly item: Item;
  /** `statement 12`, `concept “Jobs”`. */
  readonly name: string;
  readonly action: 'added' | 'changed' | 'deleted' | 'merged';
  readonly fields: readonly FieldInWords[];
}

/** An added record has no `before`, and a deleted one no `after`. */
export interface FieldInWords {
  readonly label: string;
  readonly before?: string;
  readonly after?: string;
}

const LONGEST_VALUE = 160;
/** Characters shown on each side of the edited part of a text. */
const TEXT_CONTEXT = 30;

/** Kinds whose fields mean something to a reader. Of other records, only the name is shown. */
const DESCRIBED: ReadonlySet<Kind> = new Set<Kind>([
  'coders',
  'statementTypes',
  'variables',
  'attributes',
  'entities',
  'documents',
  'texts',
  'statements',
  'highlighters',
  'memos',
]);
/** Properties that are shown, with their labels. Passwords and links to other records are not among them. */
const LABELS: Readonly<Record<string, string>> = {
  value: 'name',
  label: 'name',
  parent: 'group',
  span: 'passage',
  ...Object.fromEntries(
    ['name', 'colour', 'coder', 'title', 'author', 'source', 'section', 'type', 'notes', 'date']
      .concat('text', 'pattern')
      .map((property) => [property, property]),
  ),
};

/**
 * The writes that a reader of this project may see, without those that only follow from another
 * or changed nothing but a stamp. Pass the visible project: a merge also writes hidden statements.
 */
export function visibleWrites(visible: Project, writes: readonly Write[]): Write[] {
  return writes.filter(
    (write) =>
      !write.follows &&
      !(write.kind === 'texts' && !(isLive(write.before) && isLive(write.after))) &&
      findRecord(visible, write.kind, subjectOf(write) as Ref<Kind>) !== undefined &&
      (!write.before || !write.after || changedFields(write.before, write.after).length > 0),
  );
}

export function describeWrite(project: Project, write: Write): WriteInWords {
  const item = { kind: write.kind, record: subjectOf(write) } as Item;
  const before: AnyRecord | undefined = isLive<AnyRecord>(write.before) ? write.before : undefined;
  const after: AnyRecord | undefined = isLive<AnyRecord>(write.after) ? write.after : undefined;
  const name = nameOfItem(project, item);
  const { redirect } = item.record;
  if (redirect && item.kind === 'entities') {
    const into = nameById(project, 'entities', redirect);
    return { item, name, action: 'merged', fields: [{ label: 'into', after: into }] };
  }
  const paths = before && after ? changedFields(before, after) : summaryPaths(item);
  const fields = (DESCRIBED.has(item.kind) ? paths : []).flatMap((path): FieldInWords[] => {
    const label = labelOf(project, path);
    if (!label) return [];
    if (item.kind === 'texts' && before && after) return [{ label, ...editedPart(before, after) }];
    const inWords = (record: AnyRecord | undefined): string | undefined =>
      record && excerpt(valueInWords(project, record, path), LONGEST_VALUE);
    return [{ label, before: inWords(before), after: inWords(after) }];
  });
  return { item, name, action: !after ? 'deleted' : before ? 'changed' : 'added', fields };
}

/** What tells a reader which record was added or deleted, beyond its name. */
function summaryPaths({ kind, record }: Item): FieldPath[] {
  if (kind === 'memos') return ['text'];
  if (kind !== 'statements') return [];
  return ['span', ...[...fieldsOf(record).keys()].filter((path) => path.startsWith('values.'))];
}

function nameOfItem(project: Project, { kind, record }: Item): string {
  if (kind === 'statements') return `statement ${record.number}`;
  const noun =
    kind === 'entities' ? nameById(project, 'variables', record.variable) : KIND_RULES[kind].noun;
  const name = kind === 'texts' ? nameById(project, 'documents', record.id) : nameOfRecord(record);
  return name && kind !== 'settings' ? `${noun} “${excerpt(name, 60)}”` : noun;
}

function nameOfRecord(record: object = {}): string {
  const { title, name, label, value } = record as Readonly<Record<string, string | undefined>>;
  return title ?? name ?? label ?? value ?? '';
}

function nameById(project: Project, kind: FlatKind, id: Id): string {
  return nameOfRecord(findRecord(project, kind, { id }));
}

function labelOf(project: Project, path: FieldPath): string | undefined {
  const [property, key] = splitPath(path);
  if (key === undefined) return LABELS[property];
  if (property === 'values') return nameById(project, 'variables', key);
  if (property === 'attributes') return nameById(project, 'attributes', key);
  return property === 'permissions' ? `may ${PERMISSION_WORDS[key as Permission]}` : undefined;
}

function valueInWords(project: Project, record: AnyRecord, path: FieldPath): string {
  const [property, key = ''] = splitPath(path);
  const value = fieldOf(record, path);
  if (property === 'values') {
    const dataType = findRecord(project, 'variables', { id: key })?.dataType ?? 'long text';
    if (dataType === 'short text') return nameById(project, 'entities', String(value));
    return formatAnswer((value as Value | undefined) ?? DEFAULT_VALUES[dataType]);
  }
  if (path === 'span') return deletedQuoteOf(project, record as Statement);
  if (path === 'parent') return nameById(project, 'entities', String(value));
  if (path === 'coder') return nameById(project, 'coders', String(value));
  if (path === 'date') return formatDate(Number(value));
  return typeof value === 'object' ? '' : formatAnswer(value ?? '');
}

/** The stretch from the first difference between two texts to the last. */
function editedPart(before: AnyRecord, after: AnyRecord): Omit<FieldInWords, 'label'> {
  const [old, text] = [before, after].map((record) => (record as DocumentText).text);
  const shorter = Math.min(old.length, text.length);
  let [head, tail] = [0, 0];
  while (head < shorter && old[head] === text[head]) head++;
  while (tail < shorter - head && old.at(-1 - tail) === text.at(-1 - tail)) tail++;
  const part = (whole: string): string =>
    excerpt(
      whole.slice(Math.max(0, head - TEXT_CONTEXT), whole.length - tail + TEXT_CONTEXT),
      LONGEST_VALUE,
    );
  return { before: part(old), after: part(text) };
}
