import { describe, expect, test } from 'vitest';
import { pick, seededRandom, shuffled } from '$lib/model/random';
import { analysed, camps, debateProject, type Said } from '../../../../tests/support/debates';
import { loadDna } from '../../../../tests/support/dna';
import { fixturePath } from '../../../../tests/support/paths';
import { stability } from '../commands/stability';
import type { Coding } from '../debate/claims';
import { networkOf, wholeSample } from '../debate/sample';
import { runToEnd } from '../job';
import { indices } from '../matrix';
import { benjaminiHochberg, testDivision } from './permutation-test';
import { exchangeActors, withoutRepetition } from './shuffles';
import { modularityBy, polarizationInto } from './statistics';

const project = await loadDna(fixturePath('debate.dna'));
const { debate } = analysed(project);
const whole = wholeSample(debate);

describe.each([
  ['modularity', modularityBy({ method: 'louvain', groups: 'best' }, 1)],
  ['polarization', polarizationInto(2, 1)],
])('false alarms of %s', (_, statistic) => {
  const COPIES = 40;
  // One in twenty gives two. A sound test stays within five in 98 of 100 such trials.
  const MOST_ALARMS = 5;
  const verdicts = (copy: (random: () => number) => Coding[]) =>
    indices(COPIES).map((seed) => {
      const sample = { ...whole, codings: copy(seededRandom(1000 + seed)) };
      return runToEnd(testDivision(sample, { statistic, shuffle: 'qualifier', runs: 39, seed }))!
        .verdict;
    });
  const count = (all: string[], verdict: string) => all.filter((each) => each === verdict).length;

  test('are rare in copies whose agreement is shuffled', { timeout: 60_000 }, () => {
    const all = verdicts((random) =>
      shuffled(whole.codings, random).map(({ level }, at) => ({ ...whole.codings[at], level })),
    );
    expect(COPIES - count(all, 'not shown')).toBeLessThanOrEqual(MOST_ALARMS);
    expect(count(all, 'divided')).toBeLessThanOrEqual(COPIES / 20);
  });

  test('are rare where actors repeat stances that form no camps', { timeout: 60_000 }, () => {
    const all = verdicts((random) => {
      const stances = debate.actors.map(() => debate.concepts.map(() => pick([0, 1], random)));
      return whole.codings.map((each) => ({ ...each, level: stances[each.actor][each.concept] }));
    });
    expect(count(all, 'divided')).toBeLessThanOrEqual(MOST_ALARMS);
    // The plain test alone would have been fooled.
    expect(count(all, 'repetition')).toBeGreaterThan(MOST_ALARMS);
  });
});

test.each(['agreement', 'intensity', 'frame', null])(
  'simulations build the network that the Network screen shows, with the qualifier %s',
  (qualifier) => {
    const analysis = analysed(project, { qualifier });
    expect(networkOf(wholeSample(analysis.debate)).values).toEqual(
      analysis.result.network().values,
    );
  },
);

test('exchanging actors keeps every margin, and gives nobody a concept twice', () => {
  const once = withoutRepetition({ ...whole, codings: whole.codings.slice(0, 70) });
  const mixed = exchangeActors(once)(seededRandom(1));
  const sorted = (codings: readonly Coding[], key: keyof Coding) =>
    codings.map((each) => each[key]).sort();
  for (const key of ['actor', 'concept'] as const)
    expect(sorted(mixed, key)).toEqual(sorted(once.codings, key));
  expect(new Set(mixed.map(({ actor, concept }) => `${actor} ${concept}`)).size).toBe(mixed.length);
  expect(mixed).not.toEqual(once.codings);
});

test('p values are adjusted as by R’s p.adjust', () => {
  expect(benjaminiHochberg([0.04, 0.01, 0.9, 0.03, 0.04])).toEqual(
    [0.05, 0.05, 0.9, 0.05, 0.05].map((p) => expect.closeTo(p, 12)),
  );
});

test('a real turn has distinct phases, and only its full periods are divided', () => {
  const months = [1, 2, 3, 4, 5, 6].map((month) => `2020-0${month}-15`);
  const said = months.flatMap((date, at) =>
    (at < 3 ? camps(date, 'ABCDE', 'FGHIJ') : camps(date, 'ACEGI', 'BDFHJ')).flatMap(
      ([, actor, concept, yes]) => [1, 2].map((part): Said => [date, actor, concept + part, yes]),
    ),
  );
  const sparse = camps('2020-08-15', 'AB', 'C');
  const options = { period: 'month', runs: 99, resamples: 1 } as const;
  const { slices, phases } = stability(debateProject([...said, ...sparse]), options);
  expect(slices!.map(({ polarization }) => polarization?.divided)).toEqual([
    ...months.map(() => true),
    undefined,
    false,
  ]);
  expect(phases).toMatchObject({ p: 0.01, distinct: true });
});
