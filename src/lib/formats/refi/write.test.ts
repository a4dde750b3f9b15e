import fc from 'fast-check';
import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { applyEdit } from '$lib/model/changes/apply-edit';
import { addDocument } from '$lib/model/edits/documents';
import { ensureEntity, setAttributeValue } from '$lib/model/edits/entities';
import { addStatement } from '$lib/model/edits/statements';
import { addAttribute, addVariable } from '$lib/model/edits/types';
import { newProject } from '$lib/model/new-project';
import { allStatements, type Project } from '$lib/model/project';
import { attributesOf, inNumberOrder, nameOf, textOf } from '$lib/model/queries';
import { loadDna } from '../../../../tests/support/dna';
import { fixturePath, hasShared, sharedPath } from '../../../../tests/support/paths';
import { smallProject, variableNamed } from '../../../../tests/support/projects';
import { zipOf } from '../../../../tests/support/documents';
import { imported } from '../../../../tests/support/imports';
import { statementRows } from '../tables/statement-rows';
import { openZip } from '../zip';
import { writeQdc } from './qdc';
import { readQdpx } from './read';
import { writeQdpx } from './write';

const hasXmllint = spawnSync('xmllint', ['--version']).status === 0;
const REAL = ['hearings-v3.dna', 'iraq-v2.dna', 'cannabis-v2.dna'];

/** All that a .qdpx keeps, without the ids. */
function contentOf(project: Project) {
  const statements = inNumberOrder(allStatements(project));
  const coder = (id: string) => project.coders.get(id)!.name;
  const variables = inNumberOrder(project.variables.values());
  const label = (id: string) => project.statementTypes.get(id)!.label;
  const byName = variables.toSorted((a, b) => (a.name < b.name ? -1 : 1));
  const coderColumn = new Set(byName.map(({ name }) => name)).size + 5;
  return {
    name: nameOf(project),
    statements: [...statementRows(project, statements, byName)].map((row) =>
      row.toSpliced(coderColumn, 1),
    ),
    kinds: statements.map((each) => [label(each.statementType), coder(each.coder)]),
    documents: inNumberOrder(project.documents.values()).map(({ id, stamp, ...fields }) => ({
      ...fields,
      coder: coder(fields.coder),
      text: textOf(project, id),
    })),
    variables: variables
      .map(({ statementType, name, dataType }) => [label(statementType), name, dataType].join())
      .sort(),
    entities: [...project.entities.values()]
      .map(({ variable, value, colour, parent, attributes }) =>
        JSON.stringify([
          project.variables.get(variable)!.name,
          value,
          colour,
          project.entities.get(parent ?? '')?.value,
          attributesOf(project, variable).map(({ id, name }) => [name, attributes[id]]),
        ]),
      )
      .sort(),
  };
}

async function expectRoundTrip(project: Project) {
  const back = await readQdpx(await writeQdpx(project));
  expect(back.repairs).toEqual([]);
  expect(contentOf(back.project)).toEqual(contentOf(project));
}

function awkwardProject(label: string, text: string, number: number) {
  const small = smallProject();
  const [concept, note] = [variableNamed(small, 'concept'), variableNamed(small, 'note')];
  return applyEdit(small, (draft) => {
    const { id } = addDocument(draft, {
      title: label,
      author: label,
      notes: label,
      date: number,
      text,
    });
    const scale = addVariable(draft, concept.statementType, 'scale', 'integer');
    const place = {
      document: id,
      start: text.length - [...text].at(-1)!.length,
      stop: text.length,
    };
    const answers = { [concept.id]: label, [scale.id]: number };
    for (let copy = 0; copy < 2; copy++)
      addStatement(draft, { ...place, statementType: concept.statementType, answers });
    addStatement(draft, {
      ...place,
      statementType: note.statementType,
      answers: { [note.id]: label },
    });
    const entity = ensureEntity(draft, concept.id, label);
    draft.update('entities', entity, {
      parent: ensureEntity(draft, concept.id, 'Unused parent').id,
    });
    setAttributeValue(draft, entity.id, addAttribute(draft, concept.id, 'Type: fine').id, label);
  });
}

