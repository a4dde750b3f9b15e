import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { faultsOf } from '$lib/model/changes/rules';
import { addDocument, deleteDocuments, type NewDocument } from '$lib/model/edits/documents';
import { mergeEntities, removeUnusedEntities, renameEntity } from '$lib/model/edits/entities';
import { deleteStatements } from '$lib/model/edits/statements';
import { setText } from '$lib/model/edits/texts';
import { addVariable, deleteVariable, renameVariable } from '$lib/model/edits/types';
import { allStatements, itemsOf, type Project } from '$lib/model/project';
import { entitiesOf, quoteOf, statementCount, textOf } from '$lib/model/queries';
import { withSql } from '../../../tests/support/dna';
import { fixturePath } from '../../../tests/support/paths';
import {
  documentNumbered,
  entityNamed,
  statementNumbered,
  variableNamed,
} from '../../../tests/support/projects';
import { contentOf, mailed, Member, projectIn } from '../../../tests/support/teams/member';
import {
  answersOf,
  choose,
  code,
  meet,
  recode,
  twoCopies,
  wordsOf,
} from '../../../tests/support/teams/pair';
import { addTeamRecords } from '../../../tests/support/teams/team-records';
import { areCopies } from './identity/detect-copies';
import { mergeCopies } from './merge';
import { mergeFiles } from './merge-files';
import { newStudyFrom } from './unrelated/new-study';
import { planMerge, showsNothing } from './review/preview';
import { assignmentOf } from './sending';

const EVENTS = readFileSync(fixturePath('events.dna'));
const valuesOf = (project: Project, variable: string) =>
  entitiesOf(project, variableNamed(project, variable).id)
    .map(({ value }) => value)
    .sort();
const rename = (member: Member, from: string, to: string) =>
  member.edit((draft) => renameEntity(draft, entityNamed(draft.project, from).id, to));

test('a new study has the codebook, and shares no identity with its source', async () => {
  const source = await projectIn(EVENTS);
  const concept = variableNamed(source, 'concept').id;
  const study = newStudyFrom(source, { name: 'Second', entitiesOf: [concept], withCoders: true });
  expect([faultsOf(study), study.documents.size, statementCount(study)]).toEqual([[], 0, 0]);
  expect([valuesOf(study, 'concept'), valuesOf(study, 'person')]).toEqual([
    valuesOf(source, 'concept'),
    [],
  ]);
  expect([study.variables.size, study.coders.size]).toEqual([
    source.variables.size,
    source.coders.size,
  ]);
  const ids = new Set([...itemsOf(source)].map(({ record }) => record.id));
  expect(
    [...itemsOf(study)].filter(({ kind, record }) => kind !== 'settings' && ids.has(record.id)),
  ).toEqual([]);

  const file = await mailed({ project: study, name: 'Second.dna' });
  expect(areCopies(source, file.project)).toBe(false);
  const { project } = mergeFiles([{ project: source, name: 'First.dna' }, file], {
    coders: 'same',
  });
  expect(statementCount(project)).toBe(40);
  const alone = newStudyFrom(source, { name: 'Third', entitiesOf: [], withCoders: false });
  expect([faultsOf(alone), alone.coders.size, areCopies(alone, study)]).toEqual([[], 1, false]);
});

