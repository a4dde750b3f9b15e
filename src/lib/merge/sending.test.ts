import { expect, test } from 'vitest';
import { makeFile } from '$lib/formats/outgoing-file';
import { readProjectFile } from '$lib/formats/project-file';
import { setPermissions } from '$lib/model/edits/coders';
import { addDocument, deleteDocuments } from '$lib/model/edits/documents';
import { setSetting } from '$lib/model/edits/settings';
import { addStatement, deleteStatements } from '$lib/model/edits/statements';
import { setText } from '$lib/model/edits/texts';
import { allStatements, type Project } from '$lib/model/project';
import { quoteOf, statementCount, textOf } from '$lib/model/queries';
import {
  answersFor,
  coderNamed,
  documentNumbered,
  smallProject,
  variableNamed,
} from '../../../tests/support/projects';
import { bytesOf, Member, projectIn } from '../../../tests/support/teams/member';
import { code, statementOf } from '../../../tests/support/teams/pair';
import { conflictsWithOtherVersions } from './erasure/former-content';
import { assignmentOf, replyOf } from './sending';

const textIn = async (project: Project) => new TextDecoder().decode(await bytesOf(project));

/** A lead with things to keep back, all marked SECRET, and Coder A with the first document. */
async function handedOut() {
  const lead = new Member(smallProject());
  const first = documentNumbered(lead.project, 1).id;
  const { statementType } = variableNamed(lead.project, 'note');
  lead.edit((draft) => {
    for (const kept of ['kept', 'deleted']) {
      addDocument(draft, { title: `SECRET ${kept}`, date: 0, text: 'SECRET text' });
      const answers = answersFor(lead.project, { note: `SECRET ${kept} note` });
      addStatement(draft, { document: first, statementType, start: 0, stop: 3, answers });
    }
    draft.add('networks', { name: 'SECRET network', options: {}, positions: {} });
    setText(draft, first, `${textOf(lead.project, first)} SECRET name.`);
  });
  lead.edit((draft) => {
    deleteDocuments(draft, [documentNumbered(lead.project, 3).id]);
    deleteStatements(draft, [statementOf(lead.project, 4)]);
    setText(draft, first, textOf(lead.project, first).replace(' SECRET name.', ''));
  });
  const { id } = coderNamed(lead.project, 'Coder A');
  const wanted = { coder: id, documents: [first], withOthersStatements: false };
  const sent = assignmentOf(lead.project, lead.coder.id, wanted);
  return {
    lead,
    wanted,
    sent,
    coder: new Member(await projectIn(await bytesOf(sent)), 'reply', id),
  };
}

test('what an assignment leaves out cannot be recovered from its bytes', async () => {
  const { lead, sent } = await handedOut();
  const bytes = await textIn(sent);
  expect(await textIn(lead.project)).toContain('SECRET');
  expect(bytes).not.toContain('SECRET');
  expect(bytes).not.toContain(statementOf(lead.project, 2).id);
  expect(allStatements(sent).map(({ number }) => number)).toEqual([1]);
});

test('what an assignment leaves out is not read as deleted, and keeps its row numbers', async () => {
  const { lead, coder } = await handedOut();
  const before = allStatements(lead.project);
  code(coder, 'Anglers');
  lead.merge(coder);
  expect(allStatements(lead.project)).toEqual(expect.arrayContaining(before));
  expect([
    statementCount(lead.project),
    lead.project.documents.size,
    lead.project.networks.size,
  ]).toEqual([4, 2, 1]);
});

test('a blind coder hands out and sends only what they may view', async () => {
  const { lead, wanted } = await handedOut();
  const blind = coderNamed(lead.project, 'Coder B').id;
  lead.edit((draft) => setPermissions(draft, blind, { viewOthersStatements: false }));
  const assignment = assignmentOf(lead.project, blind, { ...wanted, withOthersStatements: true });
  for (const sent of [assignment, replyOf(lead.project, blind, true)]) {
    expect(allStatements(sent).map(({ coder }) => coder)).toEqual([blind]);
    expect(await textIn(sent)).not.toMatch(/SECRET \w+ note/);
  }
});

