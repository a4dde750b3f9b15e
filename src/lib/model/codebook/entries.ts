import type { Draft } from '../changes/draft';
import type { Project } from '../project';
import type { Attribute, Entity, Id } from '../records';
import { withEntry } from '../stamps/fields';

/** What the codebook says about an entity. Each part is an ordinary attribute, so the desktop shows it too. */
export interface Entry {
  readonly definition: string;
  /** When to use it, and when not. */
  readonly rules: string;
  readonly examples: readonly string[];
  readonly aliases: readonly string[];
}

/** The attribute that holds each part. Case does not matter. */
export const ENTRY_ATTRIBUTES: Readonly<Record<keyof Entry, string>> = {
  definition: 'Definition',
  rules: 'Rules',
  examples: 'Examples',
  aliases: 'Alias',
};

export function isEntryAttribute({ name }: Attribute): boolean {
  return Object.values(ENTRY_ATTRIBUTES).some((each) => each.toLowerCase() === name.toLowerCase());
}

/** Desktop projects keep their definitions in Notes, so that stands in for a missing Definition. */
export function entryOf(project: Pick<Project, 'attributes'>, entity: Entity): Entry {
  const read = (name: string): string =>
    entity.attributes[attributeNamed(project.attributes.values(), entity, name)?.id ?? ''] ?? '';
  return {
    definition: read(ENTRY_ATTRIBUTES.definition) || read('Notes'),
    rules: read(ENTRY_ATTRIBUTES.rules),
    examples: splitList(read(ENTRY_ATTRIBUTES.examples), /\n/),
    aliases: splitAliases(read(ENTRY_ATTRIBUTES.aliases)),
  };
}

/** Writes the parts that are given. The variable gains an attribute that it lacks. */
export function setEntry(draft: Draft, id: Id, parts: Partial<Entry>): void {
  const { definition, rules, examples, aliases } = parts;
  if (definition !== undefined) writePart(draft, id, 'definition', definition.trim());
  if (rules !== undefined) writePart(draft, id, 'rules', rules.trim());
  if (examples) writePart(draft, id, 'examples', tidyList(examples).join('\n'));
  if (aliases) writePart(draft, id, 'aliases', joinAliases(tidyList(aliases)));
}

export function addExample(draft: Draft, id: Id, quote: string): void {
  setEntry(draft, id, { examples: [...entryIn(draft, id).examples, quote] });
}

/** An entity's entry as the writes of a draft have left it. */
export function entryIn(draft: Draft, id: Id): Entry {
  const attributes = new Map(draft.all('attributes').map((each) => [each.id, each]));
  return entryOf({ attributes }, draft.get('entities', { id }));
}

/** Semicolons separate aliases. A list without any, as people type it, is split at commas. */
export function splitAliases(text: string): string[] {
  return splitList(text, /[;\n]/.test(text) ? /[;\n]/ : /,/);
}

/** A lone alias with a comma, such as "Venn, Ada", ends in a semicolon so that it is read as one. */
export function joinAliases(aliases: readonly string[]): string {
  return aliases.length === 1 && aliases[0].includes(',') ? `${aliases[0]};` : aliases.join('; ');
}

function writePart(draft: Draft, id: Id, part: keyof Entry, text: string): void {
  const entity = draft.get('entities', { id });
  const name = ENTRY_ATTRIBUTES[part];
  const known = attributeNamed(draft.all('attributes'), entity, name);
  if (!known && text === '') return;
  const attribute = known ?? draft.add('attributes', { variable: entity.variable, name });
  const attributes = withEntry(entity.attributes, attribute.id, text || undefined);
  draft.update('entities', entity, { attributes });
}

function attributeNamed(
  attributes: Iterable<Attribute>,
  { variable }: Entity,
  name: string,
): Attribute | undefined {
  for (const attribute of attributes)
    if (attribute.variable === variable && attribute.name.toLowerCase() === name.toLowerCase())
      return attribute;
  return undefined;
}

function splitList(text: string, separator: RegExp): string[] {
  return tidyList(text.split(separator));
}

function tidyList(items: readonly string[]): string[] {
  return [...new Set(items.map((item) => item.replace(/\s+/g, ' ').trim()))].filter(Boolean);
}
