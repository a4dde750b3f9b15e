import { beforeAll, describe, expect, test } from 'vitest';
import { applyEdit } from '$lib/model/changes/apply-edit';
import type { Project } from '$lib/model/project';
import { attributesOf } from '$lib/model/queries';
import { formatDate } from '$lib/model/time';
import { DEFAULT_FILTERS } from '$lib/network/options/options';
import {
  analysed,
  camps,
  debateProject,
  found,
  type Said,
} from '../../../../tests/support/debates';
import { loadDna } from '../../../../tests/support/dna';
import { fixturePath } from '../../../../tests/support/paths';
import { entityNamed, variableNamed } from '../../../../tests/support/projects';
import { rowsOf } from '../matrix';
import { AnalysisCache } from './analysis';
import { sideOnScale, totalOf } from './claims';
import { find } from '../views/find';
import { sliceDistances } from './phases';
import { statementsFor } from './quotes';
import { DEFAULT_SETTINGS } from './settings';
import { turningPoint } from './side-changes';
import { storeMembership } from './store-membership';

let debate: Project;
beforeAll(async () => {
  debate = await loadDna(fixturePath('debate.dna'));
});

describe('coalitions', () => {
  test('the best method finds the two planted ones, on opposite sides of every concept', () => {
    const { chosen, coalitions } = found(analysed(debate), 'coalitions', { method: 'best' });
    expect(chosen).toEqual({
      method: 'louvain',
      modularity: expect.closeTo(0.4998, 4),
      sizes: [7, 7],
      alone: 0,
    });
    for (const { balance, othersBalance } of coalitions.flatMap(({ distinctive }) => distinctive))
      expect(balance * othersBalance).toBeLessThan(0);
    expect(coalitions.map(({ distinctive }) => distinctive.length)).toEqual([5, 5]);
  });

  test('no chosen number does better than the best', () => {
    const analysis = analysed(debate);
    const best = analysis.partitioner.all('best');
    for (const groups of [2, 3, 8]) {
      analysis.partitioner.all(groups).forEach(({ method, membership, modularity }, at) => {
        expect(modularity).toBeLessThanOrEqual(best[at].modularity + 1e-12);
        const isDivisive = method === 'louvain' || method === 'leadingEigenvector';
        expect(new Set(membership).size).toBe(isDivisive ? 2 : groups);
      });
    }
  });

  test('asking for three gives three, although two would score higher', () => {
    const { chosen, methods } = found(analysed(debate), 'coalitions', {
      groups: 3,
      method: 'best',
    });
    expect(chosen.sizes.length + chosen.alone).toBe(3);
    expect(chosen.modularity).toBeLessThan(methods[0].modularity);
  });

  test('an actor who agrees with nobody is in none, and storing empties their old value', () => {
    const project = debateProject([
      ...camps('2020-01-01', 'AB', 'CDE'),
      ['2020-01-01', 'F', 'Park', true],
    ]);
    const { coalitions, alone } = found(analysed(project), 'coalitions');
    expect([coalitions.map(({ members }) => members.join('')), alone]).toEqual([
      ['CDE', 'AB'],
      ['F'],
    ]);

    const variable = variableNamed(project, 'organization').id;
    const stored = [[{ members: ['F'] }], coalitions].reduce(
      (before, each) =>
        applyEdit(before, (draft) => storeMembership(draft, variable, 'Camp', each)),
      project,
    );
    const attributes = attributesOf(stored, variable).filter(({ name }) => name === 'Camp');
    expect(attributes).toHaveLength(1);
    expect(
      [...'ACF'].map((name) => entityNamed(stored, name).attributes[attributes[0].id]),
    ).toEqual(['Coalition 2', 'Coalition 1', undefined]);
  });
});

describe('every view accounts for the same statements', () => {
  test.each(['agreement', 'intensity', 'frame', null])('with the qualifier %s', (qualifier) => {
    const analysis = analysed(debate, { qualifier });
    const { kept } = analysis.scope.summary.counts;
    const { timeline, bars } = found(analysis, 'overview');
    const totals = [
      timeline.map(totalOf),
      bars.map(totalOf),
      found(analysis, 'heatmap').cells.flat().map(totalOf),
      found(analysis, 'map').actors.map(({ statements }) => statements),
      found(analysis, 'change').slices.map(({ statements }) => statements),
      timeline.flatMap((during) =>
        statementsFor(analysis, { title: '', during }).map(({ statements }) => statements.length),
      ),
    ].map((counts) => counts.reduce((a, b) => a + b));
    expect(totals).toEqual(totals.map(() => kept));
    expect(analysis.debate.hasSides).toBe(qualifier === 'agreement' || qualifier === 'intensity');
  });
});

test('a dendrogram that is cut short still holds every actor once', () => {
  const analysis = analysed(debate);
  const { leaves, merges, steps } = found(analysis, 'dendrogram', { shown: 5 });
  expect([leaves.length, merges.length, steps.length]).toEqual([5, 4, 13]);
  expect(leaves.flatMap(({ actors }) => actors).sort()).toEqual(analysis.debate.actors);
});

