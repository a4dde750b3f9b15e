import { groupBy } from '$lib/model/collections';
import type { Span } from '$lib/model/records';
import { hasCapital, type Casing, type Lexicon, type Words } from './lexicon';
import type { WordUse } from './word-use';

export interface NameMatch extends Span {
  /** The index of the entity in the list that the `NameIndex` was made from. */
  readonly entity: number;
  readonly firstWord: number;
  readonly endWord: number;
  /** 1 for a whole name; less for a part of it, or another ending or case. */
  readonly strength: number;
}

interface NameWord {
  readonly id: number;
  readonly casing: Casing;
  /** Its share of the name. A word that is common, or in many names, has little. */
  share: number;
  /** It is in hardly any other name, and is no common word, as "Greenpeace" is. */
  isTelling?: boolean;
}

interface Name {
  readonly entity: number;
  readonly words: readonly NameWord[];
  /** The strength of a whole match. */
  readonly worth: number;
  /** Of a person. It is nearly enough alone. */
  readonly surname?: NameWord;
}

/** A word from which a search for its name starts. */
interface Anchor {
  readonly name: Name;
  readonly word: NameWord;
}

const WEAKEST = 0.3;
const SURNAME_STRENGTH = 0.75;
const TELLING_STRENGTH = 0.5;
/** A word in more names than this starts no search, unless a name has no rarer one. */
const MOST_NAMESAKES = 12;
/** Words are looked up by this many first letters, to find other endings, and by so many last, to find compounds. */
const STEM = 4;
const COMPOUND = 7;

/** Finds entities in texts by their names: whole or in part, inflected, or abbreviated. */
export class NameIndex {
  private readonly byStem: ReadonlyMap<string, Anchor[]>;
  private readonly byEnd: ReadonlyMap<string, Anchor[]>;
  private readonly byWord = new Map<number, Anchor[]>();

  /** `labels` holds, for each entity, its label and then its aliases. */
  constructor(
    labels: readonly (readonly string[])[],
    private readonly arePersons: boolean,
    private readonly lexicon: Lexicon,
    private readonly use: WordUse,
  ) {
    const names = labels.flatMap((each, entity) =>
      each.flatMap((label) => this.namesIn(label, entity)),
    );
    const bearers = new Map<number, Set<number>>();
    for (const { entity, words } of names)
      for (const { id } of words)
        bearers.set(id, (bearers.get(id) ?? new Set<number>()).add(entity));
    const namesakes = ({ id }: NameWord): number => bearers.get(id)?.size ?? 1;

    const anchors: Anchor[] = [];
    for (const name of names) {
      const hasCapitals = name.words.some(({ casing }) => hasCapital(casing));
      for (const word of name.words) {
        const isFiller =
          hasCapitals && word.casing === 'lower' && lexicon.forms[word.id].length < 5;
        word.share = isFiller ? 0.05 : (1 - 0.6 * use.lowerShare(word.id)) / namesakes(word) ** 0.4;
      }
      const total = name.words.reduce((sum, { share }) => sum + share, 0);
      const rarest = Math.min(...name.words.map(namesakes));
      for (const word of name.words) {
        word.share /= total;
        const isInitial = name.words.length > 1 && lexicon.forms[word.id].length === 1;
        const counts = word.share * name.words.length > 0.5 && !(isInitial && arePersons);
        if (
          word === name.surname ||
          (counts && namesakes(word) <= Math.max(rarest, MOST_NAMESAKES))
        )
          anchors.push({ name, word });
        word.isTelling =
          !arePersons &&
          hasCapital(word.casing) &&
          lexicon.forms[word.id].length > 2 &&
          namesakes(word) <= 2 &&
          use.lowerShare(word.id) < 0.1 &&
          use.spread(word.id) < 0.3;
      }
    }
    this.byStem = groupBy(anchors, ({ word }) => lexicon.forms[word.id].slice(0, STEM));
    this.byEnd = groupBy(anchors, ({ word }) => lexicon.forms[word.id].slice(-COMPOUND));
  }

  /** In the order of the text. */
  find(words: Words): NameMatch[] {
    const matches: NameMatch[] = [];
    words.ids.forEach((id, at) => {
      for (const { name, word } of this.namesWith(id)) {
        const match = this.matchAround(words, at, name, word);
        if (match.strength >= WEAKEST) matches.push(match);
      }
    });
    return withoutOutmatched(matches);
  }

  private namesWith(id: number): Anchor[] {
    let found = this.byWord.get(id);
    if (!found) {
      const form = this.lexicon.forms[id];
      const alike = new Set([
        ...(this.byStem.get(form.slice(0, STEM)) ?? []),
        ...(this.byEnd.get(form.slice(-COMPOUND)) ?? []),
      ]);
      this.byWord.set(
        id,
        (found = [...alike].filter(({ word }) => this.likeness(word.id, id) > 0)),
      );
    }
    return found;
  }

