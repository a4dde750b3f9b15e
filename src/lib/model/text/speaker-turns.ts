import type { Span } from '../records';
import { trimSpan } from './passages';
import { fold } from './words';

/** From a speaker's name to just before the next speaker's. */
export interface SpeakerTurn extends Span {
  readonly speaker: string;
  /** Where the name and its colon end. */
  readonly nameStop: number;
}

const CLOCK = String.raw`(?:[[(]?\d{1,2}(?::\d\d){1,2}[\])]?[ \t]*)?`;
const REMARKS = String.raw`(?:[ \t]*[[(][^\n\])]{1,60}[\])])*`;
const NAMED_LINE = new RegExp(
  String.raw`^[ \t]*${CLOCK}(\p{L}[\p{L}\p{M}\d .,'’_-]{0,59}?)${REMARKS}[ \t]*${CLOCK}(?::(?=\s)|：)`,
  'gmu',
);
const PARTICLE =
  /^(?:van|von|de[nrl]?|d[aiou]s?|l[ae]|te[nr]?|zu|bin|ibn|of|the|[ae]l-.*|d['’].*)$/;
const MOST_WORDS = 6;

function isName(words: readonly string[]): boolean {
  return (
    words.length <= MOST_WORDS &&
    words.every((word) => !/^\p{Ll}/u.test(word) || PARTICLE.test(word))
  );
}

/**
 * The turns of a transcript whose lines begin "Name: …". Other texts have none: headings and
 * labels end in colons too, but they are few and do not take turns.
 */
export function speakerTurns(text: string): SpeakerTurn[] {
  const lines = [...text.matchAll(NAMED_LINE)].filter((line) => isName(line[1].split(' ')));
  const speakers = new Set(lines.map((line) => fold(line[1])));
  const takeTurns = speakers.size >= 2 && lines.length >= speakers.size + 2;
  const fillTheText = lines.length >= 2 && lines.length * 2 > (text.match(/^.*\S/gm)?.length ?? 0);
  if (!takeTurns && !fillTheText) return [];
  return lines.map(({ 0: head, 1: speaker, index }, at) => ({
    speaker: speaker.trim(),
    start: index,
    nameStop: index + head.length,
    stop: lines[at + 1]?.index ?? text.length,
  }));
}

export function turnAt(turns: readonly SpeakerTurn[], position: number): SpeakerTurn | undefined {
  return turns.findLast(({ start }) => start <= position);
}

/** A passage without the speaker's name at its start, unless that is all it holds. */
export function withoutSpeaker(text: string, turns: readonly SpeakerTurn[], passage: Span): Span {
  const start = Math.max(passage.start, turnAt(turns, passage.start)?.nameStop ?? 0);
  return (start < passage.stop && trimSpan(text, { start, stop: passage.stop })) || passage;
}

/** The reverse: a passage that begins with a turn's first word takes in the name on its line. */
export function withSpeaker(text: string, turns: readonly SpeakerTurn[], passage: Span): Span {
  const turn = turnAt(turns, passage.start);
  const isFirst =
    turn &&
    turn.nameStop <= passage.start &&
    /^[ \t]*$/.test(text.slice(turn.nameStop, passage.start));
  return (isFirst && trimSpan(text, { start: turn.start, stop: passage.stop })) || passage;
}