describe('change', () => {
  const months = (year: number) => [1, 2, 3].map((month) => `${year}-0${month}-15`);
  const realigned = analysed(
    debateProject([
      ...months(2020).flatMap((date) => camps(date, 'ABC', 'DEF')),
      ...months(2021).flatMap((date) => camps(date, 'AB', 'CDEF')),
    ]),
  );

  test('polarization, phases and the actor who changed sides', () => {
    const { slices, defections, reversals } = found(realigned, 'change', { period: 'month' });
    expect(slices).toHaveLength(15);
    const filled = slices.filter(({ statements }) => statements > 0);
    // Camps of two and four have one tie and six: 1 − (1/7)² − (6/7)².
    expect(filled.map(({ division }) => division!.modularity)).toEqual(
      [0.5, 0.5, 0.5, 12 / 49, 12 / 49, 12 / 49].map((value) => expect.closeTo(value, 12)),
    );
    expect(filled.map(({ phase }) => phase)).toEqual([0, 0, 0, 1, 1, 1]);
    expect(slices[5]).toMatchObject({ division: undefined, phase: undefined });
    expect(
      reversals.map(({ actor, concept, to, date }) => [actor, concept, to, formatDate(date)]),
    ).toEqual([
      ['C', 'Dam', -1, '2021-01-15'],
      ['C', 'Toll', 1, '2021-01-15'],
    ]);
    expect(defections.map(({ actor, before, after }) => [actor, before, after])).toEqual([
      ['C', 6, 6],
    ]);
  });

  test('periods line up when the project begins before the first kept statement', () => {
    const said: Said[] = [['2015-01-01', '', 'Dam', true], ...camps('2020-01-15', 'AB', 'CD')];
    const { slices } = found(analysed(debateProject(said)), 'change', { period: 'year' });
    expect(slices).toMatchObject([{ actors: 4, division: { modularity: 0.5 } }]);
  });

  test('too many periods are refused, with a way out', () => {
    expect(() => found(analysed(debate), 'change', { period: 'day' })).toThrow(
      /days.*longer period/,
    );
  });

  test.each(['2041', '0202'])(
    'a document dated %s breaks the axis and squeezes nothing',
    (year) => {
      const dates = [...months(2020), `${year}-03-15`];
      const analysis = analysed(debateProject(dates.flatMap((date) => camps(date, 'AB', 'CD'))));
      const { period, timeline } = found(analysis, 'overview');
      expect([period, timeline.length]).toEqual(['month', 5]);
      expect(timeline.filter(({ skipped }) => skipped).map(totalOf)).toEqual([0]);
      const { slices } = found(analysis, 'change');
      expect(slices.filter(({ division }) => division?.modularity === 0.5)).toHaveLength(4);
    },
  );

  test('slices are scaled before they are compared, and signs count', () => {
    const cells = (pairs: number[], weights: number[]) => ({
      pairs: Float64Array.from(pairs),
      weights: Float64Array.from(weights),
    });
    const slices = [cells([1, 5], [1, -1]), cells([1, 5], [7, -7]), cells([5, 9], [3, 1])];
    expect(rowsOf(sliceDistances(slices))[0]).toEqual([0, 0, 0.5 + 1.25 + 0.25]);
  });

  test.each([
    ['++--', 2, 2],
    ['++--', 3, undefined],
    ['+-++---', 2, 4],
    ['+-+-+-', 2, undefined],
    ['++++', 1, undefined],
    [`${'+'.repeat(30)}--`, 2, undefined],
  ])('the turn in %s with evidence %i', (sides, evidence, date) => {
    const steps = [...sides].map((sign, at) => ({ date: at, side: sign === '+' ? 1 : -1 }));
    expect(turningPoint(steps, evidence)?.date).toBe(date);
  });

  test('statements of one date have no order', () => {
    expect(
      turningPoint(
        [1, 1, -1, -1].map((side) => ({ date: 0, side })),
        1,
      ),
    ).toBeUndefined();
  });
});

test.each([
  [
    [-5, 3],
    [-1, 0, 1],
    [-1, 0, 1],
  ],
  [
    [1, 5],
    [2, 3, 4],
    [-1, 0, 1],
  ],
  [
    [0, 1],
    [0, 1],
    [-1, 1],
  ],
  [[2, 2], [2], [1]],
] as const)('sides on the scale %j', (scale, values, sides) => {
  expect(values.map((value) => sideOnScale(value, scale))).toEqual(sides);
});

test.each([
  ['no statements', []],
  ['few actors', camps('2020-01-01', 'A', 'B')],
  ['no ties', [...camps('2020-01-01', 'A', 'B'), ['2020-01-01', 'C', 'Park', true] as Said]],
])('too little data is named: %s', (lack, said) => {
  expect(find(analysed(debateProject(said)), 'coalitions', DEFAULT_SETTINGS).found).toBe(lack);
});

test('an analysis is kept until its project or filters change', () => {
  const cache = new AnalysisCache();
  const first = cache.get(debate, DEFAULT_FILTERS);
  expect(cache.get(debate, structuredClone(DEFAULT_FILTERS))).toBe(first);
  expect(cache.get({ ...debate }, DEFAULT_FILTERS)).not.toBe(first);
  expect(cache.get(debate, { ...DEFAULT_FILTERS, variable1: 'person' }).scope.actors).toBe(28);
});
