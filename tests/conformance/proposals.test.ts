import { expect, test } from 'vitest';
import { evaluate, splitByDate } from '../../src/lib/assist/evaluate';
import { finish } from '../../src/lib/model/steps';
import { loadDna } from '../support/dna';
import { hasShared, sharedPath } from '../support/paths';
import { variableNamed } from '../support/projects';

/** The figures of the plain baseline that `docs/assistance.md` describes. */
const BASELINES = [
  { name: 'iraq', concept: 0.87, organization: 0.96, passages: 0.61 },
  { name: 'cannabis', concept: 0.75, organization: 0.6, passages: 0.46 },
];

test.skipIf(!hasShared).each(BASELINES)(
  'proposals on $name are at least as good as the baseline',
  async (baseline) => {
    const project = await loadDna(sharedPath(`real/${baseline.name}-v2.dna`));
    const { statementType } = variableNamed(project, 'concept');
    const { values, passages, stances } = finish(
      evaluate(splitByDate(project, statementType), statementType),
    );
    for (const name of ['concept', 'organization'] as const)
      expect(values[variableNamed(project, name).id], name).toBeGreaterThanOrEqual(baseline[name]);
    expect(passages).toBeGreaterThanOrEqual(baseline.passages);
    const { right, commoner } = stances[variableNamed(project, 'agreement').id];
    expect(right).toBeGreaterThanOrEqual(commoner!);
  },
  120_000,
);
