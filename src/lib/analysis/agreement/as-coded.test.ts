import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { saveDna } from '$lib/formats/dna/write/save';
import type { Draft, Edit } from '$lib/model/changes/draft';
import { decide, reopen } from '$lib/model/double-coding/decisions';
import { chooseRaters } from '$lib/model/double-coding/raters';
import { addCoder } from '$lib/model/edits/coders';
import { deleteDocuments } from '$lib/model/edits/documents';
import { clearEntities, mergeEntities, renameEntity } from '$lib/model/edits/entities';
import { restoreDocuments } from '$lib/model/edits/restore';
import { deleteStatements, setAnswers } from '$lib/model/edits/statements';
import { setText } from '$lib/model/edits/texts';
import { allStatements, type Project } from '$lib/model/project';
import { entitiesOf, textOf } from '$lib/model/queries';
import { pick, seededRandom } from '$lib/model/random';
import { computeNetworks } from '$lib/network/compute';
import { savedAndOpened } from '../../../../tests/support/dna';
import {
  agreementOf,
  codeSentence,
  conceptAgreement,
  mergedStudy,
  passagesOf,
  statementBy,
  study,
} from '../../../../tests/support/double-coding';
import { fixturePath } from '../../../../tests/support/paths';
import {
  answersFor,
  coderNamed,
  documentNumbered,
  entityNamed,
  variableNamed,
} from '../../../../tests/support/projects';
import { bytesOf, Member, projectIn } from '../../../../tests/support/teams/member';

const CODINGS = {
  A: ['X Dam', 'X Toll', 'Y Park', 'Y Dam', 'X Toll', 'Y Park'],
  B: ['X Dam', 'X Toll', 'Y Prak', 'Y', 'X Dam no', ''],
};
const recode =
  (coder: string, number: number, answers: Record<string, string | boolean>): Edit =>
  (draft) =>
    setAnswers(
      draft,
      statementBy(draft.project, coder, number),
      answersFor(draft.project, answers),
    );
const mergeInto =
  (from: string, into: string): Edit =>
  (draft) =>
    mergeEntities(
      draft,
      [entityNamed(draft.project, from).id],
      entityNamed(draft.project, into).id,
    );
const remove =
  (coder: string, number: number): Edit =>
  (draft) =>
    deleteStatements(draft, [statementBy(draft.project, coder, number)]);
const figures = (project: Project) => agreementOf(project).overall;

