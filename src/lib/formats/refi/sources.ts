import { isUserError } from '$lib/model/errors';
import type { Span } from '$lib/model/records';
import { counted, excerpt } from '$lib/model/text/words';
import type { Repairs } from '../dna/read/repairs';
import { checkCount, LIMITS } from '../limits';
import { decodeText } from '../text/decode';
import {
  childNamed,
  childrenNamed,
  findElements,
  isElement,
  textContent,
  type XmlElement,
} from '../xml';
import type { ZipEntry } from '../zip';
import { ownCounting } from './conventions';
import { guidIn, nameIn } from './elements';
import { bestCounting, spansIn, type CountedText, type Passage } from './offsets';

export interface CodedPassage extends Span {
  /** Its `Coding` children say what the passage is coded with. */
  readonly element: XmlElement;
}

export interface TextSource {
  readonly element: XmlElement;
  readonly title: string;
  readonly text: string;
  readonly selections: readonly CodedPassage[];
}

/** Gives the text of a source or a note, or undefined if the file lacks it. */
export type TextReader = (holder: XmlElement) => Omit<CountedText, 'passages'> | undefined;

interface SourceText extends CountedText {
  readonly element: XmlElement;
  /** The source itself, a PDF's extracted text, or a recording's transcript. */
  readonly holder: XmlElement;
  readonly passages: readonly (Passage & { readonly element: XmlElement })[];
}

const TEXT_HOLDERS = ['Representation', 'Transcript'];

/** Files are found by their own name alone, since writers differ in the folder and its case. */
export function textReader(entries: readonly ZipEntry[], repairs: Repairs): TextReader {
  const keyOf = (path: string): string =>
    path
      .replace(/^.*[\\/]/, '')
      .normalize()
      .toLowerCase();
  const files = new Map(entries.map((entry) => [keyOf(entry.name), entry]));
  let characters = 0;
  return (holder) => {
    const path = holder.attributes.plainTextPath ?? '';
    const file = files.get(keyOf(path)) ?? files.get(keyOf(path.replaceAll('%20', ' ')));
    const inline = childNamed(holder, 'PlainTextContent');
    if (!file) return inline && { text: textContent(inline), hadBom: false };
    // One file can be named by any number of sources.
    checkCount((characters += file.size), LIMITS.importCharacters, 'characters');
    try {
      const bytes = file.read();
      const { text, encoding, doubtful } = decodeText(bytes);
      if (doubtful)
        repairs.add(
          'guessed encodings',
          `“${titleOf(holder)}” is not in UTF-8, and was read as ${encoding}.`,
        );
      return { text, hadBom: /^(239,187,191|255,254|254,255)/.test(bytes.subarray(0, 3).join()) };
    } catch (error) {
      if (!isUserError(error)) throw error;
      repairs.add(
        'unreadable texts',
        `The text of “${titleOf(holder)}” cannot be read. ${error.message}`,
      );
      return undefined;
    }
  };
}

/** The sources that have a text. With `isOwn`, the file is one that we wrote. */
export function readTextSources(
  root: XmlElement,
  readText: TextReader,
  isOwn: boolean,
  repairs: Repairs,
): TextSource[] {
  const elements = childNamed(root, 'Sources')?.children.filter(isElement) ?? [];
  checkCount(elements.length, LIMITS.entries, 'sources');
  const found = elements.flatMap((element) => findTexts(element, readText, repairs));
  const counting = isOwn ? ownCounting(root) : bestCounting(found, root.attributes.origin ?? '');
  return found.map((each) => {
    const { element, holder, text, passages } = each;
    const placed = spansIn(each, counting).map((span, at) => ({
      ...span,
      element: passages[at].element,
    }));
    const whole = [...new Set([element, holder])].map((coded) => ({
      start: 0,
      stop: text.length,
      element: coded,
    }));
    const selections = [...placed, ...quotedPassages(each), ...whole].filter(
      (selection) => childNamed(selection.element, 'Coding') !== undefined,
    );
    return {
      element,
      title: isOwn ? nameIn(element) : nameOfSource(element),
      text,
      selections: withinText(selections, each, repairs),
    };
  });
}

