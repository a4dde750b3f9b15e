import { entryOf } from '$lib/model/codebook/entries';
import { groupBy } from '$lib/model/collections';
import { UserError } from '$lib/model/errors';
import { statementsIn, type Project } from '$lib/model/project';
import { inNumberOrder } from '$lib/model/queries';
import type { Entity, Id, Variable } from '$lib/model/records';
import { followRedirects } from '$lib/model/stamps/references';
import { compareText } from '$lib/model/text/words';
import { nameKey } from './find-names';

/** Words that are looked for in all of a project, and what takes their place. */
export interface Term {
  readonly text: string;
  readonly pseudonym: string;
  /** `part` is one word of a name or alias. `similar` is a word that begins like one. */
  readonly kind: 'name' | 'alias' | 'part' | 'similar' | 'added';
  readonly replaced: boolean;
}

/** The words in such a variable's names are mostly ordinary ones, such as “Ministry” or “Health”. */
const NOT_PEOPLE = /organi[sz]a|institution|part(y|ei|i)|concept|konzept|categor/i;
const TITLES = new Set(
  'dr prof professor mr mrs ms miss sir herr frau jr sr president senator minister the'.split(' '),
);

/** The short-text variables of these names, in all statement types. */
export function variablesNamed(project: Project, names: readonly string[]): Variable[] {
  const all = inNumberOrder(project.variables.values()).filter(
    ({ dataType }) => dataType === 'short text',
  );
  for (const name of names) {
    if (all.some((each) => each.name === name)) continue;
    const known = [...new Set(all.map((each) => each.name))].join(', ');
    throw new UserError(
      `There is no short-text variable “${name}” to pseudonymize. The project has: ${known}.`,
    );
  }
  return all.filter(({ name }) => names.includes(name));
}

/**
 * A pseudonym for each entity of the variables, such as `Person 07`. They are numbered by first
 * statement, since the order of the alphabet or of the rows would hint at the names. One name has
 * one pseudonym, also in two variables.
 */
export function pseudonymsOf(
  project: Project,
  variables: readonly Variable[],
): Map<Entity, string> {
  const ids = variables.map(({ id }) => id);
  const used = [...project.documents.values()]
    .sort((a, b) => a.date - b.date || a.number - b.number)
    .flatMap(({ id }) => statementsIn(project, id))
    .flatMap(({ values }) => ids.flatMap((id) => project.entities.get(String(values[id])) ?? []));
  const all = [...project.entities.values()]
    .filter(({ variable }) => ids.includes(variable))
    .sort((a, b) => compareText(a.id, b.id));
  const byName = groupBy(new Set([...used, ...all]), ({ value }) => value);
  const digits = String(byName.size).length;
  const prefixes = new Map(
    variables.map(({ name }) => [name, prefixFor(name, [...byName.keys()])]),
  );
  const counts = new Map<string, number>();
  const pseudonyms = new Map<Entity, string>();
  for (const entities of byName.values()) {
    const name = project.variables.get(entities[0].variable)?.name ?? '';
    const label = prefixes.get(name) ?? '';
    const count = (counts.get(label) ?? 0) + 1;
    counts.set(label, count);
    for (const entity of entities)
      pseudonyms.set(entity, `${label}${String(count).padStart(digits, '0')}`);
  }
  return pseudonyms;
}

/** `Person `, or `Person A` where names such as `Person 3` are in use and could be taken for pseudonyms. */
function prefixFor(variable: string, names: readonly string[]): string {
  const isTaken = (prefix: string): boolean =>
    names.some((name) => name.startsWith(prefix) && /^\d+$/.test(name.slice(prefix.length)));
  let prefix = `${variable.charAt(0).toUpperCase()}${variable.slice(1)} `;
  while (isTaken(prefix)) prefix += 'A';
  return prefix;
}

/** Names first, then aliases, then their words. Each spelling is listed once. */
export function termsOf(project: Project, pseudonyms: ReadonlyMap<Entity, string>): Term[] {
  const merged = namesMergedInto(project);
  const whole = [...pseudonyms].flatMap(([entity, pseudonym]) => {
    const aliases = [
      ...entryOf(project, entity).aliases,
      ...(entity.stamp?.formerNames ?? []),
      ...(merged.get(entity.id) ?? []),
    ];
    const replacesParts = !NOT_PEOPLE.test(project.variables.get(entity.variable)?.name ?? '');
    return [entity.value, ...aliases].map((text, index) => {
      const term: Term = { text, pseudonym, kind: index > 0 ? 'alias' : 'name', replaced: true };
      return { term, replacesParts };
    });
  });
  const variableNames = new Set([...project.variables.values()].map(({ name }) => nameKey(name)));
  const parts = whole.flatMap(({ term, replacesParts }) =>
    partsOf(term.text)
      .filter((text) => !variableNames.has(nameKey(text)))
      .map((text): Term => ({ ...term, text, kind: 'part', replaced: replacesParts })),
  );
  const ofKind = (kind: Term['kind']): Term[] =>
    whole.flatMap(({ term }) => (term.kind === kind ? term : []));
  const bySpelling = groupBy([...ofKind('name'), ...ofKind('alias'), ...parts], ({ text }) =>
    nameKey(text),
  );
  return [...bySpelling.values()].map(([first, ...others]) => {
    const equals = others.filter(({ kind }) => kind === first.kind);
    // A surname that two people share must not put one's words into the other's mouth.
    const isShared =
      first.kind !== 'name' && equals.some(({ pseudonym }) => pseudonym !== first.pseudonym);
    return {
      ...first,
      pseudonym: isShared ? `[${first.pseudonym.replace(/ \S+$/, '')}]` : first.pseudonym,
      replaced: first.replaced || others.some(({ replaced }) => replaced),
    };
  });
}

/** A name's words, without initials, titles, particles such as “van”, and remarks in brackets. */
function partsOf(name: string): string[] {
  const words = name.replace(/\(.*?\)|\[.*?\]/g, ' ').match(/\p{L}[\p{L}\p{M}]+/gu) ?? [];
  const hasCapitals = /\p{Lu}/u.test(name);
  return words.filter(
    (word) => !(hasCapitals && word === word.toLowerCase()) && !TITLES.has(nameKey(word)),
  );
}

function namesMergedInto(project: Project): Map<Id, string[]> {
  const gone = new Map(
    [...project.tombstones.values()].flatMap(({ kind, record }) =>
      kind === 'entities' && record.redirect ? [[record.id, record] as const] : [],
    ),
  );
  const groups = groupBy(gone.values(), ({ id }) =>
    followRedirects('entities', id, (_, each) => gone.get(each)),
  );
  return new Map([...groups].map(([id, entities]) => [id, entities.map(({ value }) => value)]));
}
