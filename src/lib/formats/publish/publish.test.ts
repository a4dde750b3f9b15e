import { spawnSync } from 'node:child_process';
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { faultsOf } from '$lib/model/changes/rules';
import { setEntry } from '$lib/model/codebook/entries';
import { decide } from '$lib/model/double-coding/decisions';
import { codedPassages, finalCoding } from '$lib/model/double-coding/final-coding';
import { addDocument, deleteDocuments } from '$lib/model/edits/documents';
import { ensureEntity, mergeEntities, renameEntity } from '$lib/model/edits/entities';
import { setSetting } from '$lib/model/edits/settings';
import { addStatement, setAnswers } from '$lib/model/edits/statements';
import { derivedId } from '$lib/model/ids';
import { allStatements, itemsOf, type Project } from '$lib/model/project';
import { quoteOf, textOf } from '$lib/model/queries';
import { pick, seededRandom } from '$lib/model/random';
import { computeNetworks } from '$lib/network/compute';
import { parseOptions } from '$lib/network/options/parse-options';
import { loadDna } from '../../../../tests/support/dna';
import { fixturePath, hasShared, sharedPath } from '../../../../tests/support/paths';
import {
  answersFor,
  coderNamed,
  documentNumbered,
  entityNamed,
  smallProject,
  statementNumbered,
  variableNamed,
} from '../../../../tests/support/projects';
import { bytesOf, Member, projectIn } from '../../../../tests/support/teams/member';
import { code } from '../../../../tests/support/teams/pair';
import { publishedCopy, type PublishedCopy } from './publish';
import { TEXT_CHOICES } from './rewrite-text';

/** The ties of a network as sorted lines, with labels passed through `rename`. */
function tiesOf(project: Project, options: object, rename = (label: string) => label) {
  const result = computeNetworks(project, options);
  return Array.from({ length: result.length }, (_, slice) => {
    const { rows, columns, values } = result.network(slice);
    return rows.labels
      .flatMap((row, i) =>
        columns.labels.flatMap((column, j) => {
          const value = values[i * columns.labels.length + j];
          return value === 0 ? [] : `${rename(row)} / ${rename(column)}: ${value.toFixed(9)}`;
        }),
      )
      .sort();
  });
}

function expectSameNetwork(
  original: Project,
  copy: PublishedCopy,
  opened: Project,
  wanted: object,
) {
  const options = parseOptions(wanted);
  const labels = new Map(copy.key.map(({ name, pseudonym }) => [name, pseudonym]));
  const ties = tiesOf(original, options, (label) => labels.get(label) ?? label);
  expect(tiesOf(opened, copy.relabel(options))).toEqual(ties);
  return ties.flat().length;
}

/** An invented interview study, with the name Quillon wherever a name can hide. */
function study() {
  const lead = new Member(smallProject());
  const person = variableNamed(lead.project, 'person').id;
  lead.edit((draft) => {
    setSetting(draft, 'name', 'Talks with Quillon');
    const details = { author: 'Ysolde Quillon', source: 'Quillon', notes: 'Call Quillon again' };
    const text =
      'Uncoded opening. Ysolde Quillon: We need the dam. Uncoded middle. Zuzu doubts it. Y. Kwillon too.';
    addDocument(draft, { title: 'Interview with Quillon', date: 1_600_000_100, text, ...details });
    addDocument(draft, { title: 'Deleted Quillon', date: 0, text: 'Quillon' });
    draft.add('highlighters', { pattern: 'Qu[i]llon|Quillon', colour: '#000000' });
    draft.update('coders', coderNamed(lead.project, 'Coder A'), {
      password: 'SECRET'.padEnd(64, 'x'),
    });
  });
  const first = code(
    lead,
    'Quillon: We need the dam.',
    { person: 'Ysolde Quillon', organization: 'Quillon Farms', concept: 'Build the dam' },
    2,
  );
  code(
    lead,
    'Zuzu doubts it. Y. Kwillon',
    { person: 'Y. Kwillon', organization: 'Zuzu Farms', concept: 'Floods' },
    2,
  );
  lead.edit((draft) => {
    const { id } = entityNamed(lead.project, 'Ysolde Quillon');
    mergeEntities(draft, [entityNamed(lead.project, 'Y. Kwillon').id], id);
    setEntry(draft, id, { aliases: ['Zuzu', 'Y. Kwillon'], definition: 'Quillon runs a farm' });
    setEntry(draft, entityNamed(lead.project, 'Floods').id, { examples: ['Zuzu doubts it.'] });
    ensureEntity(draft, person, 'Unused Xanthe');
    deleteDocuments(draft, [documentNumbered(lead.project, 3).id]);
    const document = documentNumbered(lead.project, 2).id;
    const { statementType } = variableNamed(lead.project, 'note');
    const answers = answersFor(lead.project, { note: 'Quillon hesitates' });
    addStatement(draft, { document, statementType, start: 17, stop: 23, answers });
    const memo = { coder: draft.coder, date: 0, document, statement: first };
    draft.add('memos', { ...memo, text: 'SECRET memo' });
    draft.add('memos', { ...memo, text: 'SECRET question', unsure: true });
    const options = {
      excludeValues: { person: ['Ysolde Quillon', 'Former Xanthe'] },
      invertValues: true,
      excludeAuthors: ['Xanthe'],
    };
    draft.add('networks', {
      name: 'Only Quillon',
      options,
      positions: { 'Quillon Farms': [0, 0] },
    });
  });
  return lead.project;
}

