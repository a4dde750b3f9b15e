import { expect, it } from 'vitest';
import { debateOf } from '../../../../../tests/support/networks';
import { applyEdit } from '$lib/model/changes/apply-edit';
import { findOutlyingDates } from '$lib/model/health/dates';
import { acceptFinding } from '$lib/model/health/findings';
import { formatDate } from '$lib/model/time';
import { dateSpanOf, withoutStrays } from './date-span';

const months = ['01', '02', '03', '04', '05', '06', '07'].map((month) => `2003-${month}-10`);
const project = debateOf(['1970-01-01', ...months, '2021-09-01'].map((date) => ({ date })));

it.each([
  [null, null, '2003-01-10 2003-07-10', { start: '2003-01-10', stop: '2003-07-10' }],
  ['2002-01-01', null, '2002-01-01 2003-07-10', { stop: '2003-07-10' }],
  ['2003-03-01', '2003-12-31', '2003-03-01 2003-12-31', {}],
  ['2020-01-01', null, '2020-01-01 2021-09-01', {}],
])('finds the span from %s to %s, and what leaves its strays out', (start, stop, ends, patch) => {
  const span = dateSpanOf(project, { start, stop });
  expect(`${formatDate(span.start)} ${formatDate(span.stop)}`).toBe(ends);
  expect(withoutStrays(span)).toEqual(patch);
});

it('trusts a date that was called fine in the health check', () => {
  const accepted = applyEdit(project, (draft) =>
    acceptFinding(draft, findOutlyingDates(project, () => undefined)[1]),
  );
  const { stop, strays } = dateSpanOf(accepted, { start: null, stop: null });
  expect([stop, ...strays].map(formatDate)).toEqual(['2021-09-01', '1970-01-01']);
});
