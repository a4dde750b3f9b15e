import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { citedQuote } from '$lib/model/citation';
import { applyEdit } from '$lib/model/changes/apply-edit';
import { setEntry } from '$lib/model/codebook/entries';
import { ensureEntity, moveEntities, renameEntity } from '$lib/model/edits/entities';
import { addMemo } from '$lib/model/memos';
import { allStatements } from '$lib/model/project';
import {
  entityNamed,
  smallProject,
  statementNumbered,
  variableNamed,
} from '../../../../tests/support/projects';
import { parseXml, textContent } from '../xml';
import { codebookReport } from './codebook';
import { passagesReport } from './passages';
import type { Report } from './report';
import { writeDocx } from './write-docx';
import { writeHtml } from './write-html';

const AWKWARD = 'A "B"; <script>C</script> & \u0001D';
const small = smallProject();
const first = statementNumbered(small, 1);
const [concept, agreement, person] = ['concept', 'agreement', 'person'].map(
  (name) => variableNamed(small, name).id,
);
const project = applyEdit(small, (draft) => {
  const dam = entityNamed(small, 'Build the dam').id;
  renameEntity(draft, entityNamed(small, 'Anglers').id, AWKWARD);
  setEntry(draft, dam, {
    definition: 'A call for the dam.',
    rules: 'Not reasons.',
    examples: ['نبني السد'],
  });
  moveEntities(draft, [dam], ensureEntity(draft, concept, 'Works').id);
  addMemo(draft, { document: first.document, statement: first.id }, 'Check this.');
  draft.update('documents', { id: first.document }, { source: 'The Courier' });
});
const passages = (groupBy: string[], withMemos = true) =>
  passagesReport(project, allStatements(project), { groupBy, withMemos, filter: [] });
const codebook = codebookReport(project, {
  variables: [concept],
  withMemos: true,
  isPartial: false,
});
const lines = ({ blocks }: Report) => blocks.map(({ kind, text }) => `${kind}: ${text}`);

test('a copied quote has its source and date', () => {
  expect(citedQuote(project, first)).toBe(
    '“The Farmers back the dam.” (Dam debate, The Courier, 2020-09-13)',
  );
});

test('passages are grouped by concept and stance, with sources and memos', () => {
  expect(lines(passages([concept, agreement]))).toEqual([
    'heading: Build the dam (2)',
    'text: A call for the dam.',
    'heading: For (1)',
    'quote: The Farmers back the dam.',
    'note: organization: Farmers\nDam debate, The Courier, 2020-09-13. Statement 1, coded by Coder A.',
    'note: Check this.',
    'heading: Against (1)',
    'quote: The Anglers reject the dam.',
    `note: organization: ${AWKWARD}\nDam debate, The Courier, 2020-09-13. Statement 2, coded by Coder B.`,
  ]);
  const byPerson = lines(passages([person], false));
  expect(byPerson[0]).toBe('heading: No person (2)');
  expect(byPerson).not.toContain('note: Check this.');
});

test('the codebook lists entities under their groups, with counts and definitions', () => {
  expect(lines(codebook)).toEqual([
    'heading: concept',
    'heading: Works',
    'note: 2 statements in this group',
    'heading: Build the dam',
    'note: 2 statements',
    'text: A call for the dam.',
    'text: Not reasons.',
    'quote: نبني السد',
  ]);
});

test('users’ text stays text in the Word file and on the page', async () => {
  const report = { ...codebook, blocks: [...codebook.blocks, ...passages([concept]).blocks] };
  const files = unzipSync(new Uint8Array(await (await writeDocx(report)).arrayBuffer()));
  const xml = strFromU8(files['word/document.xml']);
  expect(textContent(parseXml(xml))).toContain(AWKWARD.replace('\u0001', ' '));
  expect(xml).toContain('<w:pStyle w:val="Heading3"/>');
  expect(xml.match(/<w:bidi\/>/g)).toHaveLength(1);
  expect(writeHtml(report)).toContain('&lt;script&gt;C&lt;/script&gt; &amp;  D');
});
