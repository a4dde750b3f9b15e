import type { Span } from '$lib/model/records';
import { NameFinder, nameKey, type Hit } from './find-names';
import type { Term } from './pseudonyms';
import { applyReplacements, type Replacement } from './rewrite-text';

/** A term with what the published copy would hold of it. */
export interface TermUse extends Term {
  readonly count: number;
  /** Its first place, with some words on either side. */
  readonly example: readonly [before: string, found: string, after: string];
}

const CONTEXT = 40;
const ADDED_PSEUDONYM = '[…]';

/** Replaces names in any text of one project, and keeps count for the preview. */
export class NameReplacer {
  private readonly finder = new NameFinder<Term>();
  /** Words such as “Will” and “WHO”, which are names only where they have a capital. */
  private readonly alsoOrdinary = new Set<Term>();
  private readonly uses = new Map<string, TermUse>();

  /** `texts` show which words are ordinary ones. `also` and `keep` overrule what is replaced. */
  constructor(
    terms: readonly Term[],
    texts: readonly string[],
    also: readonly string[],
    keep: readonly string[],
  ) {
    const [added, kept] = [also, keep].map((words) => new Set(words.map(nameKey)));
    for (const term of terms) {
      const key = nameKey(term.text);
      this.finder.add(term.text, {
        ...term,
        replaced: added.has(key) || (term.replaced && !kept.has(key)),
      });
    }
    for (const text of also) {
      const [similar] = this.finder.find(text, ({ start, whole }) => start === 0 && !whole);
      const pseudonym = similar?.value.pseudonym ?? ADDED_PSEUDONYM;
      this.finder.add(text, { text, pseudonym, kind: 'added', replaced: true });
    }
    this.findOrdinaryWords(texts);
  }

  /** Counts only what lies in the parts of the text that are published. */
  replacementsIn(text: string, isPublished: (span: Span) => boolean = () => true): Replacement[] {
    const isName = (hit: Hit<Term>): boolean =>
      !((this.alsoOrdinary.has(hit.value) || !hit.whole) && isLowerCase(text, hit));
    const replaces = ({ whole, value }: Hit<Term>): boolean => whole && value.replaced;
    const hits = this.finder.find(text, (hit) => isName(hit) && replaces(hit));
    const covered = new Set(hits.flatMap(({ start, stop }) => range(start, stop)));
    const left = this.finder.find(text, (hit) => isName(hit) && !covered.has(hit.start));
    for (const hit of [...hits, ...left].filter(isPublished)) this.count(text, hit);

    const replacements: Replacement[] = [];
    for (const { start, stop, value } of hits) {
      const last = replacements.at(-1);
      // “Meier, Anna” is one mention of Anna Meier.
      const continues =
        value.kind === 'part' &&
        last?.text === value.pseudonym &&
        /^,? ?(\p{Lu}\. )?$/u.test(text.slice(last.stop, start));
      if (continues) replacements[replacements.length - 1] = { ...last, stop };
      else replacements.push({ start, stop, text: value.pseudonym });
    }
    return replacements;
  }

  replace(text: string): string {
    return applyReplacements(text, this.replacementsIn(text));
  }

  /** The terms that were found so far, the most frequent first. */
  usedTerms(): TermUse[] {
    return [...this.uses.values()].sort((a, b) => b.count - a.count);
  }

  private count(text: string, { start, stop, value, whole }: Hit<Term>): void {
    const found = text.slice(start, stop);
    const term: Term = whole
      ? value
      : { ...value, text: found.replace(/[-\u2010]\s+/g, ''), kind: 'similar', replaced: false };
    const key = nameKey(term.text);
    const known = this.uses.get(key);
    const example = known?.example ?? [
      text.slice(Math.max(0, start - CONTEXT), start),
      found,
      text.slice(stop, stop + CONTEXT),
    ];
    this.uses.set(key, { ...(known ?? term), example, count: (known?.count ?? 0) + 1 });
  }

  private findOrdinaryWords(texts: readonly string[]): void {
    const balance = new Map<Term, number>();
    for (const text of texts) {
      for (const hit of this.finder.find(text, ({ whole }) => whole))
        balance.set(hit.value, (balance.get(hit.value) ?? 0) + (isLowerCase(text, hit) ? 1 : -1));
    }
    for (const [term, lowerCaseLead] of balance) {
      const isOneCapitalWord = /^\p{Lu}[\p{L}\p{M}]*$/u.test(term.text.trim());
      if (isOneCapitalWord && (lowerCaseLead > 0 || term.text.length <= 3))
        this.alsoOrdinary.add(term);
    }
  }
}

/** In an address or a file name, lower case says nothing. */
function isLowerCase(text: string, { start, stop }: Span): boolean {
  const isInAddress =
    /[@_/.]/.test(text.charAt(start - 1)) || /^([@_]|\.\p{Ll})/u.test(text.slice(stop, stop + 2));
  return /\p{Ll}/u.test(text[start]) && !isInAddress;
}

function range(start: number, stop: number): number[] {
  return Array.from({ length: stop - start }, (_, index) => start + index);
}
