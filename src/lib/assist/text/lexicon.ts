import { fold } from '$lib/model/text/words';

/** How a word is written. Scripts without capitals are `caseless`. */
export type Casing = 'lower' | 'capitalized' | 'upper' | 'caseless';

/** A text's words in order, as parallel lists. */
export interface Words {
  readonly ids: readonly number[];
  readonly starts: readonly number[];
  readonly stops: readonly number[];
  readonly casings: readonly Casing[];
}

const UNSPACED = ['Han', 'Hiragana', 'Katakana', 'Thai', 'Lao', 'Khmer', 'Myanmar', 'Tibetan']
  .map((script) => `\\p{sc=${script}}`)
  .join('');
const SIGN = `[${UNSPACED}ー]\\p{M}*`;
/** U+FFFD stands for a letter that an earlier program lost. */
const LETTERS = `(?:[^\\P{L}${UNSPACED}ー]|[\\p{N}\\p{M}\\uFFFD\\u00AD])+`;
const WORD = new RegExp(`${LETTERS}(?:-\\r?\\n(?=\\p{Ll})${LETTERS})*|((?:${SIGN})+)`, 'gu');
const SIGNS = new RegExp(SIGN, 'gu');
const GRAM_SIZES = [3, 4, 5];
/** Anything longer is an address or noise. */
const LONGEST_WORD = 40;

/** Numbers the words of a project's texts, whatever their case and accents, and their character n-grams. */
export class Lexicon {
  /** The folded words, by id. */
  readonly forms: string[] = [];
  private readonly ids = new Map<string, number>();
  private readonly spellings = new Map<string, { id: number; casing: Casing }>();
  private readonly grams: (readonly number[] | undefined)[] = [];
  private readonly gramIds = new Map<string, number>();

  /** In scripts without spaces, each overlapping pair of signs counts as a word. */
  read(text: string): Words {
    const [ids, starts, stops]: number[][] = [[], [], []];
    const casings: Casing[] = [];
    const add = (spelling: string, start: number): void => {
      const { id, casing } = this.spellings.get(spelling) ?? this.enter(spelling);
      ids.push(id);
      starts.push(start);
      stops.push(start + spelling.length);
      casings.push(casing);
    };
    for (const { 0: word, 1: unspaced, index } of text.matchAll(WORD)) {
      const signs = unspaced?.match(SIGNS);
      if (!signs || signs.length < 2) add(word, index);
      else
        for (let sign = 0, at = index; sign < signs.length - 1; at += signs[sign++].length)
          add(signs[sign] + signs[sign + 1], at);
    }
    return { ids, starts, stops, casings };
  }

  distinctIn(text: string): number[] {
    return [...new Set(this.read(text).ids)];
  }

  /** N-grams stand in for a stemmer and a compound splitter, in any language. */
  gramsOf(word: number): readonly number[] {
    return (this.grams[word] ??= [...new Set(gramsIn(` ${this.forms[word]} `))].map((gram) =>
      numberIn(this.gramIds, gram),
    ));
  }

  private enter(spelling: string): { id: number; casing: Casing } {
    const form = fold(spelling.replace(/-\r?\n|\u00AD/g, '')).slice(0, LONGEST_WORD);
    const entry = { id: numberIn(this.ids, form), casing: casingOf(spelling) };
    this.forms[entry.id] = form;
    this.spellings.set(spelling, entry);
    return entry;
  }
}

/** The key's number in the map. A new key gets the next one. */
export function numberIn<K>(numbers: Map<K, number>, key: K): number {
  let number = numbers.get(key);
  if (number === undefined) numbers.set(key, (number = numbers.size));
  return number;
}

function gramsIn(form: string): string[] {
  return GRAM_SIZES.flatMap((size) =>
    Array.from({ length: Math.max(0, form.length - size + 1) }, (_, at) =>
      form.slice(at, at + size),
    ),
  );
}

function casingOf(spelling: string): Casing {
  if (!/\p{Lu}/u.test(spelling)) return /\p{Ll}/u.test(spelling) ? 'lower' : 'caseless';
  return /\p{Ll}/u.test(spelling) ? 'capitalized' : 'upper';
}

export function hasCapital(casing: Casing): boolean {
  return casing === 'capitalized' || casing === 'upper';
}