describe('deletions', () => {
  test('lead the preview by whose work they are, and a single one can be declined for everyone', async () => {
    const [a, b] = twoCopies();
    const lead = new Member(a.project, 'lead');
    a.edit((draft) => deleteStatements(draft, draft.all('statements')));
    a.edit((draft) => removeUnusedEntities(draft, draft.project.entities.keys()));
    const reply = await mailed(a);
    b.merge(reply);

    const { deletions } = planMerge(lead.project, reply, lead.coder.id);
    expect(deletions).toMatchObject({
      statements: 2,
      byCoder: '1 by Coder A, 1 by Coder B',
      groups: [
        {
          title: 'Statements by Coder B',
          ofOthers: 1,
          rows: [
            { title: 'Statement 2', detail: 'The Anglers reject the dam.', deletedBy: 'Coder A' },
          ],
        },
        { title: 'Codebook, team and saved results', ofOthers: 0 },
        { title: 'Statements by Coder A', ofOthers: 0 },
      ],
    });
    lead.merge(reply, [deletions.groups[0].rows[0].key]);
    expect([statementCount(lead.project), lead.conflicts]).toEqual([1, []]);
    expect(answersOf(lead.project, 2)).toMatchObject({ organization: 'Anglers', agreement: false });
    expect(lead.merge(reply).writes).toEqual([]);

    for (const member of [a, b]) {
      member.merge(await mailed(lead));
      expect(contentOf(member.project)).toEqual(contentOf(lead.project));
    }
  });

  test('of an emptied duplicate can be declined together, which changes nothing in sight', async () => {
    const lead = new Member(await projectIn(EVENTS));
    const template = new Member(lead.project);
    template.edit((draft) => deleteVariable(draft, variableNamed(draft.project, 'person').id));
    template.edit((draft) => deleteDocuments(draft, draft.project.documents.keys()));
    const file = await mailed(template);
    const { deletions } = planMerge(lead.project, file, lead.coder.id);
    expect(deletions.statements).toBe(40);
    const keys = deletions.groups.flatMap(({ rows }) => rows.map(({ key }) => key));
    expect(keys).toHaveLength(41);
    expect(showsNothing(planMerge(lead.project, file, lead.coder.id, keys).preview)).toBe(true);

    const before = contentOf(lead.project);
    lead.merge(file, keys);
    expect(contentOf(lead.project)).toEqual(before);
    const opened = new Member(file.project);
    opened.merge(await mailed(lead));
    expect(contentOf(opened.project)).toEqual(before);
    // Undoing the merge takes the decline back too.
    lead.undo();
    expect(planMerge(lead.project, file, lead.coder.id).deletions.statements).toBe(40);
  });

  test('of work that the coder may not view are counted, and not shown', async () => {
    const [a, b] = twoCopies();
    const blind = { permissions: { ...a.coder.permissions, viewOthersStatements: false } };
    a.edit((draft) => draft.update('coders', a.coder, blind));
    b.edit((draft) => deleteStatements(draft, [statementNumbered(draft.project, 2)]));
    const plan = planMerge(a.project, await mailed(b), a.coder.id);
    expect([plan.deletions.groups, plan.preview.hidden]).toEqual([[], 1]);
  });
});

describe('two concepts that are renamed to one name', () => {
  function renamed() {
    const [a, b] = twoCopies();
    rename(a, 'Farmers', 'Locals');
    rename(b, 'Anglers', 'Locals');
    expect(valuesOf(meet(a, b), 'organization')).toEqual(['Locals', 'Locals (2)']);
    expect(wordsOf(a)).toMatchObject([
      {
        subject: 'Entity “Locals (2)”',
        options: [{ label: 'Keep both' }, { label: 'Merge it into “Locals”' }],
      },
    ]);
    return [a, b];
  }

  test.each([
    ['Keep both', ['Locals', 'Locals (2)']],
    ['Merge it into “Locals”', ['Locals']],
  ])('are a conflict, which “%s” settles', async (option, names) => {
    const [a, b] = renamed();
    const reopened = new Member((await mailed(a)).project);
    choose(reopened, option);
    b.merge(await mailed(reopened));
    const used = [1, 2].map((number) => answersOf(b.project, number).organization);
    expect([valuesOf(b.project, 'organization'), [...new Set(used)].sort(), b.conflicts]).toEqual([
      names,
      names,
      [],
    ]);
  });
});

test.each([true, false])(
  'a late rename of an absorbed variable is a conflict (lead has worked since: %s)',
  async (hasWorked) => {
    const members = twoCopies();
    const lead = new Member(members[0].project, 'lead');
    for (const [index, member] of members.entries()) {
      member.edit((draft) =>
        addVariable(
          draft,
          variableNamed(draft.project, 'concept').statementType,
          'frame',
          'short text',
        ),
      );
      recode(member, index + 1, { frame: 'Jobs' });
      lead.merge(await mailed(member));
    }
    if (hasWorked) recode(lead, 1, { person: 'Speaker 1' });
    const late = members.find(
      ({ project }) => !lead.project.variables.has(variableNamed(project, 'frame').id),
    )!;
    late.edit((draft) => renameVariable(draft, variableNamed(draft.project, 'frame').id, 'angle'));
    lead.merge(await mailed(late));
    const reopened = new Member((await mailed(lead)).project);
    expect(wordsOf(reopened)).toMatchObject([
      { subject: 'Variable “frame”', options: [{ label: 'frame' }, { label: 'angle' }] },
    ]);
    choose(reopened, 'angle');
    late.merge(await mailed(reopened));
    expect([[1, 2].map((number) => answersOf(late.project, number).angle), late.conflicts]).toEqual(
      [['Jobs', 'Jobs'], []],
    );
  },
);