describe('The lead fixes a name or fills a gap from the health check, then looks at agreement', () => {
  const corrections: Record<string, Edit> = {
    'fills a gap': recode('B', 4, { concept: 'Dam' }),
    'recodes two values': recode('B', 5, { concept: 'Toll', agreement: true }),
    'merges a misspelt name': mergeInto('Prak', 'Park'),
    'deletes a statement': remove('A', 6),
    'moves a passage': (draft) =>
      draft.update('statements', statementBy(draft.project, 'B', 1), { start: 30 }),
    'clears a name': (draft) =>
      clearEntities(draft, variableNamed(draft.project, 'concept').id, [
        entityNamed(draft.project, 'Toll').id,
      ]),
  };

  test.each(Object.entries(corrections))('the lead %s', async (_, correction) => {
    const { lead } = mergedStudy(CODINGS);
    const before = figures(lead.project);
    lead.edit(correction);
    expect(agreementOf(lead.project, { withCorrections: true }).overall).not.toEqual(before);
    expect(agreementOf(lead.project).corrected).toBeGreaterThan(0);
    expect(figures(lead.project)).toEqual(before);
    expect(figures(await savedAndOpened(lead.project))).toEqual(before);
    lead.undo();
    expect(agreementOf(lead.project)).toMatchObject({ overall: before, corrected: 0 });
  });

  test('all in a row, with the copies merged again, and no former word in the file', async () => {
    const { lead, copies } = mergedStudy(CODINGS);
    const before = figures(lead.project);
    lead.edit(recode('B', 5, { concept: 'Park' }));
    for (const correction of Object.values(corrections)) lead.edit(correction);
    const bytes = await bytesOf(lead.project);
    expect(Buffer.from(bytes).includes('Prak')).toBe(false);
    lead.reopen(await projectIn(bytes));
    for (const copy of copies) {
      copy.merge(lead);
      lead.merge(copy);
      expect(figures(lead.project)).toEqual(before);
    }
    expect(figures(copies[1].project)).toEqual(before);
  });

  test.each([0, 13, 27, 34, 40])(
    'nothing that the lead does changes a figure (seed %i)',
    async (seed) => {
      const random = seededRandom(seed);
      const any = <T>(items: readonly T[]) => pick(items, random);
      const codings = () =>
        Array.from({ length: 10 }, () => any(['', 'X Dam', 'X Dam no', 'Y Toll', 'X Weir', 'Y']));
      const { lead, copies } = mergedStudy({ A: codings(), B: codings(), C: codings() });
      // The merges themselves are not to be undone.
      lead.reopen(lead.project);
      const before = figures(lead.project);
      const concept = variableNamed(lead.project, 'concept').id;
      const statement = () => any(allStatements(lead.project));
      const entity = () => any(entitiesOf(lead.project, concept));
      const passage = () => any(passagesOf(lead.project)).codings.flat();
      const answers = (step: number) => ({ [concept]: any(['Dam', 'Toll', `New ${step}`, '']) });
      const edits: ((draft: Draft, step: number) => unknown)[] = [
        (draft, step) => setAnswers(draft, statement(), answers(step)),
        (draft) => deleteStatements(draft, [statement()]),
        (draft) => draft.update('statements', statement(), { start: 0 }),
        (draft) => mergeEntities(draft, [entity().id], entity().id),
        (draft, step) => renameEntity(draft, entity().id, `Name ${step}`),
        (draft) => reopen(draft, passage()),
        (draft, step) => {
          const statements = passage();
          const { start, stop } = statements[0];
          const own = any([undefined, { start, stop, answers: answers(step) }]);
          decide(draft, statements, [any(statements)], own);
        },
      ];
      for (let step = 0; step < 40; step++) {
        const chance = random();
        if (chance < 0.05) lead.reopen(await savedAndOpened(lead.project));
        else if (chance < 0.1) lead.erase();
        else if (chance < 0.2) lead.undo();
        else if (chance < 0.3) any(copies).merge(lead);
        else if (chance < 0.4) lead.merge(any(copies));
        else lead.edit((draft) => any(edits)(draft, step));
        expect(figures(lead.project), `step ${step}`).toEqual(before);
      }
    },
  );

  test('a name that was merged before a reply came in is one name in both codings', () => {
    const { lead, copies } = study({ A: ['X Dam', 'X Toll'], B: ['X Dam', 'X Dam'] });
    lead.merge(copies[0]);
    lead.edit(mergeInto('Dam', 'Toll'));
    lead.merge(copies[1]);
    expect(conceptAgreement(lead.project).same).toEqual({ part: 1, whole: 2 });
  });

  test('a coder’s own changes count, also those made while the lead was correcting', () => {
    const { lead, copies } = mergedStudy(CODINGS);
    lead.edit(recode('B', 5, { agreement: true }));
    lead.edit(recode('B', 4, { concept: 'Park' }));
    lead.edit(remove('A', 6));
    copies[1].edit(recode('B', 5, { concept: 'Toll' }));
    copies[1].edit(recode('B', 4, { concept: 'Dam' }));
    copies[1].edit(mergeInto('Prak', 'Park'));
    copies[0].edit(remove('A', 6));
    copies.forEach((copy) => lead.merge(copy));
    const { matched, values } = figures(lead.project);
    expect(matched).toEqual({ part: 10, whole: 10 });
    expect(values.slice(2).map(({ same }) => same.part)).toEqual([5, 4]);
  });

  test('a deleted statement moves with its text, and goes and returns with its document', () => {
    const { lead } = mergedStudy(CODINGS);
    lead.edit(remove('B', 2));
    const { id } = documentNumbered(lead.project, 1);
    lead.edit((draft) => setText(draft, id, 'A heading. '.repeat(9) + textOf(lead.project, id)));
    const { matched, values } = figures(lead.project);
    expect([matched.part, values[2].same.part]).toEqual([10, 2]);
    lead.edit((draft) => deleteDocuments(draft, [id]));
    expect([figures(lead.project).documents, lead.project.originals.size]).toEqual([0, 1]);
    lead.edit((draft) => restoreDocuments(draft, [id]));
    expect(figures(lead.project)).toMatchObject({ matched, values });
  });
});

