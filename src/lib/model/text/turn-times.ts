import diff from 'fast-diff';
import type { Project } from '../project';
import { textOf } from '../queries';
import type { DocumentRecord, Statement } from '../records';

/** A speaker turn's start in the recording, and the length of its words. */
export type Turn = readonly [seconds: number, length: number];

export interface TurnTime {
  /** Where the turn's paragraph begins in the text. */
  readonly start: number;
  readonly seconds: number;
}

const SPEAKER = /^[^:]{1,80}: /;
const cache = new WeakMap<readonly Turn[], { text: string; times: readonly TurnTime[] }>();

/** The speaker's name does not count, so that replacing it changes nothing. */
export function turnOf(seconds: number, paragraph: string): Turn {
  return [Math.floor(seconds), paragraph.replace(SPEAKER, '').length];
}

/**
 * The times of a transcript's paragraphs. Turns are matched to paragraphs by their lengths, so
 * they need no offsets that every edit and merge of the text would have to move.
 */
export function turnTimes(
  { turns }: Pick<DocumentRecord, 'turns'>,
  text: string,
): readonly TurnTime[] {
  if (!turns) return [];
  const known = cache.get(turns);
  if (known?.text === text) return known.times;
  const paragraphs = [...text.matchAll(/[^\r\n]+/g)];
  const spell = (all: readonly Turn[]): string =>
    all.map(([, length]) => String.fromCharCode(length % 0xd800)).join('');
  const present = paragraphs.map(([paragraph]) => turnOf(0, paragraph));
  const times: TurnTime[] = [];
  let [turn, paragraph, unmatched] = [0, 0, 0];
  const pair = (firstTurn: number, count: number): void => {
    for (let at = 0; at < count; at++)
      times.push({ start: paragraphs[paragraph + at].index, seconds: turns[firstTurn + at][0] });
  };
  for (const [operation, { length }] of diff(spell(turns), spell(present))) {
    if (operation === diff.EQUAL) pair(turn, length);
    // Paragraphs that were rewritten stand in the place of their turns. Where their number has
    // changed too, only the first is certain.
    if (operation === diff.INSERT && unmatched > 0)
      pair(turn - unmatched, length === unmatched ? length : 1);
    unmatched = operation === diff.DELETE ? length : 0;
    if (operation !== diff.INSERT) turn += length;
    if (operation !== diff.DELETE) paragraph += length;
  }
  cache.set(turns, { text, times });
  return times;
}

/** When the turn with this passage begins, such as `4:09`. Undefined outside transcripts. */
export function timeOfPassage(
  project: Pick<Project, 'documents' | 'texts'>,
  { document, start }: Pick<Statement, 'document' | 'start'>,
): string | undefined {
  const times = turnTimes(project.documents.get(document) ?? {}, textOf(project, document));
  const turn = times.findLast((each) => each.start <= start);
  return turn && formatElapsed(turn.seconds);
}

/** `4:09`, or `1:04:09`. */
export function formatElapsed(seconds: number): string {
  const [hours, minutes] = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60];
  const padded = (count: number): string => String(count).padStart(2, '0');
  return `${hours > 0 ? `${hours}:${padded(minutes)}` : minutes}:${padded(seconds % 60)}`;
}
