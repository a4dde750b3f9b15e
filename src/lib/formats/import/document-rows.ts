import { fenceAround, strayYear } from '$lib/model/health/dates';
import type { Project } from '$lib/model/project';
import type { WallTime } from '$lib/model/records';
import { counted, excerpt } from '$lib/model/text/words';
import type { DateOrder } from '../text/dates';
import { ENCODINGS } from '../text/encodings';
import type { Findings } from './findings';
import type { Candidate } from './candidates';

export interface Correction extends Partial<Candidate['fields']> {
  readonly date?: WallTime;
  /** The text as it was read, and as the user has made it. */
  readonly text?: { readonly before: string; readonly after: string };
  readonly included?: boolean;
}

/** What the user has decided. */
export interface Choices {
  readonly dateOrder?: DateOrder;
  /** For documents that have no date. */
  readonly fallbackDate?: WallTime;
  /** By the key of the candidate. */
  readonly corrections?: ReadonlyMap<string, Correction>;
}

export interface Flag {
  readonly kind:
    | 'empty'
    | 'duplicate'
    | 'undated'
    | 'ambiguous'
    | 'date'
    | 'outlier'
    | 'encoding'
    | 'text'
    | 'recognised';
  /** A few words for the table. */
  readonly label: string;
  readonly detail: string;
}

/** A line of the preview. */
export interface DocumentRow {
  readonly candidate: Candidate;
  readonly fields: Candidate['fields'];
  readonly text: string;
  readonly date: WallTime | undefined;
  /** The user has typed its date. */
  readonly corrected: boolean;
  readonly included: boolean;
  readonly flags: readonly Flag[];
}

const DATE_PLACES = {
  text: 'at the top of the text',
  page: 'on the page, which does not say when it was published',
  email: 'on the email to which the file was attached',
};

export function documentRows(
  project: Project,
  { candidates, duplicates }: Findings,
  { corrections, fallbackDate }: Choices,
  timeOf: (candidate: Candidate) => WallTime | undefined,
): DocumentRow[] {
  const dates = candidates.map((each) => corrections?.get(each.key)?.date ?? timeOf(each));
  const isIsolated = fenceAround([
    ...Array.from(project.documents.values(), ({ date }) => date),
    ...dates.filter((date) => date !== undefined),
  ]);
  return candidates.map((candidate, index) => {
    const { date: typed, included, text: edit, ...changed } = corrections?.get(candidate.key) ?? {};
    // Pages may have been added to the text since, or it may have been read in another way.
    const text =
      edit && candidate.text.startsWith(edit.before)
        ? (edit.after + candidate.text.slice(edit.before.length)).trim()
        : candidate.text;
    const fields = { ...candidate.fields, ...changed };
    const own = dates[index];
    const original = duplicates.get(candidate.key);
    const flags = textFlags(candidate, text);
    if (original) {
      const where = original.inProject ? 'in the project' : 'earlier in this import';
      const detail = `It has the same text as “${excerpt(original.title, 60)}” ${where}.`;
      flags.unshift({ kind: 'duplicate', label: 'Duplicate', detail });
    }
    if (typed === undefined) flags.push(...dateFlags(candidate, own, fallbackDate));
    if (own !== undefined) flags.push(...outlierFlags(fields.title, own, isIsolated(own)));
    return {
      candidate,
      fields,
      text,
      date: candidate.date ? own : (own ?? fallbackDate),
      corrected: typed !== undefined,
      included: text !== '' && (included ?? !original),
      flags,
    };
  });
}

function textFlags(
  { source: { doubtful, encoding = '' }, warning, unreadMarkup, recognition }: Candidate,
  text: string,
): Flag[] {
  const flags: Flag[] = [];
  if (text === '') flags.push({ kind: 'empty', label: 'No text', detail: 'It has no text.' });
  if (doubtful) {
    const detail = `The encoding is a guess: ${ENCODINGS[encoding]}. Check the letters.`;
    flags.push({ kind: 'encoding', label: 'Check letters', detail });
  }
  if (text.includes('\ufffd')) {
    const detail = 'Some letters were lost before this file was saved, and show as �.';
    flags.push({ kind: 'text', label: 'Lost letters', detail });
  }
  if (warning)
    flags.push({
      kind: 'text',
      label: recognition ? 'Check text' : 'Text missing',
      detail: warning,
    });
  if (unreadMarkup) {
    const detail = `The text holds markup or codes that could not be read: ${unreadMarkup}.`;
    flags.push({ kind: 'text', label: 'Not plain text', detail });
  }
  if (recognition) {
    const doubts = counted(recognition.doubtfulWords.length, 'doubtful word');
    const detail = `The text was recognised from ${counted(recognition.pages.length, 'picture')}, with ${doubts}.`;
    flags.push({ kind: 'recognised', label: 'Recognised', detail });
  }
  return flags;
}

function dateFlags(
  { date, dateFrom, unreadDate }: Candidate,
  resolved: WallTime | undefined,
  fallbackDate: WallTime | undefined,
): Flag[] {
  if (!date) {
    const cause = unreadDate ? `“${excerpt(unreadDate, 30)}” is not a date.` : 'No date was found.';
    if (fallbackDate === undefined) return [{ kind: 'undated', label: 'No date', detail: cause }];
    return unreadDate ? [{ kind: 'date', label: 'Date given', detail: cause }] : [];
  }
  if (resolved === undefined)
    return [
      {
        kind: 'ambiguous',
        label: 'Day or month?',
        detail: `“${date.text}” can be read in two ways.`,
      },
    ];
  if (date.partial)
    return [
      {
        kind: 'date',
        label: 'No day',
        detail: `“${date.text}” names no day, so the first is taken.`,
      },
    ];
  if (!dateFrom) return [];
  const place = DATE_PLACES[dateFrom];
  return [
    {
      kind: 'date',
      label: `Date from ${dateFrom}`,
      detail: `The date is taken from “${date.text}” ${place}.`,
    },
  ];
}

function outlierFlags(title: string, date: WallTime, isolated: boolean): Flag[] {
  const year = strayYear({ title, date }, isolated);
  if (year === undefined && !isolated) return [];
  const detail =
    year === undefined
      ? 'The date lies far from the others.'
      : `The title says ${year}, which does not fit the date.`;
  return [{ kind: 'outlier', label: 'Odd date', detail }];
}
