import {
  ADMIN_NUMBER,
  type Id,
  type Item,
  type Kind,
  type Permission,
  type Records,
} from './records';

/** What one coder may view. */
export interface Sight {
  document(id: Id): boolean;
  statementsBy(coder: Id): boolean;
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

/** What an assignment file is to hold. */
export interface Handout {
  document(id: Id): boolean;
  workBy(coder: Id): boolean;
}

export interface KindRules<R> {
  readonly noun: string;
  /** Whether it has a row number. */
  readonly numbered: boolean;
  /** The records that it cannot outlive, by the property that names them. */
  readonly owners: Readonly<Partial<Record<keyof R, Kind>>>;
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
  readonly assigned: boolean | ((record: R, handout: Handout) => boolean);
  /** Whether it goes into a published copy. */
  readonly published: boolean;
}

/** `yes` or `no`: whether people may add themselves to the coders. */
export const JOINING_SETTING = 'joining';

const PERSONAL_FIELDS = new Set(['name', 'colour', 'password', 'display']);

/** What the codebook's kinds have in common. */
const CODEBOOK = {
  numbered: true,
  visible: 'to everyone',
  merges: 'by name',
  assigned: true,
  published: true,
} as const;

/** Every decision that a kind of record needs. Each kind comes after those that it refers to. */
export const KIND_RULES: { readonly [K in Kind]: KindRules<Records[K]> } = {
  settings: {
    noun: 'setting',
    numbered: false,
    owners: {},
    visible: 'to everyone',
    editing: ({ record }) => (record.id === JOINING_SETTING ? ['editCoders'] : []),
    merges: 'quietly',
    assigned: true,
    published: false,
  },
  coders: {
    noun: 'coder',
    numbered: true,
    owners: {},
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
    published: true,
  },
  statementTypes: {
    ...CODEBOOK,
    noun: 'statement type',
    owners: {},
    editing: () => ['editStatementTypes'],
  },
  variables: {
    ...CODEBOOK,
    noun: 'variable',
    owners: { statementType: 'statementTypes' },
    editing: () => ['editStatementTypes'],
  },
  attributes: {
    ...CODEBOOK,
    noun: 'attribute',
    owners: { variable: 'variables' },
    editing: () => ['editAttributes'],
  },
  entities: {
    ...CODEBOOK,
    noun: 'entity',
    owners: { variable: 'variables' },
    editing: () => ['editAttributes'],
  },
  documents: {
    noun: 'document',
    numbered: true,
    owners: { coder: 'coders' },
    visible: ({ id }, sees) => sees.document(id),
    editing: ({ action, record, before }) => [
      `${action}Documents`,
      { work: 'Documents', of: [before?.coder, record.coder] },
    ],
    merges: 'by field',
    assigned: ({ id }, handout) => handout.document(id),
    published: true,
  },
  texts: {
    noun: 'text',
    numbered: false,
    owners: { id: 'documents' },
    visible: ({ id }, sees) => sees.document(id),
    editing: ({ action, record, ownerOfDocument }) =>
      action === 'edit'
        ? ['editDocuments', { work: 'Documents', of: [ownerOfDocument(record.id)] }]
        : [],
    merges: 'by field',
    assigned: ({ id }, handout) => handout.document(id),
    published: true,
  },
  statements: {
    noun: 'statement',
    numbered: true,
    owners: { document: 'documents', statementType: 'statementTypes', coder: 'coders' },
    visible: (record, sees) => sees.statementsBy(record.coder) && sees.document(record.document),
    editing: ({ action, record, before }) => [
      `${action === 'import' ? 'add' : action}Statements`,
      { work: 'Statements', of: [before?.coder, record.coder] },
    ],
    merges: 'by field',
    assigned: (record, handout) =>
      handout.document(record.document) && handout.workBy(record.coder),
    published: true,
  },
  highlighters: {
    ...CODEBOOK,
    noun: 'highlighter',
    numbered: false,
    owners: {},
    editing: () => ['editRegex'],
    published: false,
  },
  networks: {
    noun: 'saved network',
    numbered: false,
    owners: {},
    visible: 'to everyone',
    editing: () => [],
    merges: 'by field',
    assigned: false,
    published: false,
  },
  doneMarks: {
    noun: 'done mark',
    numbered: false,
    owners: { document: 'documents', coder: 'coders' },
    visible: (record, sees) => sees.document(record.document),
    editing: ({ record, editor }) => (record.coder === editor ? [] : ['editCoders']),
    merges: 'quietly',
    assigned: (record, handout) =>
      handout.document(record.document) && handout.workBy(record.coder),
    published: false,
  },
  links: {
    noun: 'link',
    numbered: true,
    owners: {},
    visible: 'to everyone',
    editing: () => [],
    merges: 'quietly',
    assigned: true,
    published: false,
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

export function isVisible({ kind, record }: Item, sees: Sight): boolean {
  const { visible } = rulesOf(kind);
  return visible === 'to everyone' || visible(record, sees);
}

export function isAssigned({ kind, record }: Item, handout: Handout): boolean {
  const { assigned } = rulesOf(kind);
  return typeof assigned === 'boolean' ? assigned : assigned(record, handout);
}
