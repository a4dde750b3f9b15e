import { expect, test } from 'vitest';
import { roleNameOf, ROLES } from '$lib/model/access/roles';
import { assign, markReturned, markSent, type Terms } from '$lib/model/edits/assignments';
import { addTeamMember, joinTeam, removeCoder, setPermissions } from '$lib/model/edits/coders';
import { addDocument, deleteDocuments } from '$lib/model/edits/documents';
import { deleteStatements } from '$lib/model/edits/statements';
import { answerQuestion, askQuestion, openQuestions } from '$lib/model/memos';
import { doneMarkId, textOf } from '$lib/model/queries';
import { seededRandom } from '$lib/model/random';
import {
  assignmentsOf,
  isAssistanceOff,
  isPartialCopy,
  recipientsOf,
} from '$lib/model/team/assignments';
import { changesBy, coverageOf, isOverdue, progressOf, workSince } from '$lib/model/team/progress';
import { randomShare, splitDocuments } from '$lib/model/team/split';
import { coderNamed, documentNumbered, smallProject } from '../../../tests/support/projects';
import { bytesOf, Member, projectIn } from '../../../tests/support/teams/member';
import { code, statementOf } from '../../../tests/support/teams/pair';
import {
  assignmentOf,
  replyOf,
  statementsLeftBehind,
  unblindedBy,
  type CoderCount,
} from './sending';

const TERMS: Terms = { brief: 'Code claims only.', due: 86_400, assistance: 'own' };
const named = (counts: CoderCount[]) =>
  counts.map(({ coder, statements }) => `${coder.name} ${statements}`);

/** Invented: document 1 is coded already, and 2 to 21 are of rising length. */
function study() {
  const lead = new Member(smallProject());
  lead.edit((draft) => {
    for (let count = 1; count <= 20; count++)
      addDocument(draft, {
        title: `Report ${count}`,
        date: 0,
        text: 'Some words. '.repeat(count * count),
      });
    for (const name of ['Coder C', 'Coder D']) addTeamMember(draft, name);
  });
  const id = (number: number) => documentNumbered(lead.project, number).id;
  const [a, c, d] = ['A', 'C', 'D'].map((letter) => coderNamed(lead.project, `Coder ${letter}`).id);
  const handOut = async (coder: string, numbers: number[], common: number[] = []) => {
    const share = { coder, documents: numbers.map(id), common: common.map(id) };
    lead.edit((draft) => assign(draft, [share], TERMS, 0));
    const sent = assignmentOf(lead.project, lead.coder.id, {
      ...share,
      withOthersStatements: false,
    });
    return new Member(await projectIn(await bytesOf(sent)), 'reply', coder);
  };
  const replyBy = async ({ project, coder }: Member) => ({
    project: await projectIn(await bytesOf(replyOf(project, coder.id, true))),
    name: 'reply',
  });
  return { lead, id, a, c, d, handOut, replyBy };
}

test('a split is even by length, and gives the common share to all and the rest to one each', () => {
  const { lead, id, a, c, d } = study();
  const chosen = new Set(Array.from({ length: 20 }, (_, index) => id(index + 2)));
  const shares = splitDocuments(lead.project, chosen, [a, c, d], 0.2, seededRandom(1));
  for (const { common } of shares) expect(common).toEqual(shares[0].common);
  expect(shares[0].common).toHaveLength(4);
  const own = shares.flatMap(({ documents, common }) =>
    documents.filter((each) => !common.includes(each)),
  );
  expect([...own, ...shares[0].common].sort()).toEqual([...chosen].sort());
  const lengths = shares.map(({ documents }) =>
    documents.reduce((sum, each) => sum + textOf(lead.project, each).length, 0),
  );
  expect(Math.max(...lengths) / Math.min(...lengths)).toBeLessThan(1.02);

  // For one coder the share is drawn from the other documents, and what others coded is common too.
  const [single] = splitDocuments(lead.project, new Set([id(1), id(2)]), [c], 0.1, seededRandom(1));
  expect([single.documents.length, single.common.length, single.common.includes(id(2))]).toEqual([
    4,
    3,
    false,
  ]);
});

test('a random share has the size asked for, rounded up', () => {
  const ids = Array.from({ length: 100 }, (_, index) => String(index));
  const draw = (share: number, seed = 1) => randomShare(ids, share, seededRandom(seed));
  expect([-1, 0, 0.001, 0.07, 1.5].map((share) => new Set(draw(share)).size)).toEqual([
    0, 0, 1, 7, 100,
  ]);
  expect(draw(0.1)).not.toEqual(draw(0.1, 2));
});

test('a new coder opens an assignment: own work only, in a copy that knows it is partial', async () => {
  const { lead, id, c, d, handOut, replyBy } = study();
  await handOut(d, [2, 4], [2]);
  const coder = await handOut(c, [2, 3], [2]);
  expect(roleNameOf(coder.coder)).toBe('Own work only');
  expect([...recipientsOf(coder.project)]).toEqual([c]);
  expect([2, 3].map((number) => isAssistanceOff(coder.project, c, id(number)))).toEqual([
    true,
    false,
  ]);
  expect(() =>
    coder.edit((draft) =>
      draft.update('assignments', assignmentsOf(coder.project, c)[0], { assistance: 'all' }),
    ),
  ).toThrow('may not edit coders');

  lead.merge(await replyBy(coder));
  expect([isPartialCopy(lead.project), isPartialCopy(coder.project)]).toEqual([false, true]);
  coder.merge(lead);
  expect(isPartialCopy(coder.project)).toBe(false);

  lead.edit((draft) => joinTeam(draft, 'Coder E'));
  expect(roleNameOf(coderNamed(lead.project, 'Coder E'))).toBe('Own work only');
});

