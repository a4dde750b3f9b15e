import type { Draft } from '../../../src/lib/model/changes/draft';
import { derivedId } from '../../../src/lib/model/ids';
import type { Statement } from '../../../src/lib/model/records';

/** One invented record of each kind that format 2 added, and each field that it added. */
export function addTeamRecords(draft: Draft, first: Statement, second: Statement) {
  const { document, statementType, start, stop, values } = first;
  const [coder, date, raters] = [draft.coder, 1_700_000_000, [first.coder, second.coder]];
  const about = { document, statement: first.id };
  const question = draft.add('memos', {
    ...about,
    coder: first.coder,
    date,
    text: 'Irony?',
    unsure: true,
  });
  draft.add('memos', {
    ...about,
    coder,
    date,
    text: 'No.',
    question: question.id,
    asker: first.coder,
  });
  draft.add('dismissals', { document, coder: first.coder, start: 0, stop: 4 });
  draft.add('assignments', {
    coder: first.coder,
    documents: [document],
    common: [document],
    brief: 'Code the dam debate.',
    due: date + 86_400,
    assistance: 'own',
    created: date,
    sent: date,
    returned: null,
    received: {},
  });
  draft.add('decisions', {
    document,
    coder,
    date,
    accepted: [first.id],
    rejected: [second.id],
    written: [],
    basis: [],
  });
  const coding = { start, stop, values, moved: false, removed: false };
  draft.add(
    'originals',
    { ...about, statementType, coder: first.coder, coding },
    derivedId('original', first.id),
    { follows: true },
  );
  draft.add('rounds', {
    name: 'Pilot',
    date,
    coder,
    statementType,
    raters,
    key: null,
    documents: [document],
    figures: {},
  });
  draft.update('statements', first, { proposal: 'changed' });
  draft.update('documents', { id: document }, { turns: [[0, 25]], recognised: 'eng' });
}
