import {
  ADMIN_NUMBER,
  type Id,
  type Item,
  type Kind,
  type Memo,
  type Permission,
  type Records,
} from './records';
import { counted } from './text/words';

/** What one coder may view, or what an assignment hands to them. */
export interface Sight {
  readonly viewer: Id | undefined;
  document(id: Id): boolean;
  statementsBy(coder: Id): boolean;
  /** Whose a statement is, also a deleted one. */
  coderOf(statement: Id, document: Id): Id | undefined;
}

/** A write, as far as permissions care. */
export interface Attempt<R> {
  readonly action: 'add' | 'import' | 'edit' | 'delete';
  readonly editor: Id;
  /** The record in its latest form. */
  readonly record: R;
  readonly before: R | undefined;
  changedFields(): string[];
  ownerOfDocument(id: Id): Id | undefined;
}

/** A permission, the right to edit some coders' work, or being the administrator. */
export type Requirement =
  | Permission
  | { readonly work: 'Documents' | 'Statements'; readonly of: readonly (Id | undefined)[] }
  | 'administrator';

export interface KindRules<R> {
  readonly noun: string;
  /** Whether it has a row number. */
  readonly numbered: boolean;
  /** The records that it cannot outlive, by the property that names them. */
  readonly owners: Readonly<Partial<Record<keyof R, Kind>>>;
  /** The records that it names and may outlive, by the property with their id or ids. */
  readonly mentions: Readonly<Partial<Record<keyof R, Kind>>>;
  /** Who sees it. Also asked of tombstones. */
  readonly visible: 'to everyone' | ((record: R, sees: Sight) => boolean);
  /** What it takes to write it. */
  readonly editing: (attempt: Attempt<R>) => readonly Requirement[];
  /**
   * How it merges. Concurrent writes of a field are a conflict, except `quietly`, where either
   * value is safe. `by name` also makes one record of those that two copies added under one name.
   */
  readonly merges: 'by field' | 'by name' | 'quietly';
  /** Whether it goes into an assignment. Any other file holds all that its sender sees. */
  readonly assigned: boolean | ((record: R, handout: Sight) => boolean);
  /**
   * Blanks for the fields that say something, which a tombstone loses in a file or when it is
   * erased. Null for a kind that holds only ids and numbers.
   */
  readonly blanks: Partial<R> | null;
}

/** `yes` or `no`: whether people may add themselves to the coders. */
export const JOINING_SETTING = 'joining';

const PERSONAL_FIELDS = new Set(['name', 'colour', 'password', 'display']);

/** Fields that merge without a conflict, and are no change in a preview: either value is safe. */
export const QUIET_FIELDS: ReadonlySet<string> = new Set([
  'display',
  'positions',
  'proposal',
  'turns',
  'recognised',
  'sent',
  'returned',
  'received',
]);

function requirementsForSetting(id: Id): Requirement[] {
  if (id === JOINING_SETTING || id === 'assistance') return ['editCoders'];
  return id.startsWith('role:') ? ['editStatementTypes'] : [];
}

function seesWork({ coder, document: id }: { coder: Id; document: Id }, sees: Sight): boolean {
  return sees.statementsBy(coder) && sees.document(id);
}

/** An answer is also for the coder who asked. */
function seesMemo(memo: Memo, sees: Sight): boolean {
  const { coder, asker, statement } = memo;
  if (!sees.statementsBy(coder) && (asker === undefined || asker !== sees.viewer)) return false;
  if (memo.document === undefined) return true;
  const owner = statement === undefined ? undefined : sees.coderOf(statement, memo.document);
  return sees.document(memo.document) && (owner === undefined || sees.statementsBy(owner));
}

/** What the codebook's kinds have in common. */
const CODEBOOK = {
  numbered: true,
  visible: 'to everyone',
  merges: 'by name',
  assigned: true,
} as const;

/**
 * Every decision that a kind of record needs. Each kind comes after those that it refers to. What a
 * published copy holds of it is decided in `formats/publish`, which is exhaustive too.
 */