describe('a concept that two coders added stays one', () => {
  function added() {
    const members = twoCopies();
    const lead = new Member(members[0].project, 'lead');
    for (const [index, member] of members.entries())
      recode(member, index + 1, { concept: 'Flods' });
    return [lead, ...members];
  }
  const concepts = (project: Project) => [1, 2].map((number) => answersOf(project, number).concept);

  test.each([1, 2])('when coder %i renames it after the lead has merged both', async (index) => {
    const members = added();
    const [lead, a, b] = members;
    for (const member of [a, b]) lead.merge(await mailed(member));
    const saved = await mailed(lead);
    rename(members[index], 'Flods', 'Floods');
    const reply = await mailed(members[index]);
    lead.merge(reply);
    expect([concepts(lead.project), lead.conflicts]).toEqual([['Floods', 'Floods'], []]);
    expect(concepts(mergeCopies([reply, saved]))).toEqual(['Floods', 'Floods']);
  });

  test.each(['renames', 'merges'])(
    'when the lead %s it before the second reply comes',
    async (action) => {
      const [lead, a, b] = added();
      lead.merge(await mailed(a));
      const wanted = action === 'renames' ? 'Floods' : 'Build the dam';
      if (action === 'renames') rename(lead, 'Flods', wanted);
      else
        lead.edit((draft) =>
          mergeEntities(
            draft,
            [entityNamed(draft.project, 'Flods').id],
            entityNamed(draft.project, wanted).id,
          ),
        );
      const reply = await mailed(b);
      expect(planMerge(lead.project, reply, lead.coder.id).preview.recognised).toEqual([
        `“Flods” in the file is taken for “${wanted}”.`,
      ]);
      lead.merge(reply);
      b.merge(await mailed(lead));
      expect([concepts(b.project), b.conflicts]).toEqual([[wanted, wanted], []]);
    },
  );
});

