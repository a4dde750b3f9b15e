import { counted, formatCount } from '$lib/model/text/words';
import type { NetworkResult } from './compute';
import { doubleCounted, dropCause } from './describe';
import { DROP_REASONS } from './results';

/** What a user should know about a result, for those who script. */
export function notesOn({ options, summary, isSeries, length }: NetworkResult): string[] {
  const { total, kept, dropped, doubleCoding } = summary.counts;
  const causes = DROP_REASONS.filter((reason) => dropped[reason] > 0).map(
    (reason) => `${formatCount(dropped[reason])} ${dropCause(options, reason, dropped[reason])}`,
  );
  const notes = [...summary.warnings];
  if (causes.length > 0)
    notes.push(
      `Left out ${formatCount(total - kept)} of ${counted(total, 'statement')}: ${causes.join(', ')}.`,
    );
  const excess = doubleCounted(doubleCoding);
  if (excess)
    notes.push(`Warning: the result counts ${excess}. Add --double-coding once to leave them out.`);
  if (doubleCoding.undecided > 0 && options.doubleCoding === 'once')
    notes.push(
      `Every version counts in ${counted(doubleCoding.undecided, 'undecided disagreement')} between coders. Settle them in the app, under Team.`,
    );
  if (isSeries && length === 0)
    notes.push('The series has no slices: its window does not fit between the dates.');
  return notes;
}
