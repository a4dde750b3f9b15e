import { countBy } from '$lib/model/collections';
import { turnOf } from '$lib/model/text/turn-times';
import { oneLine, SENTENCE_END, UNSPACED, type Article } from './article';
import { cellText } from './html';
import { isDateLine } from './press/labels';

/** What one speaker says from one time on. */
interface Cue {
  readonly start: number;
  readonly end?: number;
  readonly speaker?: string;
  readonly words: string;
}

interface Transcript {
  /** The lines before the first cue. */
  readonly head: readonly string[];
  readonly cues: readonly Cue[];
}

const TIME = '\\d{1,3}:\\d\\d?(?::\\d\\d?)?(?:[.,]\\d{1,7})?';
/** WebVTT and SRT, Whisper's console output with the words on the same line, and YouTube's SBV. */
const TIMING = new RegExp(`^\\[?(${TIME})(?: *--?> *|,(?=\\d+:))(${TIME})(?:\\] *(.*)|(?: .*)?)$`);
const CUE_ID = /^(\d+|[\da-f-]{30,}(\/[\d-]+)?)$|^\d+ "(.*)" \(\d+\)$/i;
const VOICE = /<v(?:\.[^\s>]*)?\s+([^>]*)>/;
const STYLING = /<\/?(?:[vcibu]|font|lang|ruby|rt)(?:[.\s][^>]*)?>|<\d[\d:.]+>|\{\\[^}]*\}/g;
const NAMED = /^(?:- |>> )?(?:\[([^\]]{1,60})\]:|([^:.!?]{1,60}|[^:]{1,40}):) (.*)$/;
/** `Nora Pell   0:03` from Teams and Otter, `[Nora Pell] 10:02:11` from Zoom, `00:00:03 Speaker 1` from Word. */
const NAME_AND_TIME = [
  /^\[?(?<speaker>\p{L}[^\]:]{0,79}?)\]?\s+[[(]?(?<time>\d\d?:\d\d(?::\d\d)?)[\])]?:?$/u,
  /^(?<speaker>\p{L}[^:]{0,79}?)\s{3}(?<time>\d\d?:\d\d(?::\d\d)?)\s?(?<words>\D.*)$/u,
  /^\[?(?<time>\d\d?:\d\d:\d\d)\]?\s+(?<speaker>\p{L}[^:.!?]{0,39})$/u,
];
/** "… started transcription" in the languages of Teams, and the length of the recording. */
const NOTICE =
  /^.{0,90}(transcri|transkri|trascri|文字起こし)[^.!?]{0,30}$|^(\d+ ?\p{L}{1,4}\.? ?){1,3}$/iu;
const HEAD_LINES = 12;
/** Seconds. A speaker who goes on within this time was only interrupted. */
const INTERRUPTION = 1.5;
/** Where no speakers are named, a paragraph ends at a sentence's end after so much text or silence. */
const PARAGRAPH = { characters: 500, pause: 3 };

/** Subtitles or a meeting's transcript as speaker turns. Undefined for any other text. */
export function transcriptArticle(text: string): Article | undefined {
  if (!/\d:\d/.test(text.slice(0, 5000))) return undefined;
  const transcript = readTimedCues(text) ?? readNamedTimes(text);
  if (!transcript) return undefined;
  const paragraphs = joinCues(transcript.cues).map(({ start, speaker, words }) => ({
    start,
    text: speaker ? `${speaker}: ${words}` : words,
  }));
  const head = transcript.head.filter((line, at) => at === 0 || !NOTICE.test(line));
  const dated = head.findIndex(isDateLine);
  const title = dated === 1 && !/^(transcript|transkript)\p{L}*$/iu.test(head[0]) ? head[0] : '';
  const introduction = head.filter((line, at) =>
    at === 0 ? dated !== 0 && dated !== 1 && !NOTICE.test(line) : at !== dated,
  );
  return {
    title,
    date: head[dated],
    text: [...introduction, ...paragraphs.map((each) => each.text)].join('\n\n'),
    turns: paragraphs.map((each) => turnOf(each.start, each.text)),
  };
}

function secondsIn(time: string): number {
  return time
    .replace(',', '.')
    .split(':')
    .reduce((sum, part) => 60 * sum + Number(part), 0);
}