test('undoing a hand-out leaves the lead’s copy complete, and a withdrawal reaches the coder', async () => {
  const { lead, c, handOut } = study();
  await handOut(c, [5]);
  lead.undo();
  expect(isPartialCopy(lead.project)).toBe(false);

  const coder = await handOut(c, [2]);
  lead.edit((draft) => draft.remove('assignments', assignmentsOf(lead.project, c)[0]));
  coder.merge(await handOut(c, [3]));
  expect(assignmentsOf(coder.project, c).map(({ documents }) => documents.length)).toEqual([1]);
  expect([coder.project.documents.size, isPartialCopy(coder.project)]).toEqual([2, true]);
});

test('the board follows a round, and the coder knows what is not sent', async () => {
  const { lead, id, a, c, handOut, replyBy } = study();
  const first = await handOut(c, [2, 3, 4]);
  await handOut(a, [4]);
  const assignment = () => assignmentsOf(lead.project, c)[0];
  lead.edit((draft) => markSent(draft, [assignment().id], 10));

  const added = code(first, 'Some words.', { concept: 'Build the dam' }, 2);
  code(first, 'Some words.', { concept: 'Build the dam' }, 3);
  first.edit((draft) =>
    draft.put('doneMarks', { id: doneMarkId(id(2), c), document: id(2), coder: c }),
  );
  expect(workSince(first.project, c, [])).toEqual({ statements: 2, other: 1 });
  first.edit((draft) => markReturned(draft, 20));
  const sent = changesBy(first.project, c);
  lead.merge(await replyBy(first));
  expect(workSince(first.project, c, [sent])).toEqual({ statements: 0, other: 0 });
  first.edit((draft) => deleteStatements(draft, [statementOf(first.project, added)]));
  expect(workSince(first.project, c, [sent])).toEqual({ statements: 1, other: 0 });

  expect([assignment().sent, assignment().returned, lead.conflicts]).toEqual([10, 20, []]);
  lead.edit((draft) => deleteDocuments(draft, [id(21)]));
  const progress = progressOf(lead.project, assignment());
  expect(progress).toMatchObject({ done: 1, begun: 1, statements: 2 });
  expect([86_400 * 2 - 1, 86_400 * 2].map((now) => isOverdue(assignment(), progress, now))).toEqual(
    [false, true],
  );
  const coverage = coverageOf(lead.project);
  expect([coverage.unassigned.length, coverage.assignedTwice, coverage.codedTwice]).toEqual([
    16,
    [id(4)],
    [id(1)],
  ]);

  // On a new device, the work that the lead already has is not called unsent.
  const again = await handOut(c, [2]);
  const received = assignmentsOf(again.project, c).map((each) => each.received);
  expect(workSince(again.project, c, received)).toEqual({ statements: 0, other: 0 });

  lead.edit((draft) => removeCoder(draft, c, a));
  expect(assignmentsOf(lead.project, a)).toHaveLength(3);
});

test('a coder picks the wrong name, codes, then picks the right one: sending says what stays behind', async () => {
  const { lead, c, d, handOut } = study();
  lead.edit((draft) => setPermissions(draft, c, ROLES[2].permissions));
  const wrong = new Member((await handOut(c, [2])).project, 'reply', d);
  code(wrong, 'Some words.', { concept: 'Build the dam' }, 2);
  expect(named(statementsLeftBehind(wrong.project, c))).toEqual(['Coder D 1']);
  expect(statementsLeftBehind(wrong.project, d)).toEqual([]);
});

test('the lead’s copy says whom it would unblind, and a coder’s reply does not', async () => {
  const { lead, c, d, handOut, replyBy } = study();
  const [first] = [await handOut(c, [2, 3]), await handOut(d, [2, 4])];
  expect(unblindedBy(lead.project, lead.coder.id)).toEqual([]);
  code(first, 'Some words.', { concept: 'Build the dam' }, 2);
  code(first, 'Some words.', { concept: 'Build the dam' }, 3);
  lead.merge(await replyBy(first));
  expect(named(unblindedBy(lead.project, lead.coder.id))).toEqual(['Coder D 1']);
  lead.edit((draft) => setPermissions(draft, d, ROLES[2].permissions));
  expect(named(unblindedBy(lead.project, lead.coder.id))).toEqual(['Coder D 4']);
  expect(unblindedBy(first.project, c)).toEqual([]);
});

test('a file made again brings a blind coder the answer to their question, and nobody else’s', async () => {
  const { lead, id, c, d, handOut, replyBy } = study();
  const coders = [await handOut(c, [2]), await handOut(d, [2])];
  for (const coder of coders) {
    const statement = code(coder, 'Some words.', { concept: 'Build the dam' }, 2);
    coder.edit((draft) =>
      askQuestion(draft, { document: id(2), statement }, `From ${coder.coder.name}`),
    );
    lead.merge(await replyBy(coder));
  }
  for (const { memo } of openQuestions(lead.project))
    lead.edit((draft) => answerQuestion(draft, memo.id, memo.text.replace('From', 'To')));
  coders[0].merge(await handOut(c, [2]));
  const memos = [...coders[0].project.memos.values()].map(({ text }) => text);
  expect(memos.sort()).toEqual(['From Coder C', 'To Coder C']);
});
