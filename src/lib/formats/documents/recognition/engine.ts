/**
 * Tesseract's WebAssembly, called directly. The tesseract.js package around it starts workers from
 * script files and asks a CDN for what it lacks; this runs alike in our worker and in Node.
 */
import { gunzipSync } from 'fflate';
import createCore from 'tesseract.js-core/tesseract-core-simd-lstm.js';
import { UserError } from '$lib/model/errors';
import { ENGINE_FILE, languageFile, languageName, type LoadOcrFile } from './files';
import { DAMAGED_PICTURE } from './pictures';
import { DOUBTFUL_BELOW, type RecognisedPage, type Word } from './recognised-text';

/** `orientation` is the picture's own, as in EXIF. */
export type Recognise = (
  picture: Uint8Array,
  orientation: number,
  onProgress: (fraction: number) => void,
) => RecognisedPage;

interface Layout {
  readonly blocks?: readonly {
    readonly paragraphs: readonly { readonly lines: readonly { readonly words: Word[] }[] }[];
  }[];
}

interface Reading {
  readonly paragraphs: RecognisedPage['paragraphs'];
  readonly orientation: number;
  /** The mean of its words. */
  readonly confidence: number;
  readonly sureLetters: number;
}

const NEURAL_ENGINE = 1;
const FIND_COLUMNS = '3';
const [OTSU, SAUVOLA] = ['0', '2'];
const SMALLEST_SKEW = 0.005;
/** With a lower confidence, the page may be lying on its side or upside down. */
const UNREADABLE = 55;
/** The degrees by which each EXIF orientation turns a picture. */
const ROTATIONS = new Map([
  [1, 0],
  [6, 90],
  [8, 270],
  [3, 180],
]);

/** `languages` are codes such as `eng` or `deu+fra`. */
export async function startEngine(languages: string, load: LoadOcrFile): Promise<Recognise> {
  const wasm = await WebAssembly.compile((await load(ENGINE_FILE)) as BufferSource);
  let report: ((fraction: number) => void) | undefined;
  // In Node the engine's loader reads this variable, which a bundled module lacks.
  (globalThis as { __dirname?: string }).__dirname ??= '.';
  // It binds the console as it starts, and would print several lines for a damaged picture.
  const { error } = console;
  console.error = () => undefined;
  const starting = createCore({
    instantiateWasm: (imports, done) => void WebAssembly.instantiate(wasm, imports).then(done),
    TesseractProgress: (percent) => report?.(percent / 100),
  });
  console.error = error;
  const core = await starting;
  for (const code of languages.split('+'))
    core.FS.writeFile(`${code}.traineddata`, unpacked(await load(languageFile(code)), code));
  const api = new core.TessBaseAPI();
  if (api.Init(null, languages, NEURAL_ENGINE) !== 0) throw damagedLanguage(languages);
  api.SetVariable('debug_file', '/dev/null');
  api.SetVariable('tessedit_pageseg_mode', FIND_COLUMNS);

  function read(orientation: number, thresholding: string): Reading {
    api.SetVariable('thresholding_method', thresholding);
    if (api.SetImageFile(orientation, 0) === 1) throw new UserError(DAMAGED_PICTURE);
    api.FindLines();
    const skew = api.GetGradient();
    if (Math.abs(skew) >= SMALLEST_SKEW) api.SetImageFile(orientation, skew);
    api.Recognize(null);
    return readingOf(JSON.parse(api.GetJSONText()), orientation);
  }

  return (picture, stated, onProgress) => {
    report = onProgress;
    core.FS.writeFile('/input', picture);
    // A threshold that follows the light comes first: shadows in a photograph hide whole lines.
    let best = read(stated, SAUVOLA);
    const keepIfBetter = (other: Reading): void => {
      if (other.sureLetters > best.sureLetters) best = other;
    };
    for (const other of ROTATIONS.keys())
      if (other !== stated && best.confidence < UNREADABLE) keepIfBetter(read(other, SAUVOLA));
    if (best.confidence < DOUBTFUL_BELOW) keepIfBetter(read(best.orientation, OTSU));
    const degrees = (orientation: number): number => ROTATIONS.get(orientation) ?? 0;
    return {
      paragraphs: best.paragraphs,
      rotation: (360 + degrees(best.orientation) - degrees(stated)) % 360,
    };
  };
}

function readingOf({ blocks }: Layout, orientation: number): Reading {
  const paragraphs = (blocks ?? [])
    .flatMap((block) => block.paragraphs)
    .map(({ lines }) =>
      lines
        .map(({ words }) =>
          words.flatMap(({ text, confidence }) => (text.trim() ? { text, confidence } : [])),
        )
        .filter((words) => words.length > 0),
    )
    .filter((lines) => lines.length > 0);
  const words = paragraphs.flat(2);
  const sum = (of: (word: Word) => number): number =>
    words.reduce((all, word) => all + of(word), 0);
  return {
    paragraphs,
    orientation,
    confidence: sum(({ confidence }) => confidence) / Math.max(words.length, 1),
    sureLetters: sum(({ text, confidence }) => (confidence < DOUBTFUL_BELOW ? 0 : text.length)),
  };
}

/** A server may have unpacked the file on the way. */
function unpacked(bytes: Uint8Array, code: string): Uint8Array {
  try {
    return bytes[0] === 0x1f && bytes[1] === 0x8b ? gunzipSync(bytes) : bytes;
  } catch {
    throw damagedLanguage(code);
  }
}

function damagedLanguage(languages: string): UserError {
  const names = languages.split('+').map(languageName).join(' or ');
  return new UserError(`The file for recognising ${names} is damaged. Fetch it again.`);
}