test.each(TEXT_CHOICES)(
  'with texts “%s”, the bytes hold no name, memo, password or old id',
  async (texts) => {
    const original = study();
    const copy = publishedCopy(original, { texts, pseudonymize: ['person'] });
    const bytes = await bytesOf(copy.project);
    const content = new TextDecoder().decode(bytes);
    expect(content.match(/quillon|kwillon|ysolde|zuzu|xanthe|secret/gi)).toBeNull();
    const oldIds = [...itemsOf(original)].flatMap(({ kind, record }) =>
      kind === 'settings' ? [] : record.id,
    );
    const hash = derivedId(textOf(original, documentNumbered(original, 2).id));
    expect([...oldIds, hash].filter((id) => content.includes(id))).toEqual([]);

    const opened = await projectIn(bytes);
    expect([faultsOf(opened), opened.tombstones.size, opened.memos.size]).toEqual([[], 0, 0]);
    expect([content.includes('Uncoded'), content.includes('doubts it')]).toEqual([
      texts === 'all',
      texts !== 'none',
    ]);
    if (texts !== 'none')
      expect(quoteOf(opened, statementNumbered(opened, 3))).toBe('Person 1: We need the dam.');
    expect(copy.key).toEqual([
      { variable: 'person', name: 'Ysolde Quillon', pseudonym: 'Person 1' },
      { variable: 'person', name: 'Unused Xanthe', pseudonym: 'Person 2' },
      { variable: 'organization', name: 'Quillon Farms', pseudonym: 'Person 1 Farms' },
      { variable: 'organization', name: 'Zuzu Farms', pseudonym: 'Person 1 Farms (2)' },
    ]);
    const [saved] = original.networks.values();
    expect(expectSameNetwork(original, copy, opened, saved.options)).toBe(2);
    expect(tiesOf(opened, [...opened.networks.values()][0].options).flat()).toHaveLength(2);
  },
);

test('only the coded passages are left, with a mark for each gap', () => {
  const { project } = publishedCopy(study(), { texts: 'passages', pseudonymize: ['person'] });
  expect(textOf(project, documentNumbered(project, 2).id)).toBe(
    '[…]\n\nPerson 1: We need the dam.\n\n[…]\n\nPerson 1 doubts it. Person 1\n\n[…]',
  );
});

test('a name that the entity had before it was renamed is replaced too', () => {
  const lead = new Member(study());
  lead.edit((draft) =>
    renameEntity(draft, entityNamed(lead.project, 'Ysolde Quillon').id, 'Farmer'),
  );
  const { project } = publishedCopy(lead.project, { texts: 'all', pseudonymize: ['person'] });
  expect(textOf(project, documentNumbered(project, 2).id)).toContain('opening. Person 1: We');
});

test('a variable or a choice of texts that does not exist is refused', () => {
  expect(() => publishedCopy(study(), { texts: 'all', pseudonymize: ['persons'] })).toThrow(
    /no short-text variable “persons”.*person, organization/,
  );
  expect(() => publishedCopy(study(), { texts: 'some' as 'all', pseudonymize: [] })).toThrow(
    '“some”',
  );
});

