import { describe, expect, test } from 'vitest';
import { decide, reopen } from '$lib/model/double-coding/decisions';
import { finalCoding } from '$lib/model/double-coding/final-coding';
import { chooseRaters } from '$lib/model/double-coding/raters';
import { mergeEntities } from '$lib/model/edits/entities';
import { deleteStatements, setAnswers } from '$lib/model/edits/statements';
import { allStatements, type Project } from '$lib/model/project';
import { doneMarkId } from '$lib/model/queries';
import { pick, seededRandom } from '$lib/model/random';
import { saveDna } from '$lib/formats/dna/write/save';
import { savedAndOpened } from '../../../../tests/support/dna';
import {
  codeSentence,
  mergedStudy,
  passagesOf,
  statementBy,
  study,
} from '../../../../tests/support/double-coding';
import { plainNetwork } from '../../../../tests/support/networks';
import { answersFor, entityNamed } from '../../../../tests/support/projects';
import { Member, projectIn } from '../../../../tests/support/teams/member';
import { computeNetworks } from '../compute';
import { describeMethods } from '../describe';
import type { NetworkOptions } from '../options/options';

const once = (project: Project, options: Partial<NetworkOptions> = {}) =>
  computeNetworks(project, { doubleCoding: 'once', ...options });

/** The counts of the final coding, as `Farmers Dam 2`. */
function ties(project: Project, options: Partial<NetworkOptions> = {}) {
  const { rows, columns, values } = plainNetwork(once(project, options).network());
  return rows.flatMap((row, i) =>
    columns.flatMap((column, j) => (values[i][j] ? `${row} ${column} ${values[i][j]}` : [])),
  );
}
const statuses = (project: Project) => passagesOf(project).map(({ status }) => status);

function settle(lead: Member, at: number, coders: string[]) {
  const statements = passagesOf(lead.project)[at].codings.flat();
  const taken = statements.filter(({ coder }) =>
    coders.includes(lead.project.coders.get(coder)!.name),
  );
  lead.edit((draft) => decide(draft, statements, taken));
}

describe('Two coders code the same documents; the lead merges and builds a network', () => {
  const same = ['Farmers Dam', 'Farmers Toll', 'Anglers Dam', 'Anglers Park', 'Anglers Toll no'];
  const { lead, copies } = mergedStudy({ A: same, B: same });
  const options = {
    networkType: 'onemode',
    qualifierAggregation: 'congruence',
    normalization: 'average',
  } as const;

  test('once gives the network of one coder, and keep says what it counts twice', () => {
    expect([...once(lead.project, options).network().values]).toEqual([0, 0.4, 0.4, 0]);
    expect(plainNetwork(once(lead.project, options).network())).toEqual(
      plainNetwork(computeNetworks(copies[0].project, options).network()),
    );
    expect(describeMethods(once(lead.project))).toContain(
      'counted once, which removed 5 statements',
    );

    const kept = computeNetworks(lead.project, options);
    expect(kept.network().values[1]).toBe(0.8);
    expect(kept.summary.counts.doubleCoding).toEqual({ repeated: 5, rejected: 0, undecided: 0 });
    expect(describeMethods(kept)).toContain('including 5 double-coded statements');
  });

  test.each(['A', 'B'])('leaving out coder %s keeps the other’s statements', (name) => {
    expect(ties(lead.project, { excludeCoders: [name] })).toEqual(ties(lead.project));
  });

  test('a coder’s own repetitions stay, since statements match one to one', () => {
    const { lead, copies } = study({ A: ['Farmers Dam'], B: ['Farmers Dam'] });
    codeSentence(copies[0], 1, 'Farmers Dam');
    copies.forEach((copy) => lead.merge(copy));
    expect(ties(lead.project)).toEqual(['Farmers Dam 2']);
    expect(statuses(lead.project).sort()).toEqual(['agreed', 'open']);
  });
});

test('the methods paragraph gives the share of proposals among the statements that count', () => {
  const { lead } = mergedStudy({ A: ['X Dam', 'X Toll', 'Y Dam', 'Y'], B: ['X Dam'] });
  lead.edit((draft) => {
    const proposals = [
      [2, 'taken'],
      [3, 'changed'],
      [4, 'taken'],
    ] as const;
    for (const [number, proposal] of proposals)
      draft.update('statements', statementBy(lead.project, 'A', number), { proposal });
  });
  expect(describeMethods(once(lead.project))).toMatch(
    /Of 3 statements, 2 \(67%\).*changed 1 of them/,
  );
});