  /** Takes in the name's other words on both sides of one that was found, in any order. */
  private matchAround(words: Words, at: number, name: Name, anchor: NameWord): NameMatch {
    const anchorFit = this.fit(anchor, words, at);
    const left = new Set(name.words.filter((word) => word !== anchor));
    let strength = anchor.share * anchorFit;
    const reach = (step: 1 | -1): number => {
      let last = at;
      for (let next = at + step; Math.abs(next - last) <= 2 && next in words.ids; next += step) {
        for (const word of left) {
          const fit = this.fit(word, words, next);
          if (fit === 0) continue;
          strength += word.share * fit;
          left.delete(word);
          last = next;
          break;
        }
      }
      return last;
    };
    const [firstWord, lastWord] = [reach(-1), reach(1)];
    if (anchor === name.surname)
      strength = Math.max(
        strength,
        SURNAME_STRENGTH * anchorFit * (1 - 0.6 * this.use.lowerShare(anchor.id)),
      );
    else if (name.surname && left.has(name.surname)) strength *= 0.7;
    else if (anchor.isTelling) strength = Math.max(strength, TELLING_STRENGTH * anchorFit);
    return {
      entity: name.entity,
      start: words.starts[firstWord],
      stop: words.stops[lastWord],
      firstWord,
      endWord: lastWord + 1,
      strength: anchorFit > 0 ? strength * name.worth : 0,
    };
  }

  private fit(word: NameWord, { ids, casings }: Words, at: number): number {
    const { forms } = this.lexicon;
    const isShort = forms[word.id].length <= 4;
    const isInitial = this.arePersons && word.casing === 'upper' && forms[word.id].length <= 2;
    if (isInitial)
      return Number(hasCapital(casings[at]) && forms[ids[at]][0] === forms[word.id][0]);
    const likeness = this.likeness(word.id, ids[at]);
    // "WHO" is not "who", nor "Who" at the start of a sentence.
    if (word.casing === 'upper' && isShort && casings[at] !== 'upper')
      return casings[at] === 'lower' ? 0 : likeness * (1 - this.use.lowerShare(word.id));
    return hasCapital(word.casing) && casings[at] === 'lower' ? likeness * 0.55 : likeness;
  }

  /** 1 for the same word, and less for one that differs only in its ending, or is the end of a compound. */
  private likeness(a: number, b: number): number {
    if (a === b) return 1;
    const [first, second] = [this.lexicon.forms[a], this.lexicon.forms[b]];
    const [shorter, longer] = first.length < second.length ? [first, second] : [second, first];
    if (shorter.length >= COMPOUND && longer.endsWith(shorter))
      return shorter.length > 12 ? 0.8 : 0.55;
    let common = 0;
    while (common < first.length && first[common] === second[common]) common++;
    if (common < STEM || /\d/.test(first)) return 0;
    const ending = Math.max(first.length, second.length) - common;
    if (ending <= Math.min(common - 3, 3)) return 0.85;
    return common >= 6 ? 0.55 : 0;
  }

  /** "Ministry of Water (MoW)" is also "Ministry of Water" and "MoW"; "CDU/CSU" is also each half. */
  private namesIn(label: string, entity: number): Name[] {
    const main = label.replace(/[([].*?[)\]]/g, ' ');
    const bracketed = [...label.matchAll(/[([](.*?)[)\]]/g)].map((match) => match[1]);
    const parts = main.split(/[/,;:|]|\s[-–—]\s/);
    const name = (text: string, worth: number): Name => ({
      entity,
      worth,
      words: this.wordsOf(text),
    });
    const whole = name(main, 1);
    if (this.arePersons) {
      const surname = whole.words[this.wordsOf(parts[0]).length - 1];
      const isWritten = surname && surname.casing !== 'caseless';
      return [isWritten ? { ...whole, surname } : whole];
    }
    const initials = whole.words
      .filter(({ casing }) => hasCapital(casing))
      .map(({ id }) => this.lexicon.forms[id][0]);
    return [
      whole,
      ...bracketed.map((text) => name(text, /^\S*\p{Lu}\S*\p{Lu}\S*$/u.test(text) ? 1 : 0.7)),
      ...(parts.length > 1 ? parts.map((text) => name(text, 0.8)) : []),
      name(
        initials.length > 1 ? initials.join('').toUpperCase() : '',
        initials.length > 2 ? 0.85 : 0.6,
      ),
    ];
  }

  private wordsOf(text: string): NameWord[] {
    const { ids, casings } = this.lexicon.read(text);
    return ids.map((id, at) => ({ id, casing: casings[at], share: 0 }));
  }
}

/** Where matches overlap, the fuller name wins: "Green Party" is no mention of "Green Alliance". */
function withoutOutmatched(matches: NameMatch[]): NameMatch[] {
  const fullness = ({ strength, firstWord, endWord }: NameMatch): number =>
    strength * (1 + 0.3 * (endWord - firstWord));
  const winners = new Map<number, NameMatch[]>();
  const kept = matches
    .sort((a, b) => fullness(b) - fullness(a))
    .filter((match) => {
      for (let word = match.firstWord; word < match.endWord; word++)
        for (const rival of winners.get(word) ?? [])
          if (rival.entity === match.entity || fullness(rival) > 1.25 * fullness(match))
            return false;
      for (let word = match.firstWord; word < match.endWord; word++)
        winners.set(word, [...(winners.get(word) ?? []), match]);
      return true;
    });
  return kept.sort((a, b) => a.start - b.start);
}
