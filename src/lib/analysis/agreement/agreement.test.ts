import { describe, expect, test } from 'vitest';
import { applyEdit } from '$lib/model/changes/apply-edit';
import { addCoder } from '$lib/model/edits/coders';
import { addDocument } from '$lib/model/edits/documents';
import { addStatement } from '$lib/model/edits/statements';
import { newProject } from '$lib/model/new-project';
import { type Project } from '$lib/model/project';
import { doneMarkId } from '$lib/model/queries';
import { agreementOf, passagesOf } from '../../../../tests/support/double-coding';
import {
  answersFor,
  coderNamed,
  documentNumbered,
  statementNumbered,
  variableNamed,
} from '../../../../tests/support/projects';

type Coding = [coder: string, document: number, start: number, stop: number, concept?: string];

function coded(...codings: Coding[]) {
  const empty = newProject('Invented');
  const { statementType } = variableNamed(empty, 'concept');
  return applyEdit(empty, (draft) => {
    const coders = Object.fromEntries([...'ABC'].map((name) => [name, addCoder(draft, name).id]));
    const documents = [1, 2].map((number) =>
      addDocument(draft, { title: `Text ${number}`, date: 0, text: 'word '.repeat(2000) }),
    );
    for (const [coder, document, start, stop, concept = 'Dam'] of codings) {
      const answers = answersFor(empty, { organization: 'Farmers', concept });
      const where = { document: documents[document - 1].id, start, stop };
      addStatement(draft, { ...where, statementType, answers, coder: coders[coder] });
    }
  });
}

const markDone = (project: Project, number: number, ...names: string[]) =>
  applyEdit(project, (draft) => {
    const document = documentNumbered(project, number).id;
    for (const coder of names.map((name) => coderNamed(project, name).id))
      draft.put('doneMarks', { id: doneMarkId(document, coder), document, coder });
  });

const measure = (project: Project, onlyDone = false) => agreementOf(project, { onlyDone });
const ofConcept = ({ values }: ReturnType<typeof measure>['overall']) => values[2];

describe('Two coders, no shared document; or two short codings apart in a long text', () => {
  test('with no shared document nothing can be computed', () => {
    const { pairs, overall } = measure(coded(['A', 1, 0, 20], ['B', 2, 0, 20]));
    for (const comparison of [pairs[0], overall]) {
      expect(comparison).toMatchObject({ documents: 0, unitizing: 'no documents' });
      expect(comparison.matched.whole + comparison.positions.whole).toBe(0);
      expect(ofConcept(comparison).alpha).toBe('no matches');
    }
  });

  test('the text that both left uncoded is not agreement', () => {
    const [pair] = measure(coded(['A', 1, 0, 20], ['B', 1, 9000, 9020, 'Toll'])).pairs;
    expect(pair.matched).toEqual({ part: 0, whole: 2 });
    expect(pair.positions).toEqual({ part: 0, whole: 2 });
    expect(pair.unitizing).toBeCloseTo(0, 2);
    expect(ofConcept(pair)).toMatchObject({ alpha: 'no matches', kappa: 'no matches' });
  });
});

describe('which documents count', () => {
  const project = coded(['A', 1, 0, 20], ['B', 1, 0, 20], ['A', 2, 0, 20]);

  test('one that both marked as done counts although one of them found nothing', () => {
    expect(measure(markDone(project, 2, 'A')).pairs[0].documents).toBe(1);
    expect(measure(markDone(project, 2, 'A', 'B')).pairs[0]).toMatchObject({
      documents: 2,
      matched: { part: 2, whole: 3 },
    });
  });

  test('unfinished ones can be left out', () => {
    expect(measure(markDone(project, 2, 'A', 'B'), true).pairs[0]).toMatchObject({
      documents: 1,
      matched: { part: 0, whole: 1 },
    });
  });
});

describe('matching', () => {
  test.each([
    [10, 2],
    [11, 0],
  ])('needs half of the shorter statement (from %i)', (start, part) => {
    const [pair] = measure(coded(['A', 1, 0, 20], ['B', 1, start, 200])).pairs;
    expect(pair.matched.part).toBe(part);
    expect(pair.positions).toEqual({ part: 1, whole: 1 });
  });

  test('pairs stacked statements by their values, whatever their order', () => {
    const project = coded(
      ['A', 1, 0, 20, 'Dam'],
      ['A', 1, 0, 20, 'Toll'],
      ['A', 1, 0, 20, 'Park'],
      ['B', 1, 0, 22, 'Toll'],
      ['B', 1, 0, 25, 'Dam'],
    );
    expect(ofConcept(measure(project).pairs[0])).toMatchObject({ alpha: 1, kappa: 1 });
    const open = passagesOf(project).filter(({ status }) => status === 'open');
    expect(open.map(({ codings }) => codings.flat())).toEqual([[statementNumbered(project, 3)]]);
  });

  test('three coders are compared in pairs and all together', () => {
    const { pairs, overall } = measure(
      coded(
        ...[...'ABC'].map((coder): Coding => [coder, 1, 0, 20]),
        ...[...'ABC'].map((coder): Coding => [coder, 1, 50, 70, coder === 'C' ? 'Dam' : 'Toll']),
      ),
    );
    expect(pairs.map((pair) => ofConcept(pair).kappa)).toEqual([1, 0, 0]);
    expect(overall).toMatchObject({ unitizing: 1, positions: { part: 1, whole: 2 } });
    expect(ofConcept(overall).same).toEqual({ part: 1, whole: 2 });
    expect(ofConcept(overall).alpha).toBeCloseTo(1 - 2 / (16 / 5), 12);
  });
});