test('an export reads back to the same statements, documents and codebook', async () => {
  for (const name of ['debate.dna', 'events.dna'])
    await expectRoundTrip(await loadDna(fixturePath(name)));
  await expectRoundTrip(newProject('Empty'));
});

test.skipIf(!hasShared)('real projects read back the same', async () => {
  for (const name of REAL) await expectRoundTrip(await loadDna(sharedPath(`real/${name}`)));
});

test('any label and text reads back the same', async () => {
  const unit = fc.constantFrom(
    'A "B"; C & <D>',
    '=1+1',
    '\ufeff',
    '\r\n',
    '\n',
    '\t',
    ' ',
    '👍🏽',
    ']]>',
    'جمعية',
    ': ',
    'yes',
  );
  const text = fc.string({ unit, minLength: 1, maxLength: 6 });
  await fc.assert(
    fc.asyncProperty(text, text, fc.integer(), (label, body, number) =>
      expectRoundTrip(awkwardProject(label, body, number)),
    ),
    { numRuns: 25 },
  );
});

test('positions are written in code points, and an export of release 0.1 is read in UTF-16 units', async () => {
  const project = awkwardProject('Emoji', '👍🏽 We agree', 0);
  const entries = openZip(await writeQdpx(project));
  const xml = new TextDecoder().decode(entries[0].read());
  expect(xml).toContain('startPosition="10" endPosition="11"');
  const old = xml
    .replace(/origin="[^"]*"/, 'origin="DNA Field"')
    .replaceAll('startPosition="10" endPosition="11"', 'startPosition="12" endPosition="13"');
  const files = Object.fromEntries(entries.map((entry) => [entry.name, entry.read()]));
  const back = await readQdpx(zipOf({ ...files, 'project.qde': old }));
  expect(contentOf(back.project)).toEqual(contentOf(project));
});

test('a codebook reads back with its groups, colours and attributes, and clears nothing', async () => {
  const project = awkwardProject('A "B"; C & <D>', 'text', 0);
  const codebook = { 'a.qdc': writeQdc(project) };
  const filled = (each: Project) =>
    contentOf(each).entities.map((entity) => entity.replace(/,\["Type: fine",null\]/, ''));
  expect(filled((await imported(codebook)).project)).toEqual(filled(project));
  const bare = '<CodeBook><Codes><Code name="A &quot;B&quot;; C &amp; &lt;D>"/></Codes></CodeBook>';
  expect(filled((await imported({ 'b.qdc': bare }, { into: project })).project)).toEqual(
    filled(project),
  );
});

test('another program’s codebook gives actors and concepts, with sets as groups', async () => {
  const { plan } = await imported({
    'a.qdc': `<CodeBook><Codes><Code guid="1" name="Actors"><Code guid="2" name="Farmers"/></Code>
      <Code guid="3" name="Stance"><Code guid="4" name="Pro"/></Code><Code guid="5" name="Dam"/></Codes>
      <Sets><Set name="Water"><MemberCode targetGUID="5"/></Set></Sets></CodeBook>`,
  });
  expect(plan.entities.map(({ variable, name, parent }) => [variable, name, parent])).toEqual([
    ['organization', 'Farmers', undefined],
    ['concept', 'Dam', 'Water'],
  ]);
});

test.skipIf(!hasShared || !hasXmllint)(
  'an export is valid by the REFI-QDA schema (needs xmllint and the schema)',
  async () => {
    const projects = [
      newProject('Empty'),
      awkwardProject('A "B"; C & <D>\u0007', 'text', -4),
      await loadDna(fixturePath('debate.dna')),
      await loadDna(sharedPath('real/cannabis-v2.dna')),
    ];
    for (const project of projects) {
      const input = openZip(await writeQdpx(project))[0].read();
      const { stderr } = spawnSync(
        'xmllint',
        ['--noout', '--schema', sharedPath('real/refi/Project.xsd'), '-'],
        { input },
      );
      expect(String(stderr)).toBe('- validates\n');
      const guids = new TextDecoder().decode(input).match(/ guid="[^"]*"/g)!;
      expect(new Set(guids).size).toBe(guids.length);
    }
  },
);
