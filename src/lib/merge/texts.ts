import { groupBy } from '$lib/model/collections';
import { withField } from '$lib/model/stamps/fields';
import type { DocumentText, Id, Statement } from '$lib/model/records';
import {
  historyOf,
  joinHistories,
  routesTo,
  textKey,
  withStep,
  type WrittenSpan,
} from '$lib/model/text/text-history';
import { keyOfText, stampOf, versionsOf, withVersions } from '$lib/model/stamps/versions';
import { isBlank } from '$lib/model/stamps/stamps';
import type { Pool } from './pool';

/** The versions of a text that some records hold in full, by key. */
function fullTextsIn(...records: DocumentText[]): Map<Id, string> {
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
    if (!own || isBlank(own) || isBlank(other)) continue;
    if ([own, other].every((each) => isPlain(each) && each.text === own.text)) continue;
    const [first] = [own, other].map((each) => historyOf(each).first).sort();
    [a, b].forEach((pool, index) => {
      let text = index === 0 ? filledIn(own, other) : filledIn(other, own);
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

function filledIn(record: DocumentText, from: DocumentText): DocumentText {
  const known = versionsOf(from, 'text').filter(({ value }) => typeof value === 'string');
  const versions = versionsOf(record, 'text').map((version) => ({
    ...version,
    value: known.find(({ dot }) => dot === version.dot)?.value ?? version.value,
  }));
  if (!record.stamp?.versions?.text) return withField(record, 'text', versions[0].value);
  return withVersions(record, stampOf(record), new Map([['text', versions]]));
}

/** Names the text that a span was written on, where it was implied by `history.first`. */
function anchored(statement: Statement, on: Id): Statement {
  if (isBlank(statement)) return statement;
  const versions = versionsOf(statement, 'span').map((each) => ({
    ...each,
    value: { on, ...(each.value as WrittenSpan) },
  }));
  return withVersions(statement, stampOf(statement), new Map([['span', versions]]));
}

/** Gives the joined text a history in which every version held in full has a route to it. */
export function joinTexts(
  joined: DocumentText,
  own: DocumentText,
  other: DocumentText,
): DocumentText {
  if (isPlain(own) && isPlain(other) && own.text === other.text) return joined;
  const fullTexts = fullTextsIn(own, other);
  const keys = [...fullTexts.keys()].sort();
  let history = joinHistories(historyOf(own), historyOf(other));
  let text = joined;
  // The latest version went with a deleted document. The nearest earlier one is better than none.
  if (text.omitted && keys.length > 0) {
    const routes = routesTo(history, textKey(text));
    const distance = (key: Id): number => routes.get(key)?.length ?? routes.size;
    const [nearest] = [...keys].sort((a, b) => distance(a) - distance(b));
    const shown = withField(text, 'text', fullTexts.get(nearest));
    text = withVersions(shown, stampOf(text), new Map([['text', versionsOf(text, 'text')]]));
  }
  // A way round a gap that the desktop left may lead through a version that lacks a passage.
  const hasGap = Object.values(history.steps).some(({ unknown }) => unknown);
  for (const key of keys) {
    if (hasGap || !routesTo(history, textKey(text)).has(key))
      history = withStep(history, fullTexts.get(key), text.text);
  }
  const isUnedited = history.first === textKey(text) && Object.keys(history.steps).length === 0;
  return isUnedited ? text : { ...text, stamp: { ...stampOf(text), history } };
}

/** A text without its layout, which differs between pasting an article and importing it. */
export function wordsOf(text: string): string {
  return text.replace(/\s+/g, ' ').trim();
}
