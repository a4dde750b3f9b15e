import { newId } from '../ids';
import type { Stamp, TextHistory, TextStep } from '../base-record';
import { canonicalText, fieldOf, withField, type FieldValue } from '../stamps/fields';
import type { DocumentText, Id, Span } from '../records';
import { DESKTOP } from '../stamps/stamps';
import { stepBetween, throughStep } from './text-steps';
import { compareText } from './words';
import { keyOfText } from '../stamps/versions';

/** A span as it was written, with the key of the text that it was written on. */
export type WrittenSpan = { readonly start: number; readonly stop: number; readonly on?: Id };

interface Leg {
  readonly step: TextStep;
  readonly backwards: boolean;
}

const keys = new WeakMap<DocumentText, Id>();
const routes = new WeakMap<DocumentText, Map<Id, Leg[]>>();

export function textKey(record: DocumentText): Id {
  const key = keys.get(record) ?? keyOfText(fieldOf(record, 'text'));
  keys.set(record, key);
  return key;
}

/** The record without its text or any rival text, for a file that is not to hold them. */
export function withoutText(record: DocumentText): DocumentText {
  const blank = withField(record, 'text', { omitted: textKey(record) });
  const { stamp } = record;
  if (!stamp?.versions?.text) return blank;
  const text = stamp.versions.text.map((each) => ({
    ...each,
    value: { omitted: keyOfText(each.value) },
  }));
  return { ...blank, stamp: { ...stamp, versions: { ...stamp.versions, text } } };
}

/** The stamp with an alias for the text's present version, if that version is new. */
export function withTextAlias(stamp: Stamp, record: DocumentText): Stamp {
  const key = textKey(record);
  const keys = Object.keys(stamp.history?.steps ?? {}).flatMap((name) => name.split('>'));
  // Other copies may know an earlier version of this content by its key alone.
  if ([...keys, ...Object.values(stamp.textAliases ?? {})].includes(key)) return stamp;
  return { ...stamp, textAliases: { ...stamp.textAliases, [`~${newId()}`]: key } };
}

export function historyOf(record: DocumentText): TextHistory {
  return record.stamp?.history ?? { first: textKey(record), steps: {} };
}

/** Takes texts as the values of their field, so either may be left out. */
export function withStep(history: TextHistory, before: FieldValue, after: FieldValue): TextHistory {
  const [from, to] = [keyOfText(before), keyOfText(after)];
  const [name, reverse] = [`${from}>${to}`, `${to}>${from}`];
  const { steps } = history;
  if (from === to || [steps[name], steps[reverse]].some((step) => step && !step.unknown))
    return history;
  const step: TextStep =
    typeof before === 'string' && typeof after === 'string'
      ? stepBetween(before, after)
      : { changes: [], moves: [], unknown: true };
  return { ...history, steps: { ...steps, [name]: step } };
}

export function joinHistories(a: TextHistory, b: TextHistory): TextHistory {
  const steps = { ...a.steps };
  for (const [name, step] of Object.entries(b.steps))
    if (!steps[name] || steps[name].unknown) steps[name] = step;
  return { first: a.first, steps };
}

/** The shortest way to one version from each version that has one. */
export function routesTo({ steps }: TextHistory, goal: Id): Map<Id, Leg[]> {
  const edges = Object.keys(steps)
    .sort()
    .map((name) => ({
      ends: name.split('>'),
      step: steps[name],
      order: canonicalText(steps[name]),
    }))
    // By content, since one copy may know a version by its key and another by its alias.
    .sort(
      (a, b) =>
        Number(a.step.unknown ?? false) - Number(b.step.unknown ?? false) ||
        compareText(a.order, b.order),
    );
  const found = new Map<Id, Leg[]>([[goal, []]]);
  for (const [key, route] of found) {
    for (const { ends, step } of edges) {
      const backwards = ends[0] === key;
      const other = ends[backwards ? 1 : 0];
      if (ends.includes(key) && !found.has(other))
        found.set(other, [{ step, backwards }, ...route]);
    }
  }
  return found;
}

export function writtenOn(text: DocumentText | undefined, { start, stop }: Span): WrittenSpan {
  return text?.stamp?.history ? { start, stop, on: textKey(text) } : { start, stop };
}

/** Where a span lies in today's text. If its passage is gone, a place near where it was. */
export function placeOf(text: DocumentText, written: WrittenSpan): { span: Span; lost: boolean } {
  let span: Span = { start: written.start, stop: written.stop };
  let lost = false;
  const history = text.stamp?.history;
  if (history) {
    const known = routes.get(text) ?? routesTo(history, textKey(text));
    routes.set(text, known);
    for (const { step, backwards } of known.get(written.on ?? history.first) ?? []) {
      const next = throughStep(span, step, backwards);
      span = next.span;
      lost ||= next.lost;
    }
  }
  // After a desktop edit, copies may have found different routes, which end in different places.
  if (lost && Object.keys(text.stamp?.seen ?? {}).some((each) => each.startsWith(`${DESKTOP}/`)))
    span = { start: written.start, stop: written.start + 1 };
  if (text.omitted) return { span, lost };
  const start = Math.max(0, Math.min(span.start, text.text.length - 1));
  const stop = Math.max(start + 1, Math.min(span.stop, text.text.length));
  return { span: { start, stop }, lost: lost || start < span.start || text.text === ' ' };
}
