import { analyse } from 'chardet';
import { decodeAs, encodingNamed } from './encodings';

export interface Guess {
  readonly encoding: string;
  /** Another encoding gives other letters and is about as likely, or none gives a likely text. */
  readonly doubtful: boolean;
}

/** The letters beyond ASCII that make up nearly all of a text, one string to a language. */
const WESTERN = [
  'äöüßé',
  'àâçéèêëîïôùûœ',
  'áéíóúñü',
  'áàâãçéêíóôõú',
  'àèéìòù',
  'åäöé',
  'æøåé',
  'áðéíóúýþæö',
  'àçèéíïòóúü',
  'ëïéèöü',
  'äõöüšž',
];
const CENTRAL = [
  'ąćęłńóśźż',
  'áčďéěíňóřšťúůýž',
  'áäčďéíľĺňóôŕšťúýž',
  'áéíóöőúüű',
  'čćđšž',
  'ăâîşţ',
];
const CYRILLIC = ['оеаинтсрвлкмдпуяыьгзбчйіъ'];
const GREEK = ['αοιετσνηυρπκμλςωδγάέήίόύώχθφ'];
const ARABIC = ['اليمونرتبةعدسفهكقأحجی'];
const KANA = String.fromCharCode(...Array.from({ length: 188 }, (_, index) => 0x3041 + index));
const HAN = '的一是不了在人有我他中大上和地到以要就出也年生政府日本市民水新表示部行家公同意反支持';

const LANGUAGES: Readonly<Record<string, readonly string[]>> = {
  'windows-1252': WESTERN,
  'windows-1250': CENTRAL,
  'iso-8859-2': CENTRAL,
  'windows-1254': ['çğıöşüâİ'],
  'windows-1257': ['ąčęėįšųūž', 'āčēģīķļņšūž'],
  'iso-8859-15': WESTERN,
  macintosh: WESTERN,
  ibm850: WESTERN,
  'windows-1251': CYRILLIC,
  'iso-8859-7': GREEK,
  'windows-1253': GREEK,
  'koi8-r': CYRILLIC,
  ibm866: CYRILLIC,
  'iso-8859-5': CYRILLIC,
  'windows-1255': ['יוהלארתבמשנםעדקחפכן'],
  'windows-1256': ARABIC,
  'iso-8859-6': ARABIC,
  'windows-874': ['านรอกเงมยลวดทสตะปบคห่้ัีิ'],
  gb18030: [`${HAN}这个们来为国说时会对发经议`],
  big5: [`${HAN}這個們來為國說時會對發經議`],
  shift_jis: [HAN + KANA],
  'euc-jp': [HAN + KANA],
  'euc-kr': [
    '이다는의에을를하고가지한로기사은서정부대시도자있리수국인' +
      '일어아해나전상들구제주보적과장것원게스라만소위성으계조했비공화경동여연우신회선내문세관방개미실유치무안표결',
  ],
};

const SAMPLE_BYTES = 4096;
const PUNCTUATION = '‘’‚“”„«»–—…•€£§°©®¿¡·ºª\u00a0，。、：；？！「」（）《》،؟';
const IDEOGRAPH = /[\u4e00-\u9fff\uac00-\ud7a3]/;
const LETTER = /[\p{L}\p{M}]/u;
const LATIN = /\p{Script=Latin}/u;

/**
 * For bytes that are not Unicode. chardet's statistics need a long text, and take one "Zürich" for
 * nearly anything, so they only add to a score for how much each reading looks like writing.
 */
