import { expect, test } from 'vitest';
import { applyEdit } from '$lib/model/changes/apply-edit';
import { duplicateStatement, setAnswers } from '$lib/model/edits/statements';
import type { Project } from '$lib/model/project';
import { computeNetworks } from '$lib/network/compute';
import type { NetworkOptions } from '$lib/network/options/options';
import { loadDna } from '../../../../tests/support/dna';
import { fixturePath } from '../../../../tests/support/paths';
import { answersFor, smallProject, statementNumbered } from '../../../../tests/support/projects';
import { strongestTies, tieRuleOf } from './ties';

const debate = await loadDna(fixturePath('debate.dna'));

function tiesIn(project: Project, options: Partial<NetworkOptions>, limit?: number) {
  const result = computeNetworks(project, options);
  return strongestTies(result.network(), tieRuleOf(project, result.options), limit);
}

test('a tie is agreement, conflict or mixed by what its cell means', () => {
  const small = smallProject();
  const torn = applyEdit(small, (draft) => {
    const copy = duplicateStatement(draft, statementNumbered(small, 1));
    setAnswers(draft, copy, answersFor(small, { agreement: false }));
  });
  const kinds = (project: Project, options: Partial<NetworkOptions>) =>
    tiesIn(project, options).ties.map(({ kind }) => kind);
  expect(kinds(small, {})).toEqual(['plain', 'plain']);
  expect(kinds(small, { qualifierAggregation: 'subtract' })).toEqual(['conflict', 'agreement']);
  expect(kinds(small, { qualifierAggregation: 'combine' })).toEqual(['conflict', 'agreement']);
  expect(kinds(torn, { qualifierAggregation: 'combine', normalization: 'prominence' })).toEqual([
    'conflict',
    'mixed',
  ]);
  expect(kinds(small, { networkType: 'onemode', qualifierAggregation: 'conflict' })).toEqual([
    'conflict',
  ]);
  const byTitle = {
    qualifier: 'title',
    qualifierDocument: true,
    qualifierAggregation: 'subtract',
  } as const;
  expect(kinds(small, byTitle)).toEqual(['plain', 'plain']);
});

test('past the limit exactly the strongest are kept, and the total is known', () => {
  const options = { qualifierAggregation: 'subtract' } as const;
  const all = tiesIn(debate, options);
  const strengths = all.ties.map(({ strength }) => strength);
  for (let limit = 1; limit <= all.total + 1; limit += 3) {
    const some = tiesIn(debate, options, limit);
    expect([some.total, some.ties.map(({ strength }) => strength)]).toEqual([
      all.total,
      strengths.slice(0, limit),
    ]);
  }
});

test('where all ties are level, those kept are spread over all rows', () => {
  const options = { qualifierAggregation: 'combine' } as const;
  const sources = (limit?: number) =>
    new Set(tiesIn(debate, options, limit).ties.map(({ source }) => source));
  expect(sources(40)).toEqual(sources());
});