function findTexts(element: XmlElement, readText: TextReader, repairs: Repairs): SourceText[] {
  const isText = element.name === 'TextSource';
  const holders = isText ? [element] : TEXT_HOLDERS.flatMap((name) => childrenNamed(element, name));
  for (const holder of holders) {
    const read = readText(holder);
    if (!read) continue;
    checkCount(read.text.length, LIMITS.documentCharacters, 'characters in one text');
    return [{ ...read, element, holder, passages: passagesOf(holder) }];
  }
  const codings = codingsIn(element);
  const cause = holders.length > 0 ? 'its text is not in the file' : 'it has no text';
  repairs.add(
    'sources that were left out',
    `“${titleOf(element)}” was left out${codings > 0 ? ` with its ${counted(codings, 'coding')}` : ''}: ${cause}.`,
  );
  return [];
}

function passagesOf(holder: XmlElement): SourceText['passages'] {
  const position = (text: string | undefined): number => (text?.trim() ? Number(text) : NaN);
  const syncPoints = new Map(
    childrenNamed(holder, 'SyncPoint').map((point) => [
      guidIn(point),
      position(point.attributes.position),
    ]),
  );
  return [
    ...childrenNamed(holder, 'PlainTextSelection').map((element) => ({
      element,
      name: nameIn(element),
      start: position(element.attributes.startPosition),
      stop: position(element.attributes.endPosition),
    })),
    ...childrenNamed(holder, 'TranscriptSelection').map((element) => ({
      element,
      name: nameIn(element),
      start: syncPoints.get(guidIn(element, 'fromSyncPoint')) ?? NaN,
      stop: syncPoints.get(guidIn(element, 'toSyncPoint')) ?? NaN,
    })),
  ];
}

/** A rectangle on a PDF's page has a place in the text only if its words occur there once. */
function quotedPassages({ element: source, holder, text }: SourceText): CodedPassage[] {
  const inText = new Set(childrenNamed(holder, 'PlainTextSelection').map((each) => guidIn(each)));
  return childrenNamed(source, 'PDFSelection').flatMap((element) => {
    const quote = textContent(
      childNamed(childNamed(element, 'Representation'), 'PlainTextContent'),
    ).trim();
    const start = quote === '' || inText.has(guidIn(element)) ? -1 : text.indexOf(quote);
    return start < 0 || text.includes(quote, start + 1)
      ? []
      : { element, start, stop: start + quote.length };
  });
}

function withinText(
  selections: readonly CodedPassage[],
  { element, text }: SourceText,
  repairs: Repairs,
): CodedPassage[] {
  const title = titleOf(element);
  const kept = selections
    .map((selection) => ({ ...selection, stop: Math.min(selection.stop, text.length) }))
    .filter(({ start, stop }) => start >= 0 && start < stop);
  const cut = selections.filter(
    ({ start, stop }) => start < text.length && stop > text.length,
  ).length;
  if (cut > 0)
    repairs.add(
      'texts with cut passages',
      `“${title}”: ${counted(cut, 'passage')} ran past the end of the text, and now ${cut === 1 ? 'ends' : 'end'} there.`,
    );
  const lost = kept.reduce(
    (left, each) => left - childrenNamed(each.element, 'Coding').length,
    codingsIn(element),
  );
  if (lost > 0)
    repairs.add(
      'texts with codings that were left out',
      `“${title}”: ${counted(lost, 'coding')} had no place in the text, and ${lost === 1 ? 'was' : 'were'} left out.`,
    );
  return kept;
}

function codingsIn(element: XmlElement): number {
  return findElements(element, ({ name }) => name === 'Coding').length;
}

/** A source without a name takes that of its file, unless the file is named by a GUID alone. */
function nameOfSource(element: XmlElement): string {
  if (nameIn(element).trim() !== '') return nameIn(element);
  const { currentPath, path, richTextPath, plainTextPath } = element.attributes;
  const names = [currentPath, path, richTextPath, plainTextPath].flatMap(
    (each) => each?.replace(/^.*[\\/]|\.\w+$/g, '').replaceAll('%20', ' ') || [],
  );
  return names.find((name) => !/^[\da-f{}-]{32,}$/i.test(name)) ?? names[0] ?? '';
}

function titleOf(element: XmlElement): string {
  return excerpt(nameOfSource(element), 80) || 'Untitled';
}
