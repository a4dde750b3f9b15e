import { countBy } from '$lib/model/collections';
import { UserError } from '$lib/model/errors';
import { excerpt, fold } from '$lib/model/text/words';
import { prefixOf, withoutPrefix, type Code } from './codes';

export const ROLES = [
  'concept',
  'organization',
  'person',
  'agreement',
  'yes',
  'no',
  'ignore',
] as const;
/** With `agreement`, a code's name says whether it means `yes` or `no`. */
export type Role = (typeof ROLES)[number];

/** By the name of a group or the path of a code. The closest entry counts, and then `OTHERS`. */
export type CodeMapping = ReadonlyMap<string, Role>;
export const OTHERS = '*';

export interface Meaning {
  /** `agreement` is left only where the name does not say which way. */
  readonly role: Role;
  /** Of the entity, for an actor or a concept. */
  readonly label: string;
}

const YES =
  /^(\+1?|1|yes|true|pro|for|in favou?r|agree(s|d|ment)?|support(s|ive)?|positi[efv]+[eo]?|approv(e|es|al)|ja|dafur|zustimmung|oui|pour|accord|voor|eens|si|a favor)$/;
const NO =
  /^(-1?|0|no|false|con|contra|anti|against|disagree(s|d|ment)?|oppos(e|es|ed|ition)|negati[efv]+[eo]?|reject(s|ion)?|nein|dagegen|ablehnung|non|contre|desaccord|nee|tegen|oneens|en contra)$/;
const GROUP_NAMES: readonly [RegExp, Role][] = [
  [
    /^(actors?|organi[sz]ations?|akteure?|organisationen|acteurs?|actoren|organisaties?|actores|organizaciones)$/,
    'organization',
  ],
  [/^(persons?|people|speakers?|personen|sprecher|personnes?|personas?)$/, 'person'],
  [/^(agreement|stances?|positions?|valence|haltung|zustimmung|standpunt|postura)$/, 'agreement'],
];

/** What each code stands for, in the order of the codes. */
export function meaningsOf(codes: readonly Code[], mapping: CodeMapping): Meaning[] {
  const plain = codes.map((code): Meaning => {
    const entry = [code.path, ...code.groups].find((name) => mapping.has(name)) ?? OTHERS;
    const role = mapping.get(entry) ?? 'concept';
    const prefix = prefixOf(code.name);
    const label =
      prefix !== undefined && mapping.has(prefix) ? withoutPrefix(code.name) : code.name;
    return {
      role: role === 'agreement' ? (stanceOf(withoutPrefix(code.name)) ?? role) : role,
      label,
    };
  });
  // "positive" under Economy and under Health are two concepts. An actor is one under any heading.
  const concepts = countBy(
    plain.filter(({ role }) => role === 'concept'),
    ({ label }) => label,
  );
  return plain.map(({ role, label }, at) => ({
    role,
    label: role === 'concept' && (concepts.get(label) ?? 0) > 1 ? codes[at].path : label,
  }));
}

function stanceOf(name: string): Role | undefined {
  const word = fold(name).trim();
  return YES.test(word) ? 'yes' : NO.test(word) ? 'no' : undefined;
}

export function groupNames(codes: readonly Code[]): string[] {
  return [...new Set(codes.flatMap(({ groups }) => [...groups].reverse()))];
}

/** What the names of the groups suggest, as a start for the user. */
export function proposedMapping(codes: readonly Code[]): CodeMapping {
  return new Map(
    groupNames(codes).flatMap((group) => {
      const name = fold(group.replace(/^.* \/ /s, ''));
      return GROUP_NAMES.filter(([pattern]) => pattern.test(name)).map(
        ([, role]) => [group, role] as const,
      );
    }),
  );
}

/** Takes names as people type them: in any case, and a nested one without its path. */
export function resolveMapping(codes: readonly Code[], typed: CodeMapping): CodeMapping {
  const groups = groupNames(codes);
  const known = [OTHERS, ...groups, ...codes.map(({ path }) => path)];
  return new Map(
    [...typed].flatMap(([name, role]) => {
      const exact = known.filter((each) => fold(each) === fold(name));
      const nested = codes.filter((code) => fold(code.name) === fold(name)).map(({ path }) => path);
      const matches = known.includes(name) ? [name] : exact.length > 0 ? exact : nested;
      if (matches.length > 0) return matches.map((match) => [match, role] as const);
      const choices =
        groups.length > 0 ? `Its groups: ${excerpt(groups.join(', '), 400)}.` : 'It has no groups.';
      throw new UserError(`The project has no code or group “${name}”. ${choices}`);
    }),
  );
}