describe('final coding', () => {
  const differing = () => mergedStudy({ A: ['Farmers Dam'], B: ['Farmers Toll'] });

  test('an undecided disagreement counts in every version, and is reported', () => {
    const result = once(differing().lead.project);
    expect(result.summary.counts).toMatchObject({ kept: 2, doubleCoding: { undecided: 1 } });
    expect(describeMethods(result)).toContain('In 1 undecided disagreement');
  });

  test.each([
    [['A'], ['Farmers Dam 1']],
    [['B'], ['Farmers Toll 1']],
    [
      ['A', 'B'],
      ['Farmers Dam 1', 'Farmers Toll 1'],
    ],
    [[], []],
  ])('taking %j deletes nothing, and travels in the file', async (coders, expected) => {
    const { lead } = differing();
    const before = allStatements(lead.project);
    settle(lead, 0, coders);
    expect(allStatements(lead.project)).toEqual(before);
    const opened = await savedAndOpened(lead.project);
    expect([ties(opened), statuses(opened)]).toEqual([expected, ['settled']]);
    expect(computeNetworks(opened, {}).summary.counts).toMatchObject({
      kept: 2,
      doubleCoding: { rejected: 2 - coders.length },
    });
    lead.undo();
    expect(statuses(lead.project)).toEqual(['open']);
  });

  test('an own version replaces the coders’, and goes with its decision', () => {
    const { lead } = differing();
    const write = (concept: string) => {
      const statements = passagesOf(lead.project)[0].codings.flat();
      const answers = answersFor(lead.project, { organization: 'Farmers', concept });
      lead.edit((draft) => decide(draft, statements, [], { start: 100, stop: 120, answers }));
    };
    write('Park');
    write('Weir');
    expect([ties(lead.project), statuses(lead.project)]).toEqual([['Farmers Weir 1'], ['settled']]);
    settle(lead, 0, ['Admin', 'A']);
    expect(ties(lead.project)).toEqual(['Farmers Dam 1', 'Farmers Weir 1']);
    lead.edit((draft) => reopen(draft, passagesOf(lead.project)[0].codings.flat()));
    expect([allStatements(lead.project).length, lead.project.decisions.size]).toEqual([2, 0]);
  });

  test('a decision outlasts the lead’s tidying, but not its coder’s recoding', () => {
    const { lead, copies } = differing();
    settle(lead, 0, ['A']);
    const [dam, park] = ['Dam', 'Park'].map((name) => entityNamed(lead.project, name).id);
    lead.edit((draft) => mergeEntities(draft, [dam], park));
    lead.edit((draft) =>
      setAnswers(
        draft,
        statementBy(lead.project, 'A', 1),
        answersFor(lead.project, { person: 'P' }),
      ),
    );
    expect([ties(lead.project), statuses(lead.project)]).toEqual([['Farmers Park 1'], ['settled']]);

    const b = copies[1];
    b.edit((draft) =>
      setAnswers(
        draft,
        statementBy(b.project, 'B', 1),
        answersFor(b.project, { agreement: false }),
      ),
    );
    lead.merge(b);
    expect(passagesOf(lead.project)).toMatchObject([{ status: 'open', reopened: true }]);
  });

  test('a late third coder reopens a passage only with a version that was not taken', () => {
    const { lead, copies } = study({
      A: ['Farmers Dam', 'Anglers Dam'],
      B: ['Farmers Toll', 'Anglers Toll'],
      C: ['Farmers Dam', 'Anglers Park'],
    });
    lead.merge(copies[0]);
    lead.merge(copies[1]);
    for (const at of [0, 1]) settle(lead, at, ['A']);
    lead.merge(copies[2]);
    expect(statuses(lead.project)).toEqual(['settled', 'open']);
    expect(ties(lead.project)).toEqual(['Anglers Dam 1', 'Anglers Park 1', 'Farmers Dam 1']);
  });

  test('two copies that decide differently leave the passage open', () => {
    const { lead } = mergedStudy({ A: ['X Dam', 'Y Dam'], B: ['X Toll', 'Y Toll'] });
    const other = new Member(lead.project, 'other.dna');
    for (const at of [0, 1]) settle(lead, at, ['A']);
    settle(other, 0, ['A']);
    settle(other, 1, ['B']);
    lead.merge(other);
    expect([statuses(lead.project), lead.conflicts]).toEqual([['settled', 'open'], []]);
    settle(lead, 1, ['B']);
    expect(ties(lead.project)).toEqual(['X Dam 1', 'Y Toll 1']);
  });

  test('deleting one version by hand settles, and what a non-rater adds is no disagreement', () => {
    const { lead, copies } = differing();
    lead.edit((draft) =>
      chooseRaters(
        draft,
        copies.map(({ coder }) => coder.id),
      ),
    );
    lead.edit((draft) => deleteStatements(draft, [statementBy(lead.project, 'B', 1)]));
    codeSentence(lead, 2, 'Anglers Park');
    expect(statuses(lead.project)).toEqual(['settled']);
    expect(ties(lead.project)).toEqual(['Anglers Park 1', 'Farmers Dam 1']);
  });

  test('coders who share a document out do not disagree, until both mark it as done', () => {
    const { lead, copies } = mergedStudy({ A: ['X Dam'], B: ['', 'X Toll'] });
    expect(statuses(lead.project)).toEqual([]);
    const { document } = statementBy(lead.project, 'A', 1);
    lead.edit((draft) => {
      for (const coder of copies.map((copy) => copy.coder.id))
        draft.put('doneMarks', { id: doneMarkId(document, coder), document, coder });
    });
    expect(statuses(lead.project)).toEqual(['open', 'open']);
  });

  test('the plain file gives with keep what the project gives with once', async () => {
    const random = seededRandom(14);
    const codings = () =>
      Array.from({ length: 30 }, () => pick(['', 'X Dam', 'X Dam', 'X Dam no', 'Y Toll'], random));
    const { lead } = mergedStudy({ A: codings(), B: codings(), C: codings() });
    passagesOf(lead.project).forEach(({ status }, at) => {
      if (status === 'open' && random() < 0.7) settle(lead, at, [pick(['A', 'B', 'C'], random)]);
    });
    const { bytes } = await saveDna(finalCoding(lead.project), { plain: true });
    expect(Buffer.from(bytes).includes('FIELD_')).toBe(false);
    const options = { qualifierAggregation: 'subtract', isolates: true } as const;
    const plain = computeNetworks(await projectIn(bytes), options);
    const expected = once(lead.project, options);
    expect(plainNetwork(plain.network())).toEqual(plainNetwork(expected.network()));
    expect(plain.summary.counts).toMatchObject({
      total: expected.summary.counts.kept,
      doubleCoding: { repeated: 0, rejected: 0 },
    });
  });
});
