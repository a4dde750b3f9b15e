import { measureAgreement, usualPosition } from '../../src/lib/analysis/agreement/agreement';
import type { AgreementOptions } from '../../src/lib/analysis/agreement/agreement';
import { applyEdit } from '../../src/lib/model/changes/apply-edit';
import { codedPassages } from '../../src/lib/model/double-coding/final-coding';
import { addCoder } from '../../src/lib/model/edits/coders';
import { addDocument } from '../../src/lib/model/edits/documents';
import { ensureEntity } from '../../src/lib/model/edits/entities';
import { newProject } from '../../src/lib/model/new-project';
import { allStatements, type Project } from '../../src/lib/model/project';
import { quoteOf } from '../../src/lib/model/queries';
import { coderNamed, variableNamed } from './projects';
import { Member } from './teams/member';
import { code } from './teams/pair';

export const sentence = (number: number) => `This is invented sentence number ${number}.`;
const PER_DOCUMENT = 20;

/** `Farmers Dam`, or `Farmers Dam no` against it; `''` leaves the sentence uncoded. */
export function codeSentence(member: Member, number: number, coding: string) {
  if (coding === '') return;
  const [organization, concept = '', stance] = coding.split(' ');
  const answers = { organization, concept, agreement: stance !== 'no' };
  code(member, sentence(number), answers, Math.ceil(number / PER_DOCUMENT));
}

/** Invented. Each coder codes sentence 1, 2… in a copy of their own. Nothing is merged yet. */
export function study(codings: Record<string, string[]>) {
  const empty = newProject('Invented study');
  const longest = Math.max(...Object.values(codings).map(({ length }) => length));
  const start = applyEdit(empty, (draft) => {
    for (const name of Object.keys(codings)) if (name !== 'Admin') addCoder(draft, name);
    for (const name of ['Dam', 'Toll', 'Park'])
      ensureEntity(draft, variableNamed(empty, 'concept').id, name);
    for (let first = 1; first <= longest; first += PER_DOCUMENT) {
      const text = Array.from({ length: PER_DOCUMENT }, (_, at) => sentence(first + at)).join(' ');
      addDocument(draft, { title: `Text from ${first}`, date: 1_600_000_000, text });
    }
  });
  const lead = new Member(start, 'lead.dna');
  const copies = Object.entries(codings).map(([name, list]) => {
    const member =
      name === 'Admin' ? lead : new Member(start, `${name}.dna`, coderNamed(start, name).id);
    list.forEach((coding, at) => codeSentence(member, at + 1, coding));
    return member;
  });
  return { lead, copies };
}

export function mergedStudy(codings: Record<string, string[]>) {
  const { lead, copies } = study(codings);
  for (const copy of copies) if (copy !== lead) lead.merge(copy);
  return { lead, copies };
}

export const statementBy = (project: Project, coder: string, number: number) =>
  allStatements(project).find(
    (each) =>
      each.coder === coderNamed(project, coder).id && quoteOf(project, each) === sentence(number),
  )!;

export const passagesOf = (project: Project) =>
  codedPassages(project, variableNamed(project, 'concept').statementType);

export function agreementOptions(project: Project, more: Partial<AgreementOptions> = {}) {
  const type = project.statementTypes.get(variableNamed(project, 'concept').statementType)!;
  const position = usualPosition(project, type).map(({ id }) => id);
  return { statementType: type.id, position, ...more };
}

export const agreementOf = (project: Project, more?: Partial<AgreementOptions>) =>
  measureAgreement(project, agreementOptions(project, more));

export const conceptAgreement = (project: Project, more?: Partial<AgreementOptions>) =>
  agreementOf(project, more).overall.values.find(
    ({ variable }) => variable === variableNamed(project, 'concept').id,
  )!;