describe('The lead edits or adds while settling', () => {
  test('a version written in settling makes nobody a rater', () => {
    const { lead } = mergedStudy(CODINGS);
    const before = agreementOf(lead.project);
    const [first, ...rest] = passagesOf(lead.project)[2].codings.flat();
    const own = { ...first, answers: answersFor(lead.project, { concept: 'Weir' }) };
    lead.edit((draft) => decide(draft, [first, ...rest], [], own));
    expect(agreementOf(lead.project)).toEqual(before);

    lead.edit((draft) => addCoder(draft, 'Deputy'));
    const deputy = new Member(lead.project, 'deputy.dna', coderNamed(lead.project, 'Deputy').id);
    deputy.edit((draft) => reopen(draft, passagesOf(deputy.project)[2].codings.flat()));
    expect(agreementOf(deputy.project)).toEqual(before);
  });

  test('the raters are at first those with assignments', () => {
    const { lead, copies } = mergedStudy(CODINGS);
    const before = agreementOf(lead.project);
    codeSentence(lead, 7, 'X Dam');
    const blank = { documents: [], common: [], brief: '', due: null, sent: null, returned: null };
    lead.edit((draft) => {
      for (const { coder } of copies)
        draft.add('assignments', {
          ...blank,
          coder: coder.id,
          assistance: 'none',
          created: 0,
          received: {},
        });
    });
    expect(agreementOf(lead.project)).toEqual(before);
  });

  test('only the chosen raters are compared', () => {
    const { lead, copies } = mergedStudy(CODINGS);
    const before = agreementOf(lead.project);
    codeSentence(lead, 7, 'X Dam');
    expect(figures(lead.project).coders).toHaveLength(3);
    lead.edit((draft) =>
      chooseRaters(
        draft,
        copies.map(({ coder }) => coder.id),
      ),
    );
    expect(agreementOf(lead.project)).toEqual(before);
  });
});

describe('One renames a concept, then copies merge', () => {
  const rename =
    (from: string): Edit =>
    (draft) =>
      renameEntity(draft, entityNamed(draft.project, from).id, 'Barrage');
  const ONE = { part: 1, whole: 1 };

  test('a coder renames a concept of the codebook before sending', () => {
    const { lead, copies } = study({ A: ['X Dam'], B: ['X Dam'] });
    copies[0].edit(rename('Dam'));
    copies.forEach((copy) => lead.merge(copy));
    expect(conceptAgreement(lead.project).same).toEqual(ONE);
  });

  test.each([0, 1])('coder %i renames a concept that both had added, and sends again', (who) => {
    const { lead, copies } = mergedStudy({ A: ['X Weir'], B: ['X Weir'] });
    for (const coder of ['A', 'B']) lead.edit(recode(coder, 1, { agreement: false }));
    copies[who].edit(rename('Weir'));
    lead.merge(copies[who]);
    expect(conceptAgreement(lead.project).same).toEqual(ONE);
  });

  test('the lead renames it between two replies', () => {
    const { lead, copies } = study({ A: ['X Weir'], B: ['X Weir'] });
    lead.merge(copies[0]);
    lead.edit(rename('Weir'));
    lead.merge(copies[1]);
    expect(conceptAgreement(lead.project).same).toEqual(ONE);
  });

  test('it is renamed in one of two copies that only ever saw the desktop', async () => {
    const { lead, copies } = mergedStudy({ A: ['X Dam', 'X Toll'], B: ['X Dam', 'X Toll'] });
    const plain = async ({ project }: Member) =>
      projectIn((await saveDna(project, { plain: true })).bytes);
    copies[0].reopen(lead.project);
    copies[0].edit(rename('Dam'));
    lead.reopen(await plain(lead));
    lead.edit(recode('B', 1, { agreement: false }));
    const renamed = new Member(await plain(copies[0]));
    renamed.merge(lead);
    lead.merge(renamed);
    for (const { project } of [lead, renamed])
      expect(conceptAgreement(project).same).toEqual({ part: 2, whole: 2 });
  });

  test('a coder gives it the name of another concept', () => {
    const { lead, copies } = study({ A: ['X Dam'], B: ['X Dam'] });
    copies[0].edit(mergeInto('Dam', 'Toll'));
    copies.forEach((copy) => lead.merge(copy));
    expect(conceptAgreement(lead.project).same).toEqual(ONE);
  });
});

// Invented, and written in format 1, whose code also gave the expected figures. Of five
// disagreements the lead kept one statement, both, and none, and left two open.
test('a format 1 project keeps its figures, network and settled cases, also once saved again', async () => {
  const opened = await projectIn(readFileSync(fixturePath('format-1-settled.dna')));
  for (const project of [opened, await savedAndOpened(opened)]) {
    expect(figures(project)).toMatchObject({
      matched: { part: 12, whole: 14 },
      unitizing: 0.7328293483705162,
      positions: { part: 5, whole: 6 },
    });
    expect(conceptAgreement(project)).toMatchObject({ alpha: 0.3125, kappa: 4 / 13 });
    expect([...computeNetworks(project, {}).network().values]).toEqual([3, 2, 1, 2, 2, 2]);
    expect(
      passagesOf(project)
        .map(({ status }) => status)
        .join(' '),
    ).toBe('agreed settled settled agreed open agreed open');
  }
});