function readTimedCues(text: string): Transcript | undefined {
  const isVtt = text.startsWith('WEBVTT');
  const lines = text
    .split(/\n\n+/)
    .filter(
      (block) => !isVtt || block.includes('-->') || !/^(WEBVTT|NOTE|STYLE|REGION)\b/.test(block),
    )
    .flatMap((block) =>
      block.split('\n').map((line, at) => ({ line: line.trim(), opensBlock: at === 0 })),
    )
    .filter(({ line }) => line !== '' && line !== 'WEBVTT');
  const first = lines.findIndex(({ line }) => TIMING.test(line));
  if (first < 0 || first > HEAD_LINES) return undefined;
  const head: string[] = [];
  const blocks: { start: number; end: number; speaker?: string; lines: string[] }[] = [];
  lines.forEach(({ line, opensBlock }, at) => {
    const [, start, end, words] = TIMING.exec(line) ?? [];
    const next = lines[at + 1];
    const isId =
      next &&
      !next.opensBlock &&
      TIMING.test(next.line) &&
      (CUE_ID.test(line) || (isVtt && opensBlock));
    // Webex names the speaker in the cue's id.
    const speaker = start && CUE_ID.exec(lines[at - 1]?.line ?? '')?.[3];
    if (start)
      blocks.push({
        start: secondsIn(start),
        end: secondsIn(end),
        speaker,
        lines: words ? [words] : [],
      });
    else if (!isId) (blocks.at(-1)?.lines ?? head).push(line);
  });
  if (blocks.length < 2 && head.length > 0) return undefined;
  // Teams' older Word transcript has no cue numbers, and the speaker on a line of their own.
  const hasNameLines =
    !isVtt &&
    !CUE_ID.test(lines[first - 1]?.line ?? '') &&
    blocks.filter(({ lines: [name, words] }) => words && isName(name)).length > 0.7 * blocks.length;
  // YouTube's automatic captions show each line again above the next one.
  const isRolling = text.includes('><c>');
  let shown = '';
  const cues = blocks.flatMap(({ lines: own, ...cue }): Cue[] => {
    const speaker = hasNameLines && own.length > 1 ? own.shift() : cue.speaker;
    const parts = isRolling ? own : own.join(' ').split(/(?=<v[.\s])/);
    return parts.flatMap((part) => {
      const words = oneLine(cellText(part.replace(STYLING, '')));
      if (words === '' || (isRolling && words === shown)) return [];
      shown = words;
      const voice = VOICE.exec(part)?.[1];
      return { ...cue, speaker: voice ? oneLine(cellText(voice)) : speaker, words };
    });
  });
  return { head, cues: cues.some(({ speaker }) => speaker) ? cues : withNamesInWords(cues) };
}

function isName(line: string): boolean {
  const words = line
    .replace(/\(.*\)/, '')
    .trim()
    .split(/\s+/);
  const lower = words.filter((word) => /^\p{Ll}/u.test(word)).length;
  return words.length <= 6 && lower < words.length / 2 && !/[!?。]$|\p{Ll}{3}\.$/u.test(line);
}

/** Zoom and WhisperX write `Name: words`. Elsewhere a colon is part of a sentence. */
function withNamesInWords(cues: readonly Cue[]): Cue[] {
  const matches = cues.map(({ words }) => NAMED.exec(words));
  const names = matches.map((match) => match?.[1] ?? match?.[2]);
  const uses = countBy(names, (name) => name);
  const isUsual = (uses.get(undefined) ?? 0) < cues.length / 2;
  return cues.map((cue, at) => {
    const speaker = names[at];
    const isSpeaker =
      speaker && (isUsual || (isName(speaker) && ((uses.get(speaker) ?? 0) > 1 || at === 0)));
    return isSpeaker ? { ...cue, speaker, words: matches[at]?.[3] ?? '' } : cue;
  });
}

function readNamedTimes(text: string): Transcript | undefined {
  const lines = text
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);
  const head: string[] = [];
  const cues: { start: number; speaker: string; words: string }[] = [];
  for (const [at, line] of lines.entries()) {
    const found = NAME_AND_TIME.map((form) => form.exec(line)?.groups).find(Boolean);
    const open = cues.at(-1);
    if (found && isName(found.speaker) && !isDateLine(line))
      cues.push({
        start: secondsIn(found.time),
        speaker: oneLine(found.speaker),
        words: found.words ?? '',
      });
    else if (!open) head.push(line);
    else if (at < lines.length - 1 || !open.words || !NOTICE.test(line)) open.words += ` ${line}`;
    if (head.length > HEAD_LINES) return undefined;
  }
  // An agenda has times too, but its items neither recur nor begin at zero.
  const speakers = new Set(cues.map(({ speaker }) => speaker)).size;
  const spoken = cues.filter(({ words }) => words !== '');
  const isTranscript =
    spoken.length >= Math.max(2, 0.8 * cues.length) &&
    (speakers <= cues.length / 2 || cues[0].start < 60);
  return isTranscript ? { head, cues: spoken } : undefined;
}

function joinCues(cues: readonly Cue[]): Cue[] {
  const turns: { readonly cues: Cue[]; readonly speaker?: string; length: number }[] = [];
  const isPunctuated = cues.some(({ words }) => SENTENCE_END.test(words));
  let speaker: string | undefined;
  for (const cue of cues) {
    speaker = cue.speaker ?? speaker;
    const turn = turns.slice(-2).findLast((each) => each.speaker === speaker);
    const last = turn?.cues.at(-1);
    const pause = cue.start - (last?.end ?? -Infinity);
    const hasEnded = !isPunctuated || SENTENCE_END.test(last?.words ?? '');
    const hasRoom = pause < PARAGRAPH.pause && (turn?.length ?? 0) < PARAGRAPH.characters;
    const goesOn =
      turn === turns.at(-1)
        ? speaker !== undefined || !hasEnded || hasRoom
        : !hasEnded && pause < INTERRUPTION;
    if (turn && goesOn) {
      turn.cues.push(cue);
      turn.length += cue.words.length;
    } else turns.push({ cues: [cue], speaker, length: cue.words.length });
  }
  return turns.map(({ cues: own, speaker }) => {
    const spaced = own.map(({ words }) => (UNSPACED.test(words.slice(-1)) ? words : `${words} `));
    return { start: own[0].start, speaker, words: oneLine(spaced.join('')) };
  });
}
