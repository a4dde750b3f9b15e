import type { Draft } from '../changes/draft';
import { setText, statementsLostBy } from '../edits/texts';
import { UserError } from '../errors';
import type { Project } from '../project';
import type { Id, Span } from '../records';
import { findingKey, type Finding } from './findings';

/** A word with a lost letter, or one letter that was read in the wrong encoding. */
export interface Damage extends Finding {
  readonly found: string;
  readonly count: number;
  /** Where it first occurs. A title has no span. */
  readonly document: Id;
  readonly span?: Span;
  readonly proposal?: string;
}

const LOST = '\ufffd';
/** What Windows-1252 shows for the bytes 0x80 to 0x9f. */
const HIGH_BYTES = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const FOLLOWING_BYTE = `[\\x80-\\xbf${HIGH_BYTES}]`;
const MISREAD = `[ÂÃ]${FOLLOWING_BYTE}|â[€‚\\x80\\x82]${FOLLOWING_BYTE}`;
const DAMAGED = new RegExp(`(?<!\\p{L})\\p{L}*${LOST}[\\p{L}${LOST}]*|${MISREAD}`, 'gu');
const SUSPECT = new RegExp(`[${LOST}ÂÃâ]`);
const WORDS = new RegExp(`[\\p{L}${LOST}]+(?:’\\p{L}+)?`, 'gu');
const BEYOND_ASCII = /[^ -~]/gu;

/** The most frequent first. */
export function findDamage(project: Project): Damage[] {
  const damage = new Map<string, Omit<Damage, 'key' | 'proposal'>>();
  const collect = (text: string, id: Id, inText: boolean): void => {
    if (!SUSPECT.test(text)) return;
    for (const { 0: found, index: start } of text.matchAll(DAMAGED)) {
      const span = inText ? { start, stop: start + found.length } : undefined;
      const known = damage.get(found) ?? { found, count: 0, document: id, span };
      damage.set(found, { ...known, count: known.count + 1 });
    }
  };
  for (const { id, text } of project.texts.values()) collect(text, id, true);
  for (const { id, title } of project.documents.values()) collect(title, id, false);
  if (damage.size === 0) return [];

  const spellings = intactSpellings(project);
  return [...damage.values()]
    .map((each) => ({
      ...each,
      key: findingKey('characters', each.found),
      proposal: each.found.includes(LOST) ? respelled(each.found, spellings) : reread(each.found),
    }))
    .sort((a, b) => b.count - a.count);
}

/** Replaces damaged words in the texts and titles of `visible`. Statements stay on their passages. */
export function mendCharacters(
  draft: Draft,
  visible: Project,
  replacements: ReadonlyMap<string, string>,
): void {
  const mend = (text: string): string =>
    SUSPECT.test(text) ? text.replace(DAMAGED, (found) => replacements.get(found) ?? found) : text;
  const movesNothing = [...replacements].every(([from, to]) => from.length === to.length);
  for (const id of visible.documents.keys()) {
    const { title } = draft.get('documents', { id });
    if (mend(title) !== title) draft.update('documents', { id }, { title: mend(title) });
    const before = draft.get('texts', { id }).text;
    const text = mend(before);
    if (text === before) continue;
    if (movesNothing) draft.update('texts', { id }, { text });
    else if (statementsLostBy(draft.statementsIn(id), before, text).length === 0)
      setText(draft, id, text);
    else
      throw new UserError(
        `That would take the passage of a statement out of “${title}”. Nothing was changed. Edit that text on the Code screen.`,
      );
  }
}

/** The project's whole words by how they would look once damaged; null where two would look alike. */
function intactSpellings(project: Project): Map<string, string | null> {
  const spellings = new Map<string, string | null>();
  const sources = [
    ...Array.from(project.texts.values(), ({ text }) => text),
    ...Array.from(project.documents.values(), ({ title }) => title),
    ...Array.from(project.entities.values(), ({ value }) => value),
  ];
  for (const source of sources) {
    for (const word of new Set(source.match(WORDS))) {
      const lower = word.toLowerCase();
      const damaged = lower.replace(BEYOND_ASCII, LOST);
      if (damaged === lower || word.includes(LOST) || lower.length !== word.length) continue;
      const known = spellings.get(damaged);
      spellings.set(damaged, known === undefined || known?.toLowerCase() === lower ? word : null);
    }
  }
  return spellings;
}

/** Fills the lost letters of a word from the one intact word that fits it. */
function respelled(
  found: string,
  spellings: ReadonlyMap<string, string | null>,
): string | undefined {
  const intact = spellings.get(found.toLowerCase());
  const letters = found.replaceAll(LOST, '');
  // Too little is left of a short word to tell which it was.
  if (!intact || letters.length < 2) return undefined;
  const capitals = letters === letters.toUpperCase();
  return found.replaceAll(LOST, (_, index: number) => {
    const letter = intact[index];
    if (capitals) return letter === 'ß' ? letter : letter.toUpperCase();
    return index === 0 ? letter : letter.toLowerCase();
  });
}

/** Decodes as UTF-8 what was wrongly decoded as Windows-1252. */
function reread(found: string): string {
  const bytes = Array.from(found, (character) => {
    const high = HIGH_BYTES.indexOf(character);
    return high >= 0 ? 0x80 + high : character.charCodeAt(0);
  });
  return new TextDecoder().decode(Uint8Array.from(bytes));
}
