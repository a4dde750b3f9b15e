import { groupBy } from '$lib/model/collections';
import { fieldOf, withField, type FieldValue } from '$lib/model/fields';
import type { DocumentText, Id, Statement } from '$lib/model/records';
import {
  historyOf,
  joinHistories,
  routesTo,
  textKey,
  withStep,
  type WrittenSpan,
} from '$lib/model/text-history';
import { keyOfText, stampOf, versionsOf, withVersions } from '$lib/model/versions';
import type { Pool } from './pool';

/** The versions of a text that some records hold in full, by key. */
function textsAtHand(...records: DocumentText[]): Map<Id, string> {
  const texts = new Map<Id, string>();
  for (const record of records) {
    if (!record.omitted) texts.set(textKey(record), record.text);
    for (const { value } of record.stamp?.versions?.text ?? [])
      if (typeof value === 'string') texts.set(keyOfText(value), value);
  }
  return texts;
}

/**
 * Readies two copies for a join: each gets the texts that only its file left out, and spans mean
 * the same in both.
 */
export function shareTexts(a: Pool, b: Pool): void {
  const statements = [a, b].map((pool) => {
    let byDocument: Map<Id, Statement[]> | undefined;
    return (id: Id): Statement[] =>
      (byDocument ??= groupBy(pool.statements.values(), (each) => each.document)).get(id) ?? [];
  });
  for (const [id, other] of b.texts) {
    const own = a.texts.get(id);
    if (!own || [own, other].every((each) => isPlain(each) && each.text === own.text)) continue;
    const atHand = textsAtHand(own, other);
    const [first] = [own, other].map((each) => historyOf(each).first).sort();
    [a, b].forEach((pool, index) => {
      let text = filledIn(index === 0 ? own : other, atHand);
      const history = historyOf(text);
      if (history.first !== first) {
        for (const statement of statements[index](id))
          pool.statements.set(statement.id, anchored(statement, history.first));
        text = { ...text, stamp: { ...stampOf(text), history: { ...history, first } } };
      }
      pool.texts.set(id, text);
    });
  }
}

function isPlain({ omitted, stamp }: DocumentText): boolean {
  return !omitted && !stamp?.history && !stamp?.versions?.text;
}

function filledIn(record: DocumentText, atHand: ReadonlyMap<Id, string>): DocumentText {
  const full = (value: FieldValue): FieldValue =>
    typeof value === 'string' ? value : (atHand.get(keyOfText(value)) ?? value);
  const filled = record.omitted ? withField(record, 'text', full(fieldOf(record, 'text'))) : record;
  const versions = record.stamp?.versions?.text;
  if (!versions) return filled;
  const text = versions.map((each) => ({ ...each, value: full(each.value) }));
  return withVersions(filled, stampOf(filled), new Map([['text', text]]));
}

/** Says outright on which text a span was written, where that went without saying. */
function anchored(statement: Statement, on: Id): Statement {
  const versions = versionsOf(statement, 'span').map((each) => ({
    ...each,
    value: { on, ...(each.value as WrittenSpan) },
  }));
  return withVersions(statement, stampOf(statement), new Map([['span', versions]]));
}

/** Gives the joined text a history in which every version at hand has a way to it. */
export function joinTexts(
  joined: DocumentText,
  own: DocumentText,
  other: DocumentText,
): DocumentText {
  if (isPlain(own) && isPlain(other) && own.text === other.text) return joined;
  const atHand = textsAtHand(own, other);
  const keys = [...atHand.keys()].sort();
  let text = joined;
  // The latest version went with a deleted document. An earlier one is better than none.
  if (text.omitted && keys.length > 0) {
    const shown = withField(text, 'text', atHand.get(keys[0]));
    text = withVersions(shown, stampOf(text), new Map([['text', versionsOf(text, 'text')]]));
  }
  let history = joinHistories(historyOf(own), historyOf(other));
  for (const key of keys) {
    const route = routesTo(history, textKey(text)).get(key);
    if (!route || route.some(({ step }) => step.unknown))
      history = withStep(history, atHand.get(key), text.text);
  }
  const isUnedited = history.first === textKey(text) && Object.keys(history.steps).length === 0;
  return isUnedited ? text : { ...text, stamp: { ...stampOf(text), history } };
}
