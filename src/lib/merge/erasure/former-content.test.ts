import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import type { Edit } from '$lib/model/changes/draft';
import { listDeletions } from '$lib/model/changes/deletions';
import { faultsOf } from '$lib/model/changes/rules';
import { addCoder, removeCoder } from '$lib/model/edits/coders';
import { addDocument, deleteDocuments } from '$lib/model/edits/documents';
import {
  clearEntities,
  mergeEntities,
  renameEntity,
  setAttributeValue,
} from '$lib/model/edits/entities';
import { restoreStatements } from '$lib/model/edits/restore';
import { setSetting } from '$lib/model/edits/settings';
import { deleteStatements, setAnswers } from '$lib/model/edits/statements';
import { setText } from '$lib/model/edits/texts';
import { addAttribute, addVariable, deleteAttribute, deleteVariable } from '$lib/model/edits/types';
import { derivedId } from '$lib/model/ids';
import { allStatements, itemsOf, type Project } from '$lib/model/project';
import { quoteOf, statementCount, textOf } from '$lib/model/queries';
import { fixturePath } from '../../../../tests/support/paths';
import {
  documentNumbered,
  entityNamed,
  smallProject,
  statementNumbered,
  variableNamed,
} from '../../../../tests/support/projects';
import {
  bytesOf,
  contentOf,
  foundIn,
  mailed,
  Member,
  projectIn,
} from '../../../../tests/support/teams/member';
import {
  answersOf,
  choose,
  code,
  recode,
  twoCopies,
  wordsOf,
} from '../../../../tests/support/teams/pair';
import { erasableIn } from './erase';
import { conflictsWithOtherVersions, withoutOtherVersions } from './former-content';
import { mergeFiles } from '../merge-files';

/** Invented. */
const SECRET = 'Realname';
const inFile = async (project: Project) => foundIn(await bytesOf(project), SECRET).length > 0;
const onDevice = ({ project }: Member) => JSON.stringify([...itemsOf(project)]).includes(SECRET);
const secret = ({ project }: { project: Project }) => entityNamed(project, SECRET);
const first = ({ project }: { project: Project }) => statementNumbered(project, 1);
const named = (lead: Member) => recode(lead, 1, { person: SECRET });
const edited = (edit: Edit) => (lead: Member) => void lead.edit(edit);
const withNetwork = (lead: Member) => {
  named(lead);
  const options = { excludeValues: { person: [SECRET] }, invertValues: true };
  const positions = { [`person:${SECRET}`]: [1, 2], 'organization:Farmers': [3, 4] };
  lead.edit((draft) => draft.add('networks', { name: 'Actors', options, positions }));
};