export function guessEncoding(bytes: Uint8Array, usual = 'windows-1252'): Guess {
  const sample = sampleOf(bytes);
  const confidence = new Map(
    analyse(sample).map((match) => [encodingNamed(match.name), match.confidence / 100]),
  );
  // chardet does not tell these two apart, which differ in little more than Ά.
  confidence.set(
    'windows-1253',
    confidence.get('windows-1253') ?? confidence.get('iso-8859-7') ?? 0,
  );
  const readings = Object.entries(LANGUAGES).flatMap(([encoding, languages], rank) => {
    // The sample may end inside a character.
    const text = [0, 1, 2, 3].reduce<string | undefined>(
      (found, cut) => found ?? decodeAs(sample.subarray(0, sample.length - cut), encoding),
      undefined,
    );
    if (text === undefined) return [];
    const prior = (encoding === usual ? 0.15 : 0) - rank * 0.003;
    const fit = likelihood(text, languages);
    return [{ encoding, text, fit, score: fit + prior + 0.3 * (confidence.get(encoding) ?? 0) }];
  });
  readings.sort((a, b) => b.score - a.score);
  const best = readings.find(({ encoding }) => decodeAs(bytes, encoding) !== undefined);
  if (!best) return { encoding: usual, doubtful: true };
  const rival = readings.find(({ text }) => text !== best.text);
  // The fewer letters there are to go by, the greater the lead that chance alone can give.
  const letters = best.text.match(/[^\0-\x7f]/g)?.length ?? 0;
  const margin = Math.min(Math.max(4 / letters, 0.05), 0.4);
  const doubtful = best.fit < 0.4 || (rival !== undefined && best.score - rival.score < margin);
  return { encoding: best.encoding, doubtful };
}

/** The surroundings of the bytes beyond ASCII, which in an English text may be far apart. */
function sampleOf(bytes: Uint8Array): Uint8Array {
  const sample: number[] = [];
  let taken = 0;
  for (let at = 0; at < bytes.length && sample.length < SAMPLE_BYTES; at++) {
    if (bytes[at] < 128) continue;
    const end = Math.min(at + 40, bytes.length);
    for (let next = Math.max(taken, at - 40); next < end; next++) sample.push(bytes[next]);
    taken = end;
  }
  return Uint8Array.from(sample);
}

/** Up to 1, for the language that fits best. */
function likelihood(text: string, languages: readonly string[]): number {
  const sums = languages.map(() => 0);
  let count = 0;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character < '\x80') continue;
    count += 1;
    const fixed = scoreInContext(character, text[at - 1] ?? ' ', text[at + 1] ?? ' ', text[at + 2]);
    const lower = character.toLowerCase();
    const rare = IDEOGRAPH.test(character) ? 0.55 : 0.3;
    // Capitals are rarer, which tells apart the code pages that swap the cases.
    const weight = lower === character ? 1 : 0.85;
    languages.forEach((letters, index) => {
      const known = letters.includes(lower) || letters.includes(character);
      sums[index] += fixed ?? weight * (known ? 1 : rare);
    });
  }
  return Math.max(...sums) / Math.max(count, 1);
}

/** Undefined for a letter that stands where letters do. */
function scoreInContext(
  character: string,
  before: string,
  after: string,
  afterNext = ' ',
): number | undefined {
  const insideWord = [before, after].every((each) => LETTER.test(each) && !IDEOGRAPH.test(each));
  if (character === '’' && !LETTER.test(before) && LETTER.test(after)) return 0.3;
  const isSign = (each: string): boolean => each > '\u00a0' && each < '\u00c0';
  if (isSign(character) && (isSign(before) || isSign(after))) return -0.5;
  if (PUNCTUATION.includes(character))
    return insideWord && character < '\u3000' && !'’–—…\u00a0'.includes(character) ? -0.5 : 0.95;
  if (!LETTER.test(character)) return insideWord || /\p{C}/u.test(character) ? -1 : 0.1;
  if (/\p{Ll}/u.test(before) && /\p{Lu}/u.test(character)) return -0.5;
  if (/\p{Ll}/u.test(character) && /\p{Lu}/u.test(after)) return -0.5;
  if (!LATIN.test(character)) {
    if (/[a-z]/i.test(before + after)) return IDEOGRAPH.test(character) ? 0.2 : -0.5;
    return LETTER.test(before + after) ? undefined : 0.4;
  }
  if ([after, afterNext].every((each) => each > '\x80' && LETTER.test(each))) return -0.5;
  return LETTER.test(before + after) ? undefined : 0.7;
}
