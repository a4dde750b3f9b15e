import type { Project } from '$lib/model/project';
import type { DataType } from '$lib/model/records';
import { dateIn } from '../../text/dates';
import {
  dataTypeOf,
  dateText,
  isYesOrNoWord,
  readBoolean,
  readColour,
  readInteger,
} from './cell-values';
import { meaningOf, nameKey, type ColumnWord } from './column-words';
import {
  ROLES,
  valueRole,
  variableNames,
  type Mapping,
  type Role,
  type TableKind,
} from './mapping';

export interface Column {
  readonly name: string;
  readonly meaning: ColumnWord | undefined;
  /** The project's variable of this name. */
  readonly variable: string | undefined;
  readonly dataType: DataType | undefined;
  /** Its first cells that are not blank. */
  readonly sample: readonly string[];
}

type Test = (column: Column) => unknown;

const USUAL_VARIABLES: readonly ColumnWord[] = ['person', 'organization', 'concept', 'agreement'];
const CODEBOOK_ROLES: readonly Role[] = ['name', 'colour', 'parent'];
/** In an event list, every other column is a variable. */
const EVENT_LIST =
  /^(statement(id|type)|time|(start|stop)position|text|coder(name)?|doc(ument)?(id|title|author|source|section|type))$/;
const PROSE_LENGTH = 200;
const FEW_WORDS = 6;

const means =
  (word: string): Test =>
  (column) =>
    column.meaning === word;
const called =
  (name: string): Test =>
  (column) =>
    nameKey(column.name) === nameKey(name);
const holds =
  (test: (cell: string) => unknown): Test =>
  ({ sample }) =>
    sample.length > 0 && sample.every(test);
const holdsDays = holds((cell) => {
  const date = cell.length < 40 ? dateIn(cell) : undefined;
  return date && !date.partial;
});
const isUnnamed: Test = ({ name }) => /^Column \d+$/.test(name);

/** Coding programs note when a passage was coded, which says nothing about its document. */
const isCodingDate: Test = ({ name }) =>
  /^(modified|created|bearbeitet|erstellt)( (on|am))?$/i.test(name);

/** Whether any of its cells can be read as what its name suggests. */
export function parses({ name, meaning, dataType, sample }: Column): boolean {
  const some = (read: (cell: string) => unknown): boolean =>
    sample.length === 0 || sample.some((cell) => read(cell) !== undefined);
  if (dataType === 'integer') return some(readInteger);
  if (meaning === 'colour') return some(readColour);
  if (meaning === 'date') return some((cell) => dateIn(dateText(cell)));
  if (dataType !== 'boolean' && (dataType || meaning !== 'agreement')) return true;
  // A few unknown words under "agreement" are asked about. "Position" may be a job title.
  const mayAsk = new Set(sample).size <= FEW_WORDS && !/^(position|support)$/.test(nameKey(name));
  return mayAsk || some(readBoolean);
}

/** A column of ones and zeros, or of signs, which may or may not be the agreement. */
export function unclearAgreement(
  columns: readonly Column[],
  roles: readonly Role[],
  project: Project,
): Mapping['unclearColumn'] {
  const role = usualRole('agreement', project);
  const index = columns.findIndex(({ sample }, at) => {
    const answers = new Set(sample.map(readBoolean));
    return roles[at] === 'ignore' && answers.has(true) && answers.has(false) && answers.size === 2;
  });
  if (index < 0 || roles.includes(role) || isEventList(columns)) return undefined;
  return { index, name: columns[index].name, role };
}

export function isEventList(columns: readonly Column[]): boolean {
  return columns.some(called('statement id')) && columns.some(called('time'));
}

export function isProse({ sample }: Column): boolean {
  return sample.join('').length > PROSE_LENGTH * sample.length;
}

export function isVariable({ variable, meaning }: Column): boolean {
  return (
    meaning !== 'notes' &&
    (variable !== undefined || USUAL_VARIABLES.some((word) => word === meaning))
  );
}

/** Hands out each role once, to the first free column that passes the first test it can. */
class Roles {
  readonly given: Role[];

  constructor(private readonly columns: readonly Column[]) {
    this.given = columns.map(() => 'ignore');
  }