describe.each<[string, (lead: Member) => void, Edit]>([
  ['replaced by a pseudonym', named, (draft) => renameEntity(draft, secret(draft).id, 'P1')],
  [
    'merged away',
    (lead) => [named(lead), recode(lead, 2, { person: 'P1' })],
    (draft) => mergeEntities(draft, [secret(draft).id], entityNamed(draft.project, 'P1').id),
  ],
  [
    'cleared from its statements',
    named,
    (draft) => clearEntities(draft, secret(draft).variable, [secret(draft).id]),
  ],
  [
    'in the title and text of a deleted document',
    edited((draft) =>
      addDocument(draft, {
        title: `With ${SECRET}`,
        date: 0,
        author: SECRET,
        text: `${SECRET} spoke.`,
      }),
    ),
    (draft) => deleteDocuments(draft, [documentNumbered(draft.project, 2).id]),
  ],
  [
    'in the long text of a deleted statement',
    edited((draft) =>
      setAnswers(draft, first(draft), {
        [addVariable(draft, first(draft).statementType, 'remark', 'long text').id]: SECRET,
      }),
    ),
    (draft) => deleteStatements(draft, [first(draft)]),
  ],
  [
    'in a deleted variable',
    edited((draft) =>
      setAnswers(draft, first(draft), {
        [addVariable(draft, first(draft).statementType, 'remark', 'long text').id]: SECRET,
      }),
    ),
    (draft) => deleteVariable(draft, variableNamed(draft.project, 'remark').id),
  ],
  [
    'in a deleted attribute',
    edited((draft) => {
      const { id, variable } = entityNamed(draft.project, 'Farmers');
      setAttributeValue(draft, id, addAttribute(draft, variable, 'Contact').id, SECRET);
    }),
    (draft) =>
      deleteAttribute(draft, draft.all('attributes').find(({ name }) => name === 'Contact')!.id),
  ],
  [
    'in a deleted memo',
    edited((draft) => draft.add('memos', { coder: draft.coder, date: 0, text: SECRET })),
    (draft) => draft.remove('memos', draft.all('memos')[0]),
  ],
  [
    'of a removed coder',
    edited((draft) => addCoder(draft, SECRET)),
    (draft) => removeCoder(draft, draft.all('coders').at(-1)!.id),
  ],
  [
    'replaced, and known to a saved network',
    withNetwork,
    (draft) => renameEntity(draft, secret(draft).id, 'P1'),
  ],
  [
    'replaced after two coders had added it',
    (lead) => {
      const other = new Member(lead.project);
      named(lead);
      recode(other, 2, { person: SECRET });
      lead.merge(other);
    },
    (draft) => renameEntity(draft, secret(draft).id, 'P1'),
  ],
])('a name %s', (_, prepare, remove) => {
  test('is in no file, and erasing takes it off the device for good', async () => {
    const lead = new Member(smallProject(), 'lead');
    prepare(lead);
    expect(await inFile(lead.project)).toBe(true);
    const old = await mailed(lead);
    lead.edit(remove);
    expect(await inFile(lead.project)).toBe(false);

    // The file changes nothing here, and brings the change to a copy that still has the name.
    const [shown, file] = [contentOf(lead.project), await mailed(lead)];
    lead.merge(file);
    expect(contentOf(lead.project)).toEqual(shown);
    const coder = new Member(old.project);
    coder.merge(file);
    expect(contentOf(coder.project)).toEqual(shown);
    expect(await inFile(coder.project)).toBe(false);

    lead.erase();
    expect(onDevice(lead)).toBe(false);
    lead.merge(old);
    expect([onDevice(lead), faultsOf(lead.project), lead.conflicts]).toEqual([false, [], []]);
    expect(contentOf(lead.project)).toEqual(contentOf(file.project));
  });
});

test('a name that a desktop file gave is in no file once it is replaced', async () => {
  const lead = new Member(await projectIn(readFileSync(fixturePath('events.dna'))));
  const { id } = entityNamed(lead.project, 'Speaker 1');
  lead.edit((draft) => renameEntity(draft, id, 'P1'));
  expect(foundIn(await bytesOf(lead.project), '"Speaker 1"', '"Speaker 2"')).toEqual([
    '"Speaker 2"',
  ]);
});

test('a file has no hash against which a name that was cut from a text could be guessed', async () => {
  const lead = new Member(smallProject(), 'lead');
  const { id } = documentNumbered(lead.project, 1);
  const plain = textOf(lead.project, id);
  lead.edit((draft) => setText(draft, id, `${SECRET}: ${plain}`));
  code(lead, 'back the dam');
  const coder = new Member((await mailed(lead)).project);
  lead.edit((draft) => setText(draft, id, `P1: ${plain}`));
  const hashes = [`${SECRET}: ${plain}`, `P1: ${plain}`].map((text) => derivedId(text));
  expect(foundIn(await bytesOf(lead.project), ...hashes)).toEqual([hashes[1]]);

  // What was coded on the former text still finds its passage, with only files to go by.
  code(coder, 'reject the dam');
  const { project } = mergeFiles([await mailed(lead), await mailed(coder)]);
  expect(allStatements(project).map((each) => quoteOf(project, each))).toEqual([
    'The Farmers back the dam.',
    'back the dam',
    'The Anglers reject the dam.',
    'reject the dam',
  ]);
  expect(foundIn(await bytesOf(project), ...hashes)).toEqual([hashes[1]]);
});

test('a saved network keeps what is current, and still filters', async () => {
  const lead = new Member(smallProject());
  withNetwork(lead);
  lead.edit((draft) => renameEntity(draft, secret(draft).id, 'P1'));
  expect([...(await mailed(lead)).project.networks.values()]).toMatchObject([
    {
      options: { excludeValues: { person: ['(removed)'] } },
      positions: { 'organization:Farmers': [3, 4] },
    },
  ]);
});