test('every reference network of a desktop file is the same under the new labels', async () => {
  const original = await loadDna(fixturePath('debate.dna'));
  const copy = publishedCopy(original, {
    texts: 'passages',
    pseudonymize: ['person', 'organization'],
  });
  const bytes = await bytesOf(copy.project);
  const content = new TextDecoder().decode(bytes);
  const opened = await projectIn(bytes);
  const cases: { options: Record<string, unknown> }[] = JSON.parse(
    await readFile(fixturePath('debate.networks.json'), 'utf8'),
  );
  const ties = cases
    .filter(
      ({ options }) =>
        !options.variable1Document && !options.variable2Document && !options.timeWindow,
    )
    .map(({ options }) => expectSameNetwork(original, copy, opened, options));
  expect(ties.filter(Boolean).length).toBeGreaterThan(30);
  // The ids of a desktop file's entities are hashes of their names.
  const told = [...original.entities.values()].filter(
    ({ id, value }) =>
      content.includes(id) ||
      (copy.key.some(({ name }) => name === value) && content.includes(value)),
  );
  expect(told).toEqual([]);
});

test('double-coded and decided statements count the same, however names change the overlaps', async () => {
  const names = ['Bo', 'Maximiliane Featherstonehaugh-Oyelaran'];
  let padded = 0;
  for (let seed = 1; seed <= 12; seed++) {
    const random = seededRandom(seed);
    const lead = new Member(smallProject());
    const { statementType } = variableNamed(lead.project, 'concept');
    const text = Array.from({ length: 14 }, () =>
      pick([...names, 'backs', 'the dam'], random),
    ).join(' ');
    lead.edit((draft) => {
      const document = addDocument(draft, { title: 'Twice', date: 1_600_000_000, text }).id;
      for (let count = 0; count < 24; count++) {
        const start = Math.floor(random() * (text.length - 1));
        addStatement(draft, {
          document,
          statementType,
          start,
          stop: Math.min(text.length, start + 1 + Math.floor(random() * 40)),
          coder: coderNamed(lead.project, pick(['Coder A', 'Coder B'], random)).id,
          answers: answersFor(lead.project, { person: pick(names, random), concept: 'Floods' }),
        });
      }
    });
    const open = codedPassages(lead.project, statementType).filter(
      ({ status }) => status === 'open',
    );
    const own = {
      start: 0,
      stop: 5,
      answers: answersFor(lead.project, { person: 'Bo', concept: 'Fish' }),
    };
    for (const { codings } of open.filter(() => random() < 0.6))
      lead.edit((draft) =>
        decide(
          draft,
          codings.flat(),
          codings.flat().filter(() => random() < 0.5),
          random() < 0.3 ? own : undefined,
        ),
      );
    // A coder's later edit reopens a decision.
    const coder = new Member(lead.project, 'coder', coderNamed(lead.project, 'Coder A').id);
    for (const each of allStatements(coder.project).filter(
      (each) => each.coder === coder.coder.id && random() < 0.2,
    ))
      coder.edit((draft) =>
        setAnswers(draft, each, answersFor(coder.project, { concept: 'Fish' })),
      );

    for (const texts of TEXT_CHOICES) {
      const copy = publishedCopy(coder.project, { texts, pseudonymize: ['person'] });
      const opened = await projectIn(await bytesOf(copy.project));
      const counted = (project: Project) =>
        allStatements(finalCoding(project))
          .map(({ number }) => number)
          .sort();
      expect(counted(opened)).toEqual(counted(coder.project));
      for (const doubleCoding of ['keep', 'once'])
        expectSameNetwork(coder.project, copy, opened, { variable1: 'person', doubleCoding });
      if (textOf(opened, documentNumbered(opened, 2).id).includes('**')) padded++;
    }
  }
  expect(padded).toBeGreaterThan(0);
});

test.skipIf(!hasShared)('a published copy of a real project suits the desktop', async () => {
  const original = await loadDna(sharedPath('real/hearings-v3.dna'));
  const folder = await mkdtemp(join(tmpdir(), 'publish-'));
  for (const texts of TEXT_CHOICES) {
    const copy = publishedCopy(original, { texts, pseudonymize: ['person'] });
    const bytes = await bytesOf(copy.project);
    const path = join(folder, `${texts}.dna`);
    await writeFile(path, bytes);
    expect(
      String(spawnSync('python3', [sharedPath('tools/check-dna.py'), path]).stdout).trim(),
    ).toBe('ok');
    const content = new TextDecoder().decode(bytes);
    const surnames = copy.key.flatMap(({ variable, name }) =>
      variable === 'person' ? name.split(' ').slice(-1) : [],
    );
    expect(surnames.length).toBeGreaterThan(5);
    expect(surnames.filter((name) => new RegExp(`\\b${name}\\b`).test(content))).toEqual([]);
  }
  await rm(folder, { recursive: true });
});
