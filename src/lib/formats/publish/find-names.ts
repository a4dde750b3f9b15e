import type { Span } from '$lib/model/records';
import { fold } from '$lib/model/text/words';

export interface Hit<T> extends Span {
  readonly value: T;
  /** False where the name is only the beginning of this word, as `Iran` is of `Iranian`. */
  readonly whole: boolean;
}

interface Node<T> {
  readonly next: Map<string, Node<T>>;
  end?: { readonly value: T; readonly words: number; readonly lastWordLength: number };
}

/** Scripts that join words, or join prefixes and particles to a name. A name may lie anywhere. */
const JOINING_SCRIPT =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}\p{sc=Tibetan}\p{sc=Arabic}\p{sc=Hebrew}]/u;
const SEPARATOR = ' ';
/** A shorter word is too often the beginning of an unrelated one. */
const TELLING_LENGTH = 4;

interface Character {
  /** Without case and accents. Empty for a mark or an invisible character. */
  readonly folded: string;
  readonly wordClass: 'lower' | 'capital' | 'digit' | 'none';
}

const characters = new Map<number, Character>();

function characterAt(text: string, index: number): Character {
  const unit = index < text.length ? text.charCodeAt(index) : 32;
  let known = characters.get(unit);
  if (!known) characters.set(unit, (known = classify(String.fromCharCode(unit))));
  return known;
}

function classify(character: string): Character {
  if (/[\p{M}\p{Cf}\u0640]/u.test(character)) return { folded: '', wordClass: 'none' };
  if (/[\s\p{P}´`]/u.test(character)) return { folded: SEPARATOR, wordClass: 'none' };
  const folded = fold(character).replace('ς', 'σ').replace('ı', 'i');
  if (/\p{N}/u.test(character)) return { folded, wordClass: 'digit' };
  if (!/\p{L}/u.test(character) || JOINING_SCRIPT.test(character))
    return { folded, wordClass: 'none' };
  return { folded, wordClass: /\p{Lu}/u.test(character) ? 'capital' : 'lower' };
}

/** A capital after a small letter begins a word: text from web pages has “VennAda”. */
function areInOneWord(first: Character['wordClass'], next: Character['wordClass']): boolean {
  return first !== 'none' && (first === next || (first === 'capital' && next === 'lower'));
}

/** What all spellings of a name that count as the same have in common. */
export function nameKey(name: string): string {
  const folded = Array.from({ length: name.length }, (_, at) => characterAt(name, at).folded);
  return folded.join('').replace(/ +/g, SEPARATOR).trim();
}

/**
 * Finds many names in a text in one pass, whatever their case, accents, punctuation and spacing,
 * also where a line's end breaks them. It is a trie, walked from the start of each word.
 */
export class NameFinder<T> {
  private readonly root: Node<T> = { next: new Map() };

  /** Of two names with one key, the first counts. */
  add(name: string, value: T): void {
    const key = nameKey(name);
    if (key === '') return;
    const words = key.split(SEPARATOR);
    const end = { value, words: words.length, lastWordLength: words[words.length - 1].length };
    // File names and addresses run a name's words together.
    const joined = words.every((word) => word.length > 2) ? [words.join('')] : [];
    for (const spelling of [key, ...joined]) {
      let node = this.root;
      for (const unit of spelling.split('')) {
        const child = node.next.get(unit) ?? { next: new Map() };
        node.next.set(unit, child);
        node = child;
      }
      node.end ??= end;
    }
  }

  /** In reading order and without overlap. The longest name that `accepts` lets pass wins. */
  find(text: string, accepts: (hit: Hit<T>) => boolean = () => true): Hit<T>[] {
    const hits: Hit<T>[] = [];
    if (this.root.next.size === 0) return hits;
    let previous: Character['wordClass'] = 'none';
    for (let index = 0; index < text.length; index++) {
      const { folded, wordClass } = characterAt(text, index);
      if (folded === '') continue;
      const startsWord = !areInOneWord(previous, wordClass);
      previous = wordClass;
      if (!startsWord || !this.root.next.has(folded[0])) continue;
      const found = this.hitsAt(text, index).filter(accepts);
      const hit = found.filter(({ whole }) => whole).at(-1) ?? found.at(-1);
      if (!hit) continue;
      hits.push(hit);
      index = hit.stop - 1;
      previous = 'none';
    }
    return hits;
  }

  private hitsAt(text: string, start: number): Hit<T>[] {
    const hits: Hit<T>[] = [];
    let node: Node<T> | undefined = this.root;
    for (let index = start; node && index < text.length;) {
      const { folded, wordClass } = characterAt(text, index);
      const from = index;
      index = skip(
        text,
        index + 1,
        (next) => next === '' || (next === folded && next === SEPARATOR),
      );
      const isBrokenWord: boolean =
        folded === SEPARATOR &&
        !node.next.has(SEPARATOR) &&
        /^[-\u2010]\s*\n\s*$/.test(text.slice(from, index));
      if (isBrokenWord) continue;
      for (const unit of folded.split('')) node = node?.next.get(unit);
      if (!node?.end) continue;

      const { value, words, lastWordLength } = node.end;
      const wordEnd = endOfWord(text, index, wordClass);
      const isTelling = lastWordLength >= TELLING_LENGTH && wordClass !== 'digit';
      // An ending stays behind the name: any after a full name, and a genitive after one word.
      if (wordEnd === index || (isTelling && (words > 1 || text.slice(index, wordEnd) === 's')))
        hits.push({ start, stop: index, value, whole: true });
      else if (isTelling) hits.push({ start, stop: wordEnd, value, whole: false });
    }
    return hits;
  }
}

function skip(text: string, from: number, test: (folded: string) => boolean): number {
  let index = from;
  while (index < text.length && test(characterAt(text, index).folded)) index++;
  return index;
}

function endOfWord(text: string, from: number, wordClass: Character['wordClass']): number {
  let index = from;
  for (let last = wordClass; areInOneWord(last, characterAt(text, index).wordClass);) {
    last = characterAt(text, index).wordClass;
    index = skip(text, index + 1, (folded) => folded === '');
  }
  return index;
}
