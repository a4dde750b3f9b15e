import { expect } from 'vitest';
import { describeConflict } from '../../../src/lib/merge/review/describe';
import { addStatement, setAnswers } from '../../../src/lib/model/edits/statements';
import { allStatements, type Project } from '../../../src/lib/model/project';
import { textOf, variablesOf } from '../../../src/lib/model/queries';
import { faultsOf } from '../../../src/lib/model/changes/rules';
import { answerOf } from '../../../src/lib/model/values';
import {
  answersFor,
  coderNamed,
  documentNumbered,
  smallProject,
  statementNumbered,
  variableNamed,
} from '../projects';
import { contentOf, exchange, Member } from './member';

type Answers = Record<string, string | number | boolean>;

/** The copies of Coder A and Coder B. */
export function twoCopies(project = smallProject()) {
  return ['Coder A', 'Coder B'].map(
    (name) => new Member(project, `${name}.dna`, coderNamed(project, name).id),
  );
}

/** Both merge the other's copy, and must then show the same. */
export function meet(a: Member, b: Member) {
  exchange(a, b);
  expect(contentOf(a.project)).toEqual(contentOf(b.project));
  expect(faultsOf(a.project)).toEqual([]);
  return a.project;
}

export function code(member: Member, words: string, answers: Answers = {}, documentNumber = 1) {
  const { project } = member;
  const { id } = documentNumbered(project, documentNumber);
  const start = textOf(project, id).indexOf(words);
  const { statementType } = variableNamed(project, 'concept');
  const wanted = { document: id, statementType, start, stop: start + words.length };
  const { writes } = member.edit((draft) =>
    addStatement(draft, { ...wanted, answers: answersFor(project, answers) }),
  );
  return writes.find(({ kind }) => kind === 'statements')!.after!.id;
}

export function recode(member: Member, number: number, answers: Answers) {
  const { project } = member;
  member.edit((draft) =>
    setAnswers(draft, statementNumbered(project, number), answersFor(project, answers)),
  );
}

/** By its id or its row number. */
export const statementOf = (project: Project, wanted: string | number) =>
  allStatements(project).find(({ id, number }) => id === wanted || number === wanted)!;

export function answersOf(project: Project, wanted: string | number) {
  const statement = statementOf(project, wanted);
  return Object.fromEntries(
    variablesOf(project, statement.statementType).map((each) => [
      each.name,
      answerOf(project, statement, each),
    ]),
  );
}

export const wordsOf = (member: Member) =>
  member.conflicts.map((each) => describeConflict(member.project, each));

/** Settles every conflict that has an option with this label or from this side. */
export function choose(member: Member, wanted: string) {
  const decisions = member.conflicts.flatMap((conflict) => {
    const { options } = describeConflict(member.project, conflict);
    const index = options.findIndex(({ label, from }) => label === wanted || from === wanted);
    return index < 0 ? [] : { key: conflict.key, value: conflict.options[index].value };
  });
  expect(decisions).not.toEqual([]);
  return member.settle(decisions);
}