  give(role: Role, ...tests: Test[]): void {
    for (const test of tests) {
      if (this.given.includes(role)) return;
      const index = this.columns.findIndex(
        (each, at) => this.given[at] === 'ignore' && test(each) && parses(each),
      );
      if (index >= 0) this.given[index] = role;
    }
  }

  giveByName(kind: TableKind): void {
    // Of "Year" and "Date", or "Date" and "Time", the one with the days counts.
    if (kind !== 'entities')
      this.give('date', (column) => means('date')(column) && holdsDays(column));
    for (const role of Object.keys(ROLES[kind]) as Role[])
      if (role !== 'attribute') this.give(role, called(role), means(role));
    if (kind !== 'entities')
      this.give(
        'date',
        (column) => holdsDays(column) && !(kind === 'statements' && isCodingDate(column)),
      );
  }
}

export function guessRoles(kind: TableKind, columns: readonly Column[], project: Project): Role[] {
  if (kind === 'documents') return documentRoles(columns);
  if (kind === 'entities') return entityRoles(columns);
  return isEventList(columns) ? eventListRoles(columns) : statementRoles(columns, project);
}

function documentRoles(columns: readonly Column[]): Role[] {
  const roles = new Roles(columns);
  roles.giveByName('documents');
  roles.give('text', isProse, means('quote'));
  roles.give('title', means('name'));
  roles.give('author', means('person'));
  return roles.given;
}

function entityRoles(columns: readonly Column[]): Role[] {
  const roles = new Roles(columns);
  // In the Codebook's export, attributes follow these three and may be called anything.
  if (columns[1]?.name === 'colour' && columns[2]?.name === 'parent') {
    const isCount = (at: number): boolean =>
      at === columns.length - 1 && columns[at].meaning === 'count';
    return columns.map((_, at) => CODEBOOK_ROLES[at] ?? (isCount(at) ? 'ignore' : 'attribute'));
  }
  roles.give('name', called('value'), (column) => column === columns[0] && column.variable);
  roles.giveByName('entities');
  roles.give(
    'colour',
    holds((cell) => cell.startsWith('#') && readColour(cell)),
  );
  roles.give(
    'name',
    isVariable,
    ({ sample }) => sample.length > 0 && dataTypeOf(sample) !== 'integer',
  );
  return roles.given.map((role, at) =>
    role === 'ignore' &&
    columns[at].meaning !== 'count' &&
    !isUnnamed(columns[at]) &&
    (columns[at].meaning !== 'colour' || parses(columns[at]))
      ? 'attribute'
      : role,
  );
}

function statementRoles(columns: readonly Column[], project: Project): Role[] {
  const roles = new Roles(columns);
  const names = variableNames(project);
  for (const name of names)
    roles.give(valueRole(name), (column) => column.variable === name && isVariable(column));
  for (const word of USUAL_VARIABLES) roles.give(usualRole(word, project), means(word));
  roles.give('quote', means('quote'), means('text'));
  roles.give('coder', called('coder name'));
  roles.giveByName('statements');
  roles.give(usualRole('agreement', project), holds(isYesOrNoWord));
  return roles.given;
}

/** The project may have its own words for the usual four variables, such as "actor". */
function usualRole(word: ColumnWord, project: Project): Role {
  const names = variableNames(project);
  return valueRole(
    names.find((name) => name === word) ?? names.find((name) => meaningOf(name) === word) ?? word,
  );
}

function eventListRoles(columns: readonly Column[]): Role[] {
  const keys = columns.map(({ name }) => nameKey(name));
  return columns.map((column, index) => {
    const { name, meaning, variable } = column;
    const key = keys[index];
    if (isUnnamed(column) || (key === 'coder' && keys.includes('codername'))) return 'ignore';
    // A variable may be called "time" or "text" too; the list's own columns stand outermost.
    const own = /^(time|statementid)$/.test(key) ? keys.indexOf(key) : keys.lastIndexOf(key);
    if (EVENT_LIST.test(key) && index === own)
      return meaning === 'text' ? 'quote' : (meaning as Role);
    // Version 2 of the desktop writes plain "author", "source", "section" and "type".
    const isOldDetail =
      !keys.includes('startposition') && /^(author|source|section|type)$/.test(key);
    return isOldDetail && !variable ? (key as Role) : valueRole(variable ?? name);
  });
}
