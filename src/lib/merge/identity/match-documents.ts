import { mayWithWorkOf } from '$lib/model/access/permissions';
import { derivedId } from '$lib/model/ids';
import type { DocumentRecord, Id } from '$lib/model/records';
import { textKey } from '$lib/model/text/text-history';
import type { Pool } from '../pool';
import { wordsOf } from '../texts';
import type { NewId } from './with-ids';

/** Of the words of two texts, or the statements of two coders, to take the two for the same. */
export const CONVINCING_SHARE = 0.6;
/** Fewer statements than this may coincide by chance. */
export const CONVINCING_COUNT = 3;
/** A text shorter than this may be a placeholder that unrelated documents share. */
const TELLING_LENGTH = 100;

type Test = (theirs: DocumentRecord, ours: DocumentRecord) => boolean;

/** Two documents are one if their keys are equal and the test confirms it. */
interface Rule {
  readonly key: (record: DocumentRecord, id: NewId, pool: Pool) => unknown;
  readonly confirm: Test;
}

/** Tells which documents of two copies are one, although their ids differ. */
export class DocumentMatcher {
  constructor(
    private readonly theirs: Pool,
    private readonly ours: Pool,
    private readonly ourId: NewId,
  ) {}

  /** The surest first: rows that were edited on the desktop, then articles that both copies added. */
  rules(): Rule[] {
    const [assigned, assignedHere] = [this.theirs, this.ours].map(
      ({ assignments }) => new Set([...assignments.values()].flatMap(({ documents }) => documents)),
    );
    // Documents that were both handed out come from a copy that holds them side by side.
    const mayBeOne: Test = (a, b) => !(assigned.has(a.id) && assignedHere.has(b.id));
    const areDesktopRows: Test = (a, b) => !a.stamp?.made && !b.stamp?.made && mayBeOne(a, b);
    const areSimilarRows: Test = (a, b) =>
      areDesktopRows(a, b) &&
      sharedWords(this.theirs.texts.get(a.id)?.text, this.ours.texts.get(b.id)?.text) >=
        CONVINCING_SHARE;
    return [
      { key: ({ id, number }, _, pool) => [textKeyIn(pool, id), number], confirm: areDesktopRows },
      { key: ({ number, title }) => [number, title], confirm: areSimilarRows },
      {
        key: ({ number, date }) => [number, date],
        confirm: (a, b) => areSimilarRows(a, b) && this.wasInBoth(a, b),
      },
      { key: ({ title, date }) => [title, date], confirm: areSimilarRows },
      {
        key: (record, _, pool) => articleKey(record, pool),
        confirm: (a, b) => mayBeOne(a, b) && this.isSameArticle(a, b),
      },
    ];
  }

  /**
   * Whether a row is older than the parting of the copies, and not one that each added under the
   * next free number: a later row is in both, or the two hold the same statements.
   */
  private wasInBoth(theirs: DocumentRecord, ours: DocumentRecord): boolean {
    const lastShared = (kind: 'documents' | 'statements'): number =>
      [...this.ours[kind].values()].reduce(
        (last, { id, number }) =>
          this.theirs[kind].get(id)?.number === number ? Math.max(last, number) : last,
        0,
      );
    if (ours.number < lastShared('documents')) return true;
    const quotes = (pool: Pool, id: Id): [number, string][] =>
      [...pool.statements.values()]
        .filter((each) => each.document === id)
        .map(({ number, start, stop }) => [
          number,
          pool.texts.get(id)?.text.slice(start, stop) ?? '',
        ]);
    const own = new Map(quotes(this.ours, ours.id));
    const common = quotes(this.theirs, theirs.id).filter(
      ([number, quote]) => own.get(number) === quote,
    );
    const last = lastShared('statements');
    return common.length >= CONVINCING_COUNT || common.some(([number]) => number < last);
  }

  /** For documents of equal text. A report that two papers printed stays two documents. */
  private isSameArticle(theirs: DocumentRecord, ours: DocumentRecord): boolean {
    const texts = [this.theirs.texts.get(theirs.id), this.ours.texts.get(ours.id)];
    if (theirs.deleted || ours.deleted || texts.some((each) => !each?.text)) return false;
    const isReprint =
      theirs.source !== '' &&
      ours.source !== '' &&
      theirs.source !== ours.source &&
      (theirs.title !== ours.title || theirs.date !== ours.date);
    // One of the two becomes its owner, and the other must not lose sight of their work.
    const owners = [this.ourId('coders', theirs.coder), ours.coder];
    const isOpen = owners.every((id) => {
      const coder = this.ours.coders.get(id) ?? this.theirs.coders.get(id);
      return !coder || owners.every((owner) => mayWithWorkOf(coder, 'viewDocuments', owner));
    });
    return isOpen && !isReprint;
  }
}

function textKeyIn(pool: Pool, id: Id): Id | undefined {
  const text = pool.texts.get(id);
  return text && textKey(text);
}

function articleKey({ id, title }: DocumentRecord, pool: Pool): unknown {
  const words = wordsOf(pool.texts.get(id)?.text ?? '');
  return words.length < TELLING_LENGTH ? [words, title] : derivedId(words);
}

/** The share of the distinct words of the longer text that are in the other too. */
function sharedWords(a = '', b = ''): number {
  // Scripts without spaces are cut into short pieces, which an edit shifts only up to the next stop.
  const [first, second] = [a, b].map((text) => new Set(text.match(/[\p{L}\p{N}]{1,12}/gu)));
  const common = [...first].filter((word) => second.has(word)).length;
  return common / Math.max(1, first.size, second.size);
}