export const KIND_RULES: { readonly [K in Kind]: KindRules<Records[K]> } = {
  settings: {
    noun: 'setting',
    numbered: false,
    owners: {},
    mentions: {},
    visible: 'to everyone',
    editing: ({ record }) => requirementsForSetting(record.id),
    merges: 'quietly',
    assigned: true,
    blanks: { value: '' },
  },
  coders: {
    noun: 'coder',
    numbered: true,
    owners: {},
    mentions: {},
    visible: 'to everyone',
    editing: ({ record, before, editor, changedFields }) => {
      if (record.number === ADMIN_NUMBER) return ['administrator'];
      if (!before) return ['editCoders'];
      return changedFields()
        .filter((path) => !(record.id === editor && PERSONAL_FIELDS.has(path)))
        .map((path) => (path.startsWith('restrictions.') ? 'editCoderRelations' : 'editCoders'));
    },
    merges: 'by name',
    assigned: true,
    blanks: { name: '', password: null, restrictions: {} },
  },
  statementTypes: {
    ...CODEBOOK,
    noun: 'statement type',
    owners: {},
    mentions: {},
    editing: () => ['editStatementTypes'],
    blanks: { label: '' },
  },
  variables: {
    ...CODEBOOK,
    noun: 'variable',
    owners: { statementType: 'statementTypes' },
    mentions: {},
    editing: () => ['editStatementTypes'],
    blanks: { name: '' },
  },
  attributes: {
    ...CODEBOOK,
    noun: 'attribute',
    owners: { variable: 'variables' },
    mentions: {},
    editing: () => ['editAttributes'],
    blanks: { name: '' },
  },
  entities: {
    ...CODEBOOK,
    noun: 'entity',
    owners: { variable: 'variables' },
    mentions: {},
    editing: () => ['editAttributes'],
    blanks: { value: '', parent: null, attributes: {} },
  },
  documents: {
    noun: 'document',
    numbered: true,
    owners: { coder: 'coders' },
    mentions: {},
    visible: ({ id }, sees) => sees.document(id),
    editing: ({ action, record, before }) => [
      `${action}Documents`,
      { work: 'Documents', of: [before?.coder, record.coder] },
    ],
    merges: 'by field',
    assigned: ({ id }, handout) => handout.document(id),
    blanks: {
      title: '',
      author: '',
      source: '',
      section: '',
      type: '',
      notes: '',
      date: 0,
      turns: undefined,
      recognised: undefined,
    },
  },
  texts: {
    noun: 'text',
    numbered: false,
    owners: { id: 'documents' },
    mentions: {},
    visible: ({ id }, sees) => sees.document(id),
    editing: ({ action, record, ownerOfDocument }) =>
      action === 'edit'
        ? ['editDocuments', { work: 'Documents', of: [ownerOfDocument(record.id)] }]
        : [],
    merges: 'by field',
    assigned: ({ id }, handout) => handout.document(id),
    blanks: { text: '', omitted: 'deleted' },
  },
  statements: {
    noun: 'statement',
    numbered: true,
    owners: { document: 'documents', statementType: 'statementTypes', coder: 'coders' },
    mentions: {},
    visible: seesWork,
    editing: ({ action, record, before }) => [
      `${action === 'import' ? 'add' : action}Statements`,
      { work: 'Statements', of: [before?.coder, record.coder] },
    ],
    merges: 'by field',
    assigned: seesWork,
    blanks: { values: {}, proposal: undefined },
  },
  highlighters: {
    ...CODEBOOK,
    noun: 'highlighter',
    numbered: false,
    owners: {},
    mentions: {},
    editing: () => ['editRegex'],
    blanks: { pattern: '' },
  },
  networks: {
    noun: 'saved network',
    numbered: false,
    owners: {},
    mentions: {},
    visible: 'to everyone',
    editing: () => [],
    merges: 'by field',
    assigned: false,
    blanks: { name: '', options: {}, positions: {} },
  },
  doneMarks: {
    noun: 'done mark',
    numbered: false,
    owners: { document: 'documents', coder: 'coders' },
    mentions: {},
    visible: (record, sees) => sees.document(record.document),
    editing: ({ record, editor }) => (record.coder === editor ? [] : ['editCoders']),
    merges: 'quietly',
    assigned: seesWork,
    blanks: null,
  },
  links: {
    noun: 'link',
    numbered: true,
    owners: {},
    mentions: {},
    visible: 'to everyone',
    editing: () => [],
    merges: 'quietly',
    assigned: true,
    blanks: null,
  },
  memos: {
    noun: 'memo',
    numbered: false,
    owners: {},
    mentions: {
      coder: 'coders',
      asker: 'coders',
      document: 'documents',
      statement: 'statements',
      entity: 'entities',
    },
    visible: seesMemo,
    editing: ({ record, before }) => [{ work: 'Statements', of: [before?.coder, record.coder] }],
    merges: 'by field',
    assigned: seesMemo,
    blanks: { text: '', date: 0 },
  },
  dismissals: {
    noun: 'dismissed proposal',
    numbered: false,
    owners: {},
    mentions: { document: 'documents', coder: 'coders' },
    visible: seesWork,
    editing: ({ record, editor }) => [record.coder === editor ? 'addStatements' : 'editCoders'],
    merges: 'quietly',
    assigned: (record, handout) =>
      record.coder === handout.viewer && handout.document(record.document),
    blanks: null,
  },
  assignments: {
    noun: 'assignment',
    numbered: false,
    owners: { coder: 'coders' },
    mentions: { documents: 'documents', common: 'documents' },
    visible: 'to everyone',
    editing: ({ action, record, editor, changedFields }) =>
      action === 'edit' &&
      record.coder === editor &&
      changedFields().every((path) => path === 'returned')
        ? []
        : ['editCoders'],
    merges: 'by field',
    assigned: (record, handout) => record.coder === handout.viewer,
    blanks: { brief: '', documents: [], common: [], due: null, received: {} },
  },
  decisions: {
    noun: 'decision',
    numbered: false,
    owners: {},
    mentions: {
      document: 'documents',
      coder: 'coders',
      accepted: 'statements',
      rejected: 'statements',
      written: 'statements',
    },
    visible: seesWork,
    editing: () => ['editOthersStatements'],
    merges: 'quietly',
    assigned: seesWork,
    blanks: null,
  },
  originals: {
    noun: 'original coding',
    numbered: false,
    owners: {},
    mentions: {
      statement: 'statements',
      document: 'documents',
      statementType: 'statementTypes',
      coder: 'coders',
    },
    visible: seesWork,
    // Only ever written as a consequence of another edit, which needs no permission.
    editing: () => ['administrator'],
    merges: 'quietly',
    assigned: seesWork,
    blanks: null,
  },
  rounds: {
    noun: 'reliability round',
    numbered: false,
    owners: {},
    mentions: {
      coder: 'coders',
      statementType: 'statementTypes',
      raters: 'coders',
      key: 'coders',
      documents: 'documents',
    },
    visible: ({ raters }, sees) => raters.every((rater) => sees.statementsBy(rater)),
    editing: () => ['editOthersStatements'],
    merges: 'quietly',
    assigned: false,
    blanks: { name: '', figures: null },
  },
};

export const KINDS = Object.keys(KIND_RULES) as readonly Kind[];

export const NUMBERED_KINDS: ReadonlySet<Kind> = new Set(
  KINDS.filter((kind) => KIND_RULES[kind].numbered),
);

/** The rules of a kind that is only known while running. */
export function rulesOf(kind: Kind): KindRules<Records[Kind]> {
  return KIND_RULES[kind] as KindRules<Records[Kind]>;
}

export function nounOf(kind: Kind): string {
  return KIND_RULES[kind].noun;
}

export function pluralOf(kind: Kind): string {
  return kind === 'entities' ? kind : `${nounOf(kind)}s`;
}

/** `1 entity`, `12 saved networks`. */
export function countedRecords(count: number, kind: Kind): string {
  return counted(count, nounOf(kind), pluralOf(kind));
}

export function isVisible({ kind, record }: Item, sees: Sight): boolean {
  const { visible } = rulesOf(kind);
  return visible === 'to everyone' || visible(record, sees);
}

export function isAssigned({ kind, record }: Item, handout: Sight): boolean {
  const { assigned } = rulesOf(kind);
  return typeof assigned === 'boolean' ? assigned : assigned(record, handout);
}