test('words that were cut while a conflict is open travel only if asked for', async () => {
  const [a, b] = twoCopies();
  const { id } = documentNumbered(a.project, 1);
  const text = textOf(a.project, id);
  a.edit((draft) => setText(draft, id, `${text} Said by ${SECRET}.`));
  b.edit((draft) => setText(draft, id, `${text} Said by a farmer.`));
  a.merge(b);
  // Which version shows depends on the replicas' ids, so the other is looked for.
  const hidden = textOf(a.project, id).includes(SECRET) ? 'a farmer' : SECRET;
  expect(conflictsWithOtherVersions(a.project).map(({ path }) => path)).toEqual(['text']);
  expect(foundIn(await bytesOf(a.project), hidden)).toEqual([hidden]);
  const bytes = await bytesOf(withoutOtherVersions(a.project));
  expect(foundIn(bytes, hidden)).toEqual([]);

  const reader = new Member(await projectIn(bytes));
  expect(reader.conflicts).toEqual([]);
  a.merge(reader);
  expect(a.conflicts).toHaveLength(1);
});

test('an edit by someone who was not sent a conflict’s other version does not settle it', async () => {
  const [a, b] = twoCopies();
  const ref = documentNumbered(a.project, 1);
  a.edit((draft) => draft.update('documents', ref, { title: 'Title A' }));
  b.edit((draft) => draft.update('documents', ref, { title: 'Title B' }));
  a.merge(b);
  const hidden = wordsOf(a)[0].options[1].label;
  const bytes = await bytesOf(withoutOtherVersions(a.project));
  expect(foundIn(bytes, hidden)).toEqual([]);
  const reader = new Member(await projectIn(bytes));
  reader.edit((draft) => draft.update('documents', ref, { title: 'Title C' }));
  expect(reader.conflicts).toEqual([]);
  a.merge(await mailed(reader));
  expect(
    wordsOf(a)[0]
      .options.map(({ label }) => label)
      .sort(),
  ).toEqual([hidden, 'Title C']);
});

test('a deletion that came without content still gives way to work that it did not know of', async () => {
  const [lead, b] = twoCopies();
  const { id } = documentNumbered(lead.project, 1);
  lead.edit((draft) => draft.update('documents', { id }, { title: 'Last title' }));
  lead.edit((draft) => deleteDocuments(draft, [id]));
  code(b, 'the dam');
  b.merge(await mailed(lead));
  expect([statementCount(b.project), b.project.documents.get(id)?.title]).toEqual([
    3,
    'Dam debate',
  ]);
  choose(b, 'Keep it');
  lead.merge(await mailed(b));
  b.merge(await mailed(lead));
  expect([lead.project.documents.get(id)?.title, lead.conflicts]).toEqual(['Last title', []]);
  expect(contentOf(b.project)).toEqual(contentOf(lead.project));
  expect(answersOf(lead.project, 1).organization).toBe('Farmers');
});

test('a statement that was passed to a coder goes with them, also where that is not known', async () => {
  const lead = new Member(smallProject());
  const other = new Member(lead.project);
  lead.edit((draft) =>
    draft.update('statements', first(draft), { coder: addCoder(draft, 'Coder C').id }),
  );
  lead.edit((draft) => removeCoder(draft, draft.all('coders').at(-1)!.id));
  other.merge(await mailed(lead));
  expect([statementCount(other.project), statementCount(lead.project)]).toEqual([1, 1]);
});

test('erasing takes memos on deleted work, and what is erased is not offered or restored', () => {
  const lead = new Member(smallProject());
  const statement = first(lead);
  lead.edit((draft) => {
    draft.add('memos', {
      coder: draft.coder,
      date: 0,
      text: SECRET,
      document: statement.document,
      statement: statement.id,
    });
    setSetting(draft, 'note', SECRET);
  });
  lead.edit((draft) => [
    deleteStatements(draft, [statement]),
    draft.remove('settings', { id: 'note' }),
  ]);
  expect(erasableIn(lead.project)).toEqual({
    deleted: { statements: 1, settings: 1 },
    memos: 1,
    conflicts: 0,
  });
  expect(listDeletions(lead.project)).toHaveLength(1);
  lead.erase();
  expect([onDevice(lead), listDeletions(lead.project)]).toEqual([false, []]);
  expect(() => lead.edit((draft) => restoreStatements(draft, [statement]))).toThrow(
    'not in this copy',
  );
  lead.edit((draft) => setSetting(draft, 'note', 'again'));
  expect(lead.project.settings.get('note')?.value).toBe('again');
});