test('a reply without texts merges, also where the lead has edited the text since', async () => {
  const lead = new Member(smallProject());
  const coder = new Member(lead.project, 'reply', coderNamed(lead.project, 'Coder A').id);
  const added = code(coder, 'Anglers');
  coder.edit((draft) =>
    addDocument(draft, { title: 'Mine', date: 0, text: 'Found in the field.' }),
  );
  const { id } = documentNumbered(lead.project, 1);
  lead.edit((draft) => setText(draft, id, `Headline. ${textOf(lead.project, id)}`));
  const bytes = await bytesOf(replyOf(coder.project, coder.coder.id, false));
  expect(new TextDecoder().decode(bytes)).not.toContain('back the dam');
  await expect(readProjectFile(bytes)).rejects.toThrow(/text/);

  const reply = { project: await projectIn(bytes), name: 'reply' };
  lead.merge(reply);
  expect(quoteOf(lead.project, statementOf(lead.project, added))).toBe('Anglers');
  expect(textOf(lead.project, documentNumbered(lead.project, 2).id)).toBe('Found in the field.');

  const wanted = { coder: coder.coder.id, documents: [], withOthersStatements: false };
  const stranger = new Member(assignmentOf(lead.project, undefined, wanted));
  expect(() => stranger.merge(reply)).toThrow('leaves out the text of 1 document');
});

test('cut a passage while a conflict on that text is open, then send: the cut words stay here unless asked', async () => {
  // Of two versions, the one whose author has the lower id shows. The cut is made under that name.
  const base = smallProject();
  const [cutter, corrector] = ['Coder A', 'Coder B']
    .map((name) => coderNamed(base, name).id)
    .sort();
  const lead = new Member(base, 'lead', cutter);
  const { id } = documentNumbered(lead.project, 1);
  const text = textOf(lead.project, id);
  lead.edit((draft) => setText(draft, id, `${text} SECRET words.`));
  const coder = new Member(lead.project, 'reply', corrector);
  coder.edit((draft) => setText(draft, id, `${text} SECRET words, corrected.`));
  lead.edit((draft) => setText(draft, id, text));
  lead.merge(coder);
  expect(textOf(lead.project, id)).toBe(text);
  expect(conflictsWithOtherVersions(lead.project)).toHaveLength(1);

  const wanted = { coder: coder.coder.id, documents: [id], withOthersStatements: false };
  for (const contents of [
    { kind: 'reply', withTexts: true },
    { kind: 'assignment', ...wanted },
  ] as const) {
    for (const withOtherVersions of [false, true]) {
      const request = { contents, withOtherVersions, zip: false, stamp: '' };
      const { bytes } = await makeFile(lead.project, lead.coder.id, request);
      expect(new TextDecoder().decode(bytes).includes('SECRET')).toBe(withOtherVersions);
    }
  }
});

test('a file’s name has the project, the coder and the date, however long the first is', async () => {
  const { lead, wanted } = await handedOut();
  const order = {
    contents: { kind: 'assignment', ...wanted },
    zip: false,
    stamp: '2020-09-13 12.26.40',
  } as const;
  expect((await makeFile(lead.project, lead.coder.id, order)).name).toBe(
    'Small - for Coder A - 2020-09-13 12.26.40.dna',
  );
  lead.edit((draft) => setSetting(draft, 'name', '环境/'.repeat(90)));
  const reply = { ...order, zip: true, contents: { kind: 'reply', withTexts: true } } as const;
  expect((await makeFile(lead.project, wanted.coder, reply)).name).toMatch(
    /^环境-.* - from Coder A - 2020-09-13 12\.26\.40\.zip$/,
  );
});