describe('articles', () => {
  /** Invented. */
  const ARTICLE =
    'The council met on Monday to vote on the dam.\nThe Farmers spoke for it, and the Anglers against it.\nA second vote follows in May.';
  const add = (member: Member, fields: Partial<NewDocument> = {}) =>
    member.edit((draft) =>
      addDocument(draft, { title: 'Council vote', date: 86_400, text: ARTICLE, ...fields }),
    );

  test.each([
    ['the same way', {}],
    [
      'with other line ends and a source',
      { text: `\n${ARTICLE.replaceAll('\n', '\r\n')}`, source: 'Daily Post' },
    ],
  ])(
    'that two coders added %s are one document with both coders’ statements',
    async (_, fields) => {
      const [a, b] = twoCopies();
      const lead = new Member(a.project, 'lead');
      add(a);
      add(b, fields);
      code(a, 'The Farmers spoke for it', {}, 2);
      code(b, 'the Anglers against it', {}, 2);
      b.edit((draft) =>
        draft.add('memos', {
          coder: draft.coder,
          date: 0,
          text: 'Hm',
          document: documentNumbered(draft.project, 2).id,
        }),
      );
      lead.merge(await mailed(a));
      expect(planMerge(lead.project, await mailed(b), lead.coder.id).preview.recognised).toEqual([
        '“Council vote” was added in both copies, and is kept once.',
      ]);
      lead.merge(await mailed(b));
      // Work goes on in both copies, each of which has the document under its own id.
      code(b, 'A second vote', {}, 2);
      b.merge(await mailed(lead));
      lead.merge(await mailed(b));
      for (const { project, conflicts } of [lead, b]) {
        const { id } = documentNumbered(project, 2);
        expect([project.documents.size, conflicts, faultsOf(project)]).toEqual([2, [], []]);
        expect(project.statements.get(id)!.map((each) => quoteOf(project, each))).toEqual([
          'The Farmers spoke for it',
          'the Anglers against it',
          'A second vote',
        ]);
        expect([...project.memos.values()].map((memo) => memo.document)).toEqual([id]);
      }
    },
  );

  test('that the lead has twice, and hands out one after the other, stay two', async () => {
    const [lead, { coder }] = twoCopies();
    const files = [2, 3].map((number) => {
      add(lead);
      const documents = [documentNumbered(lead.project, number).id];
      const times = { created: 0, due: null, sent: null, returned: null, received: {} };
      lead.edit((draft) =>
        draft.add('assignments', {
          coder: coder.id,
          documents,
          common: [],
          brief: '',
          assistance: 'all',
          ...times,
        }),
      );
      return assignmentOf(lead.project, lead.coder.id, {
        coder: coder.id,
        documents,
        withOthersStatements: false,
      });
    });
    const receiver = new Member(files[0]);
    receiver.merge(await mailed({ project: files[1], name: 'second' }));
    expect(receiver.project.documents.size).toBe(2);
  });

  test('that two papers printed stay two', () => {
    const [a, b] = twoCopies();
    add(a, { source: 'Daily Post' });
    add(b, { source: 'Courier', title: 'Dam goes to the vote' });
    expect(meet(a, b).documents.size).toBe(3);
  });

  test('that are similar, and got the same row number and date on the desktop, stay two', async () => {
    const [a, b] = await Promise.all(
      ['May', 'June'].map(async (month) => {
        const sql = `INSERT INTO DOCUMENTS (Title, Text, Coder, Date) VALUES ('Vote in ${month}', '${ARTICLE.replace('May', month)}', 1, 86400);
          INSERT INTO STATEMENTS SELECT NULL, 1, max(ID), 0, 11, 1 FROM DOCUMENTS`;
        return new Member(await projectIn(await withSql(EVENTS, sql)), month);
      }),
    );
    const project = meet(a, b);
    expect([project.documents.size, statementCount(project), a.conflicts]).toEqual([42, 42, []]);
  });
});

test('a preview counts only changes that can be seen, and has each in words', () => {
  const [a, b] = twoCopies();
  const { id } = documentNumbered(a.project, 1);
  for (const member of [a, b]) recode(member, 1, { person: 'Speaker 1' });
  b.edit((draft) => setText(draft, id, `News. ${textOf(draft.project, id)}`));
  b.edit((draft) =>
    draft.update('statements', statementNumbered(draft.project, 1), { proposal: 'taken' }),
  );
  recode(b, 2, { agreement: true, concept: 'Fish' });
  const { preview } = planMerge(a.project, b, a.coder.id);
  expect(preview.statements).toMatchObject([
    { name: 'Coder B', added: [], changed: [2], deleted: [] },
  ]);
  expect(preview.changed.map(({ title }) => title)).toEqual(['Text “Dam debate”', 'Statement 2']);
  expect(preview.changed[1].quote).toBe('The Anglers reject the dam.');
  expect(preview.changed[1].fields).toEqual(
    expect.arrayContaining([
      { field: 'concept', from: 'Build the dam', to: 'Fish' },
      { field: 'agreement', from: 'no', to: 'yes' },
    ]),
  );
});

test('a reply of format 1 merges into a project that has moved on to format 2', async () => {
  const released = readFileSync(fixturePath('format-1.dna'));
  const lead = new Member(await projectIn(released), 'lead');
  const [kept, dropped] = allStatements(lead.project);
  lead.edit((draft) => addTeamRecords(draft, kept, dropped));
  lead.edit((draft) => deleteStatements(draft, [dropped]));
  const count = statementCount(lead.project);
  const reopened = new Member((await mailed(lead)).project);
  const reply = await withSql(
    released,
    `INSERT INTO STATEMENTS SELECT 99, StatementTypeId, DocumentId, 0, 3, Coder FROM STATEMENTS WHERE ID = ${kept.number}`,
  );
  reopened.merge({ project: await projectIn(reply), name: 'reply' });
  const { project } = reopened;
  expect([statementCount(project), faultsOf(project)]).toEqual([count + 1, []]);
  expect(statementNumbered(project, kept.number).proposal).toBe('changed');
  expect([project.memos.size, project.assignments.size, project.rounds.size]).toEqual([2, 1, 1]);
});
