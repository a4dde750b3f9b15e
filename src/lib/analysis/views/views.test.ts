import { describe, expect, test } from 'vitest';
import { applyEdit } from '$lib/model/changes/apply-edit';
import { ensureEntity } from '$lib/model/edits/entities';
import type { Project } from '$lib/model/project';
import { DEFAULT_FILTERS } from '$lib/network/options/options';
import { analysed, camps, debateProject, earlyAnswer } from '../../../../tests/support/debates';
import { loadDna } from '../../../../tests/support/dna';
import { mergedStudy } from '../../../../tests/support/double-coding';
import { fixturePath } from '../../../../tests/support/paths';
import { variableNamed } from '../../../../tests/support/projects';
import { backbone } from '../commands/backbone';
import { polarization } from '../commands/polarization';
import { scale } from '../commands/scale';
import { stability } from '../commands/stability';
import { AnalysisCache } from '../debate/analysis';
import { DEFAULT_SETTINGS } from '../debate/settings';
import { storeMembership } from '../debate/store-membership';
import { advanceJobs, Job } from '../job';
import { find, findFully, jobsOf } from './find';
import type { Findings } from './findings';

const debate = await loadDna(fixturePath('debate.dna'));

test(
  'the screen, in short turns, gets the very numbers of the command line',
  { timeout: 60_000 },
  () => {
    const said = ['2020-01-15', '2020-02-15', '2020-06-15'].flatMap((date) =>
      camps(date, 'ABC', 'DE'),
    );
    const project = debateProject([
      ['2019-10-01', '', 'Dam', true],
      ...said,
      ...camps('2020-02-20', 'AD', 'B'),
    ]);
    const printed = stability(project, { period: 'month', duplicates: 'month' });
    const analysis = analysed(project, { duplicates: 'month' });
    const settings = { ...DEFAULT_SETTINGS, period: 'month' } as const;
    const jobs = jobsOf(analysis, 'coalitions', settings);
    while (advanceJobs(jobs).done < jobs.length);

    const { test, actors } = find(analysis, 'coalitions', settings).found as Findings['coalitions'];
    expect([test!.value, test!.mean, test!.p]).toEqual(
      ['value', 'mean', 'p'].map((key) => printed.modularity![key as 'p']),
    );
    expect(actors.map((actor) => actor.stability)).toEqual(printed.stability);
    const { tests } = findFully(analysis, 'polarization', settings)
      .found as Findings['polarization'];
    expect(tests!.flatMap((each) => each?.adjusted!.p ?? [])).toEqual(
      printed.slices!.flatMap(({ polarization }) => polarization?.pAdjusted ?? []),
    );
  },
);

describe('every method follows the filters', () => {
  const codings = [
    'A Dam',
    'A Weir',
    'A Toll no',
    'B Weir',
    'B Toll no',
    'C Dam no',
    'C Toll',
    'D Weir no',
    'D Toll',
  ];
  const coded = (by: Record<string, string[]>) => mergedStudy(by).lead.project;
  const results = (project: Project, options: object) => [
    backbone(project, options),
    polarization(project, options),
    scale(project, { ...options, iterations: 10 }),
    stability(project, { ...options, runs: 5, resamples: 5 }),
  ];

  test('on double coding', () => {
    const twice = coded({ Admin: codings, Bo: codings.slice(0, 4) });
    const single = results(coded({ Admin: codings }), {});
    expect(results(twice, { doubleCoding: 'once' })).toEqual(single);
    expect(results(twice, { doubleCoding: 'keep' })).not.toEqual(single);
  });

  test('on groups', () => {
    const flat = coded({ Admin: codings });
    const grouped = applyEdit(flat, (draft) => {
      const concept = (name: string) =>
        ensureEntity(draft, variableNamed(flat, 'concept').id, name);
      draft.update('entities', concept('Weir'), { parent: concept('Dam').id });
    });
    const recoded = coded({ Admin: codings.map((coding) => coding.replace('Weir', 'Dam')) });
    expect(results(grouped, { variable2Groups: 'top', duplicates: 'document' })).toEqual(
      results(recoded, { duplicates: 'document' }),
    );
  });
});

test('a view tests the method that it shows', () => {
  const analysis = analysed(debate);
  const { chosen, test } = earlyAnswer(analysis, 'coalitions', { method: 'medoids', groups: 2 })
    .found as Findings['coalitions'];
  expect([test!.value, test!.runs]).toEqual([chosen.modularity, 99]);
  expect(chosen.modularity).toBeCloseTo(0.115, 3);
});

test('a result is kept until its statements or options change', () => {
  const cache = new AnalysisCache();
  const done = (project = debate, filters = DEFAULT_FILTERS) =>
    find(cache.get(project, filters), 'backbone', DEFAULT_SETTINGS).jobs.done;
  findFully(cache.get(debate, DEFAULT_FILTERS), 'backbone', DEFAULT_SETTINGS);
  const { id } = variableNamed(debate, 'organization');
  const labelled = applyEdit(debate, (draft) => storeMembership(draft, id, 'Camp', []));
  expect([
    done(),
    done(labelled),
    done(labelled, { ...DEFAULT_FILTERS, start: '2020-03-01' }),
  ]).toEqual([1, 1, 0]);
  expect(done()).toBe(1);
});

test('a job that has failed never passes for done', () => {
  const job = new Job(
    (function* () {
      yield 0.5;
      throw new Error('Broken');
    })(),
  );
  for (let turn = 0; turn < 2; turn++) expect(() => job.advance(Infinity)).toThrow('Broken');
  expect(job.isDone).toBe(false);
});
