import { entryOf } from './codebook/entries';
import type { Project } from './project';
import { entitiesOf } from './queries';
import type { Entity, Id } from './records';
import { twinFinder } from './text/twins';
import { compareText, fold } from './text/words';

/** A value that is offered before anything is typed, with the reason. */
export interface ProposedValue {
  readonly value: string;
  readonly note: string;
  /** It is marked, so that a bare Enter takes it. */
  readonly sure?: boolean;
}

/** A row of the list under a field. */
export interface ValueRow {
  /** The name that it stores. */
  readonly value: string;
  readonly kind: 'known' | 'new' | 'nearMiss' | 'clear';
  readonly entity?: Entity;
  readonly note?: string;
}

export interface ValueRows {
  readonly rows: readonly ValueRow[];
  /** The row that Enter takes, or -1. It is never a near miss. */
  readonly marked: number;
}

export interface FieldState {
  /** Undefined until the coder types. */
  readonly typed: string | undefined;
  readonly stored: string;
  readonly proposals: readonly ProposedValue[];
  /** How many statements use each entity. */
  readonly uses: ReadonlyMap<Id, number>;
  readonly allowNew: boolean;
}

interface Names {
  readonly entity: Entity;
  /** The label, then the aliases, each as `searchKey` gives it. */
  readonly keys: readonly string[];
}

const MOST_ROWS = 30;
const MOST_NEAR_MISSES = 5;
/** The way to add a value stays within reach however many others match. */
const PLACE_OF_NEW = 5;

/** How well a name matches what was typed; the best first. */
const GRADES = ['same', 'sameKey', 'sameAlias', 'begins', 'word', 'inside', 'nearMiss'] as const;
type Grade = (typeof GRADES)[number];

/** Typed or pasted text as it would be stored: on one line, with words whole that a line end broke. */
export function cleanName(typed: string): string {
  return typed
    .replace(/(?<=\p{L})[-\u00ad][ \t]*\r?\n\s*(?=\p{Ll})/gu, '')
    .replace(/\s*[\r\n]\s*/g, ' ')
    .trim();
}

