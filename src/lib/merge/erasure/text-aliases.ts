/*
 * A text's history and its statements name its versions by their hashes. With the present text and
 * the offsets of an edit, anyone could test guesses at the cut words against such a hash. So a file
 * names former versions by random aliases, and a merge turns back those that either copy knows.
 */
import type { Write } from '$lib/model/changes/change';
import { groupBy } from '$lib/model/collections';
import { applyWrites, statementsIn, type Project } from '$lib/model/project';
import type { DocumentText, Id, Statement } from '$lib/model/records';
import { withEntry, type FieldValue } from '$lib/model/stamps/fields';
import type { Version } from '$lib/model/stamps/stamps';
import { keyOfText, versionsOf } from '$lib/model/stamps/versions';
import { textKey, type WrittenSpan } from '$lib/model/text/text-history';
import type { Pool } from '../pool';

type KeyNames = ReadonlyMap<Id, Id>;

/** The project with aliases for all versions of texts that it no longer holds. */
export function withFormerTextsAliased(project: Project): Project {
  const writes: Write[] = [];
  for (const text of project.texts.values()) {
    const names = aliasesOfFormer(text);
    if (names.size === 0) continue;
    writes.push({ kind: 'texts', after: textWithKeys(text, names) });
    for (const each of statementsIn(project, text.id))
      writes.push({ kind: 'statements', after: statementWithKeys(each, names) });
  }
  return applyWrites(project, writes);
}

function aliasesOfFormer(text: DocumentText): KeyNames {
  if (!text.stamp?.history) return new Map();
  const held = versionsOf(text, 'text').flatMap(({ value }) =>
    typeof value === 'string' ? keyOfText(value) : [],
  );
  const former = Object.entries(text.stamp.textAliases ?? {}).filter(
    ([, key]) => !isAlias(key) && key !== textKey(text) && !held.includes(key),
  );
  return new Map(
    former
      .sort()
      .reverse()
      .map(([alias, key]) => [key, alias]),
  );
}

function isAlias(name: Id): boolean {
  return name.startsWith('~');
}

/** Two copies that came to the same text each gave it an alias. One name stands for all: the key, if known. */
function bestNames(known: readonly [alias: Id, name: Id][]): KeyNames {
  const groups = new Map<Id, Id[]>();
  for (const pair of known) {
    const group = [...new Set(pair.flatMap((name) => groups.get(name) ?? name))].sort();
    for (const name of group) groups.set(name, group);
  }
  return new Map([...groups].flatMap(([name, [best]]) => (name === best ? [] : [[name, best]])));
}

/** The text with other names for some versions. Its aliases follow, so a key that is replaced is gone. */
function textWithKeys(text: DocumentText, names: KeyNames): DocumentText {
  if (!text.stamp || names.size === 0) return text;
  const nameOf = (key: Id): Id => names.get(key) ?? key;
  const { history, versions, textAliases = {} } = text.stamp;
  const aliases = Object.entries(textAliases)
    .map(([alias, name]) => [alias, nameOf(name)])
    .filter(([alias, name]) => alias !== name);
  const stamp = {
    ...withEntry(
      text.stamp,
      'textAliases',
      aliases.length > 0 ? Object.fromEntries(aliases) : undefined,
    ),
    ...(history && {
      history: {
        first: nameOf(history.first),
        steps: Object.fromEntries(
          Object.entries(history.steps).map(([name, step]) => [
            name.split('>').map(nameOf).join('>'),
            step,
          ]),
        ),
      },
    }),
    ...(versions?.text && {
      versions: {
        ...versions,
        text: withValues(versions.text, (value) =>
          typeof value === 'string' ? value : { omitted: nameOf(keyOfText(value)) },
        ),
      },
    }),
  };
  return { ...text, ...(text.omitted && { omitted: nameOf(text.omitted) }), stamp };
}

function statementWithKeys(statement: Statement, names: KeyNames): Statement {
  const { stamp } = statement;
  const aliasOf = (value: FieldValue): Id | undefined => names.get((value as WrittenSpan).on ?? '');
  if (!stamp?.versions?.span?.some(({ value }) => aliasOf(value))) return statement;
  const span = withValues(stamp.versions.span, (value) =>
    aliasOf(value) ? { ...(value as WrittenSpan), on: aliasOf(value) as Id } : value,
  );
  return { ...statement, stamp: { ...stamp, versions: { ...stamp.versions, span } } };
}

/** Gives both copies the keys behind the aliases that either of them knows. */
export function resolveAliases(a: Pool, b: Pool): void {
  const namesByText = new Map<Id, KeyNames>();
  for (const [id, other] of b.texts) {
    const texts = [a.texts.get(id), other];
    if (!texts.some((text) => text?.stamp?.history)) continue;
    const known = texts.flatMap((text) => Object.entries(text?.stamp?.textAliases ?? {}));
    namesByText.set(id, bestNames(known));
  }
  if (namesByText.size === 0) return;
  for (const pool of [a, b]) {
    const statements = groupBy(pool.statements.values(), (each) => each.document);
    for (const [id, names] of namesByText) {
      const text = pool.texts.get(id);
      if (text?.stamp && !text.stamp.blank && names.size > 0) {
        const stamp = { ...text.stamp, textAliases: Object.fromEntries(names) };
        pool.texts.set(id, textWithKeys({ ...text, stamp }, names));
      }
      for (const each of statements.get(id) ?? [])
        pool.statements.set(each.id, statementWithKeys(each, names));
    }
  }
}

function withValues(
  versions: readonly Version[],
  change: (value: FieldValue) => FieldValue,
): Version[] {
  return versions.map((each) => ({ ...each, value: change(each.value) }));
}
