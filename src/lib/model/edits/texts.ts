import type { Draft } from '../changes/draft';
import { UserError } from '../errors';
import type { Id, Statement } from '../records';
import { isBlank } from '../stamps/stamps';
import { spanMap } from '../text/text-diff';

/** The statements whose passages a new text would no longer hold. */
export function statementsLostBy(
  statements: readonly Statement[],
  before: string,
  after: string,
): Statement[] {
  const map = spanMap(before, after);
  return statements.filter((statement) => !map(statement));
}

/**
 * Replaces a text and moves its statements with it. Those whose passages are gone are deleted, so
 * ask first. `basedOn` is the text that the user began from: a newer one is never overwritten.
 */
export function setText(draft: Draft, id: Id, text: string, basedOn?: string): void {
  const before = draft.get('texts', { id }).text;
  if (basedOn !== undefined && basedOn !== before) {
    throw new UserError(
      'This text has been changed elsewhere since you began, so it was left as it is. Copy your version, then edit it again.',
    );
  }
  const map = spanMap(before, text);
  for (const statement of draft.statementsIn(id)) {
    const span = map(statement);
    if (span) draft.update('statements', statement, span, { follows: true });
    else draft.remove('statements', statement);
  }
  for (const dismissal of draft.all('dismissals').filter((each) => each.document === id)) {
    const span = map(dismissal);
    if (span) draft.update('dismissals', dismissal, span, { follows: true });
    else draft.remove('dismissals', dismissal, { follows: true });
  }
  // Deleted statements move too, so that one restored later lands on its passage.
  for (const { kind, record } of draft.project.tombstones.values()) {
    const span = kind === 'statements' && record.document === id && !isBlank(record) && map(record);
    if (span) draft.put('statements', { ...record, ...span }, { follows: true });
  }
  draft.update('texts', { id }, { text });
}
