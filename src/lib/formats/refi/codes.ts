import { countBy } from '$lib/model/collections';
import type { Colour } from '$lib/model/records';
import { childrenNamed, type XmlElement } from '../xml';
import { colourIn, descriptionOf, guidIn, listed, nameIn, targetsOf, topCodes } from './elements';

export interface Code {
  readonly guid: string;
  readonly name: string;
  /** The names from the top of the tree down to this one. */
  readonly path: string;
  /** The code above it, by its place in the list. It comes earlier. */
  readonly parent?: number;
  readonly colour?: Colour;
  readonly description: string;
  /** The names of the groups that it is in, the closest first. */
  readonly groups: readonly string[];
}

const PATH_SEPARATOR = ' / ';
/** ATLAS.ti has no tree, so its users write `Actor::Ministry` or `Actor: Ministry`. */
const PREFIXED = /^(.+?)(?:::|: )\s*(\S.*)$/s;

export function prefixOf(name: string): string | undefined {
  return PREFIXED.exec(name)?.[1].trim();
}

export function withoutPrefix(name: string): string {
  return PREFIXED.exec(name)?.[2] ?? name;
}

/** A group is a code with others below it, a shared prefix, or a set. */
export function readCodes(root: XmlElement): Code[] {
  const sets = new Map<string, string[]>();
  for (const set of listed(root, 'Set'))
    for (const guid of new Set(targetsOf(set, 'MemberCode')))
      if (!sets.get(guid)?.push(nameIn(set).trim())) sets.set(guid, [nameIn(set).trim()]);

  const codes: Code[] = [];
  const add = (element: XmlElement, parent?: number): void => {
    const above = parent === undefined ? undefined : codes[parent];
    const guid = guidIn(element);
    const name = nameIn(element).trim() || 'Unnamed code';
    const place = codes.push({
      guid,
      name,
      path: above ? above.path + PATH_SEPARATOR + name : name,
      parent,
      colour: colourIn(element),
      description: descriptionOf(element),
      groups: above ? [above.path, ...above.groups] : [],
    });
    for (const child of childrenNamed(element, 'Code')) add(child, place - 1);
  };
  for (const element of topCodes(root)) add(element);

  const uses = countBy(codes, ({ name }) => prefixOf(name));
  return codes.map((code) => {
    const prefix = prefixOf(code.name);
    const shared = prefix !== undefined && (uses.get(prefix) ?? 0) > 1 ? [prefix] : [];
    const groups = new Set([...shared, ...code.groups, ...(sets.get(code.guid) ?? [])]);
    return { ...code, groups: [...groups].filter((group) => group !== '') };
  });
}
