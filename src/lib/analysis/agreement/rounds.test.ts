import { expect, test } from 'vitest';
import { renameEntity } from '$lib/model/edits/entities';
import { deleteStatements } from '$lib/model/edits/statements';
import { allStatements } from '$lib/model/project';
import { quoteOf } from '$lib/model/queries';
import { seededRandom } from '$lib/model/random';
import {
  agreementOf,
  agreementOptions,
  mergedStudy,
  sentence,
} from '../../../../tests/support/double-coding';
import { entityNamed } from '../../../../tests/support/projects';
import { bytesOf, projectIn, type Member } from '../../../../tests/support/teams/member';
import type { AgreementOptions } from './agreement';
import { nominalAlpha } from './alpha';
import { bootstrapInterval } from './bootstrap';
import { agreementReport } from './report';
import { differencesFromKey, figuresOf, freezeRound, roundsOf } from './rounds';

function freeze(lead: Member, name: string, more: Partial<AgreementOptions> = {}) {
  const options = agreementOptions(lead.project, { intervals: true, ...more });
  const figures = agreementOf(lead.project, options);
  lead.edit((draft) => freezeRound(draft, name, options, figures));
  return roundsOf(lead.project).find((round) => round.name === name)!;
}

test('the interval of a mean is that of the normal approximation', () => {
  const values = Array.from({ length: 400 }, (_, at) => at % 2);
  const [low, high] = bootstrapInterval(values, (some) => some.reduce((a, b) => a + b) / 400)!;
  expect(low).toBeCloseTo(0.5 - 1.96 * 0.025, 2);
  expect(high).toBeCloseTo(0.5 + 1.96 * 0.025, 2);
});

test('intervals for alpha mostly hold the true value', () => {
  const random = seededRandom(3);
  const draw = () => Math.floor(random() * 3);
  // The second coder copies the first seven times in ten and guesses otherwise: alpha is 0.7.
  const covered = Array.from({ length: 20 }, () => {
    const units = Array.from({ length: 50 }, draw).map((a) => [a, random() < 0.7 ? a : draw()]);
    const [low, high] = bootstrapInterval(units, nominalAlpha)!;
    expect(high - low).toBeLessThan(0.5);
    return low <= 0.7 && 0.7 <= high;
  });
  expect(covered.filter(Boolean).length).toBeGreaterThanOrEqual(17);
});

test('a round keeps its figures whatever happens later, and holds no name', async () => {
  const A = Array.from({ length: 100 }, (_, at) => `X ${['Dam', 'Toll', 'Park', 'Park'][at % 4]}`);
  const B = A.map((coding, at) => (at % 20 === 0 ? 'X Toll' : at === 2 ? 'X Dam' : coding));
  const { lead, copies } = mergedStudy({ A, B: B.slice(0, 99) });
  const round = freeze(lead, 'Pilot');
  expect(() => freeze(lead, ' Pilot', { intervals: false })).toThrow('already a round “Pilot”');
  const live = agreementReport(lead.project, { intervals: true });
  const concept = live.overall.values[2];
  expect(concept).toMatchObject({ variable: 'concept', part: 93, whole: 99 });
  expect(concept.interval![0]).toBeLessThan(concept.alpha!);
  expect(concept.interval![1]).toBeGreaterThan(concept.alpha!);
  expect(live.overall.passages.interval).toHaveLength(2);
  expect(concept.confusions).toEqual([
    { values: ['Dam', 'Toll'], passages: 5 },
    { values: ['Dam', 'Park'], passages: 1 },
  ]);

  copies[1].edit((draft) => deleteStatements(draft, allStatements(copies[1].project).slice(0, 30)));
  lead.merge(copies[1]);
  expect(agreementReport(lead.project).overall.documents).toBe(4);
  expect(agreementReport(lead.project, { round: 'Pilot' })).toMatchObject(live);

  lead.edit((draft) => renameEntity(draft, entityNamed(lead.project, 'Toll').id, 'Fee'));
  const bytes = await bytesOf(lead.project);
  expect(Buffer.from(bytes).includes('Toll')).toBe(false);
  const frozen = agreementReport(await projectIn(bytes), { round: 'Pilot' });
  expect(frozen.overall.values[2].confusions[0].values).toEqual(['Dam', 'Fee']);
  expect(frozen.round!.paragraph).toMatch(
    /with 2 coders and 5 documents \(199 statements\).* On the 99 matched passages, Krippendorff’s alpha was 0\.90\d \(95% interval 0\.8\d+ to 0\.9\d+\) for “concept”/,
  );
  expect(figuresOf({ ...round, figures: { pairs: 1 } })).toBeUndefined();
});

test('in a training round each trainee is compared with the key alone', () => {
  const { lead, copies } = mergedStudy({
    Admin: ['X Dam', 'X Toll', 'Y Park', ''],
    A: ['X Dam', 'X Park', '', 'Y Dam'],
    B: ['X Dam', 'X Toll', 'Y Park', ''],
  });
  const round = freeze(lead, 'Training', { key: lead.coder.id });
  const { pairs } = agreementReport(lead.project, { round: 'Training' });
  expect(pairs.map(({ coders }) => coders.join())).toEqual(['Admin,A', 'Admin,B']);
  const [a, b] = copies
    .slice(1)
    .map(({ coder }) => differencesFromKey(lead.project, round, coder.id));
  expect(b).toEqual([]);
  expect(
    a.map(({ key, trainee, differing }) => [
      key && quoteOf(lead.project, key),
      trainee && quoteOf(lead.project, trainee),
      differing.map(({ name }) => name),
    ]),
  ).toEqual([
    [sentence(2), sentence(2), ['concept']],
    [sentence(3), undefined, []],
    [undefined, sentence(4), []],
  ]);
});

test.each([
  [{ raters: ['A', 'Z'] }, '“raters” names “Z”'],
  [{ raters: ['A', 'A'] }, 'two or more'],
  [{ onlydone: true }, '“onlydone” does not exist'],
  [{ position: 'concept' }, 'must be a list'],
  [{ round: 'Pilot' }, 'There is none to choose from'],
  [{ round: 'Pilot', onlyDone: true }, 'does not apply to a frozen round'],
])('the options %j are refused by name', (options, message) => {
  const { lead } = mergedStudy({ A: ['X Dam'], B: ['X Dam'] });
  expect(() => agreementReport(lead.project, options as never)).toThrow(message);
});