/** Makes "U.S." and "US" the same, and "govern- ment" and "government". */
function searchKey(name: string): string {
  return fold(name)
    .replace(/(?<=\p{L})(?:[.'’]|-\s+(?=\p{L}))/gu, '')
    .replace(/(?<=\p{L})[-‐־](?=\p{L})|\s+/gu, ' ')
    .trim();
}

/** The entities of one variable, ready to be searched. Good for as long as they stay the same. */
export class ValueList {
  /** In the order of their labels. */
  private readonly names: readonly Names[];
  private findTwins?: (label: string) => Entity[];

  constructor(project: Pick<Project, 'entities' | 'attributes'>, variable: Id) {
    const entities = entitiesOf(project, variable).sort((a, b) => compareText(a.value, b.value));
    this.names = entities.map((entity) => ({
      entity,
      keys: [entity.value, ...entryOf(project, entity).aliases].map(searchKey),
    }));
  }

  /** The entity with this name or alias, whatever its case and accents. */
  named(name: string): Entity | undefined {
    const key = searchKey(name);
    const { names } = this;
    return (
      names.find(({ entity }) => entity.value === name) ??
      names.find(({ keys }) => keys[0] === key) ??
      names.find(({ keys }) => keys.includes(key))
    )?.entity;
  }

  /** The entities whose name ends in the last word of this one, as "Ada Venn" does for "Dr Venn". */
  sharingSurname(name: string): Entity[] {
    const surname = searchKey(name).split(' ').at(-1) ?? '';
    if (!/^\p{L}{3}/u.test(surname)) return [];
    return this.names
      .filter(({ keys }) => ` ${keys[0]}`.endsWith(` ${surname}`))
      .map(({ entity }) => entity);
  }

  /**
   * The one rule of every field. A name that begins with or contains what was typed may be marked.
   * Where there is none, adding the typed name is marked, and near misses are only listed.
   */
  rowsFor(field: FieldState): ValueRows {
    const name = cleanName(field.typed ?? '');
    return name ? this.matching(name, field) : this.browsing(field);
  }

  private browsing({ typed, stored, proposals, uses, allowNew }: FieldState): ValueRows {
    const proposed = proposals.flatMap(({ value, note }): ValueRow[] => {
      const entity = this.named(value);
      if (entity) return [{ ...rowOf(entity), note }];
      return allowNew ? [{ value, kind: 'new', note }] : [];
    });
    const byUse = this.names
      .map(({ entity }) => ({ entity, count: uses.get(entity.id) ?? 0 }))
      .sort((a, b) => b.count - a.count)
      .slice(0, MOST_ROWS);
    const rows = distinct([...proposed, ...byUse.map(({ entity }) => rowOf(entity))]);
    const clear: ValueRow = { value: '', kind: 'clear' };
    if (stored !== '')
      return typed === undefined
        ? { rows: [...rows, clear], marked: -1 }
        : { rows: [clear, ...rows], marked: 0 };
    const isSure = typed === undefined && proposals[0]?.sure && proposed.length > 0;
    return { rows, marked: isSure ? 0 : -1 };
  }

  private matching(name: string, { proposals, uses, allowNew }: FieldState): ValueRows {
    const grades = this.grade(name);
    const notes = new Map(proposals.toReversed().map(({ value, note }) => [value, note]));
    const countOf = ({ id }: Entity): number => uses.get(id) ?? 0;
    const rankOf = (entity: Entity): number =>
      2 * GRADES.indexOf(grades.get(entity) ?? 'nearMiss') - Number(notes.has(entity.value));
    const found = [...grades.keys()].sort(
      (a, b) => rankOf(a) - rankOf(b) || countOf(b) - countOf(a),
    );
    const matches = found
      .filter((entity) => grades.get(entity) !== 'nearMiss')
      .slice(0, MOST_ROWS)
      .map((entity): ValueRow => ({ ...rowOf(entity), note: notes.get(entity.value) }));
    const nearMisses = found
      .filter((entity) => grades.get(entity) === 'nearMiss')
      .slice(0, MOST_NEAR_MISSES)
      .map((entity): ValueRow => ({ ...rowOf(entity), kind: 'nearMiss' }));
    const rows: ValueRow[] =
      allowNew && matches[0]?.value !== name
        ? matches.toSpliced(PLACE_OF_NEW, 0, { value: name, kind: 'new' })
        : matches;
    return { rows: [...rows, ...nearMisses], marked: rows.length > 0 ? 0 : -1 };
  }

  private grade(name: string): Map<Entity, Grade> {
    const query = searchKey(name) || name;
    const words = query.split(' ');
    // A capital begins a word: "Oman" is not a way to find "Romania".
    const inside = /^\p{Lu}/u.test(name) ? 'nearMiss' : 'inside';
    const gradeOf = ({ entity, keys }: Names): Grade | undefined => {
      if (entity.value === name) return 'same';
      if (keys.includes(query)) return keys[0] === query ? 'sameKey' : 'sameAlias';
      if (keys[0].startsWith(query)) return 'begins';
      if (keys.some((key) => beginsAWord(key, query))) return 'word';
      if (keys.some((key) => key.includes(query))) return inside;
      const hasWords = keys.some((key) => words.every((word) => key.includes(word)));
      return hasWords ? 'nearMiss' : undefined;
    };
    this.findTwins ??= twinFinder(
      this.names.map(({ entity }) => entity),
      ({ value }) => value,
    );
    const grades = new Map<Entity, Grade>(this.findTwins(name).map((twin) => [twin, 'nearMiss']));
    for (const names of this.names) {
      const grade = gradeOf(names);
      if (grade) grades.set(names.entity, grade);
    }
    return grades;
  }
}

const lists = new WeakMap<object, { attributes: object; byVariable: Map<Id, ValueList> }>();

/** A variable's list, kept until an entity or an attribute changes. */
export function valueListOf(
  project: Pick<Project, 'entities' | 'attributes'>,
  variable: Id,
): ValueList {
  const { entities, attributes } = project;
  let kept = lists.get(entities);
  if (kept?.attributes !== attributes)
    lists.set(entities, (kept = { attributes, byVariable: new Map() }));
  const list = kept.byVariable.get(variable) ?? new ValueList(project, variable);
  kept.byVariable.set(variable, list);
  return list;
}

function rowOf(entity: Entity): ValueRow {
  return { value: entity.value, kind: 'known', entity };
}

function beginsAWord(text: string, word: string): boolean {
  for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + 1)) {
    if (at === 0 || !/[\p{L}\p{N}]/u.test(text[at - 1])) return true;
  }
  return false;
}

function distinct(rows: readonly ValueRow[]): ValueRow[] {
  const seen = new Set<string>();
  return rows.filter(({ value }) => !seen.has(value) && seen.add(value));
}
