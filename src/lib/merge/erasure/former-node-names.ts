import { allStatements, type Project } from '$lib/model/project';
import { DOCUMENT_TEXT_FIELDS, type Json, type SavedNetwork } from '$lib/model/records';
import { sameValue, type FieldValue } from '$lib/model/stamps/fields';
import type { Version } from '$lib/model/stamps/stamps';
import { stampOf, versionsOf, withVersions } from '$lib/model/stamps/versions';

/** Takes a former name's place in a filter. An empty list would mean no filter at all. */
const REMOVED = '(removed)';

/** Saved networks list values and place nodes by name, so they may hold names that are gone. */
export class FormerNodeNames {
  private names?: Set<unknown>;

  constructor(private readonly project: Project) {}

  /** The network itself where it holds none. */
  removedFrom(network: SavedNetwork): SavedNetwork {
    const registers = new Map<string, Version[]>();
    let result = network;
    for (const path of ['options', 'positions'] as const) {
      const clean = (value: FieldValue): FieldValue =>
        value && this[path](value as SavedNetwork['options']);
      const old = versionsOf(network, path);
      const versions = old.map((each): Version => {
        const value = clean(each.value);
        return sameValue(value, each.value) ? each : { ...each, value, withheld: true };
      });
      if (sameValue(old, versions)) continue;
      registers.set(path, versions);
      result = { ...result, [path]: clean(network[path]) };
    }
    return registers.size > 0 ? withVersions(result, stampOf(network), registers) : network;
  }

  private options(options: SavedNetwork['options']): Json {
    const filtered = (json: Json): Json => {
      if (typeof json === 'string') return this.isCurrent(json) ? json : REMOVED;
      if (typeof json !== 'object' || json === null) return json;
      if (Array.isArray(json)) return json.map(filtered);
      return Object.fromEntries(Object.entries(json).map(([key, each]) => [key, filtered(each)]));
    };
    return Object.fromEntries(
      Object.entries(options).map(([name, value]) => [
        name,
        name.startsWith('exclude') ? filtered(value) : value,
      ]),
    );
  }

  /** A node's key is `variable:name`, and either part may hold colons of its own. */
  private positions(positions: SavedNetwork['positions']): Json {
    const isNode = (key: string): boolean =>
      [...key.matchAll(/:/g)].some(
        ({ index }) =>
          (key.startsWith('document ') || this.isCurrent(key.slice(0, index))) &&
          this.isCurrent(key.slice(index + 1)),
      );
    return Object.fromEntries(
      Object.entries(positions).filter(([key]) => !key.includes(':') || isNode(key)),
    );
  }

  private isCurrent(name: string): boolean {
    const { entities, documents, coders, variables } = this.project;
    this.names ??= new Set([
      ...[...entities.values()].flatMap((each) => [each.value, ...Object.values(each.attributes)]),
      ...[...documents.values()].flatMap((each) =>
        DOCUMENT_TEXT_FIELDS.map((field) => each[field]),
      ),
      ...[...coders.values(), ...variables.values()].map((each) => each.name),
      ...allStatements(this.project).flatMap((each) => Object.values(each.values)),
    ]);
    return this.names.has(name) || /^-?\d*$/.test(name) || name === REMOVED;
  }
}
