import { expect } from '@playwright/test';
import { unzipSync } from 'fflate';
import { Parser } from 'htmlparser2';
import Papa from 'papaparse';
import { SaxesParser } from 'saxes';
import { exampleProject } from '../../src/lib/formats/example/example-project';
import { applyEdit } from '../../src/lib/model/changes/apply-edit';
import { addStatement, deleteStatements } from '../../src/lib/model/edits/statements';
import { addVariable } from '../../src/lib/model/edits/types';
import { allStatements, itemsOf, projectOf } from '../../src/lib/model/project';
import { FAMILY_SETTING } from '../../src/lib/model/queries';
import { DOCUMENT_TEXT_FIELDS, type Item } from '../../src/lib/model/records';

/** A formula that also breaks out of attributes, elements and comments. It leads nowhere. */
export const MARKUP = `=1+1"'>--></text><img injected src=x>]]>&`;
const TEXT_FIELDS = ['name', 'label', 'value', 'pattern', ...DOCUMENT_TEXT_FIELDS];

function withMarkup({ kind, record }: Item): Item {
  const changed: Record<string, unknown> = { ...record };
  if (kind === 'settings' && record.id === FAMILY_SETTING) return { kind, record };
  for (const field of TEXT_FIELDS)
    if (field in changed) changed[field] = `${MARKUP} ${changed[field]}`;
  if (kind === 'entities')
    changed.attributes = Object.fromEntries(
      Object.entries(record.attributes).map(([id, value]) => [id, `${MARKUP} ${value}`]),
    );
  // Of the same length, so that every statement stays in place and quotes it.
  if (kind === 'texts')
    changed.text = `${MARKUP} `.repeat(record.text.length).slice(0, record.text.length);
  return { kind, record: changed } as unknown as Item;
}

/** The example, with markup and a formula in every field that a user can fill. */
export function hostileProject() {
  const example = exampleProject();
  const [first, second] = allStatements(example);
  const full = applyEdit(example, (draft) => {
    const remark = addVariable(draft, first.statementType, 'remark', 'long text');
    addStatement(draft, { ...first, answers: { [remark.id]: MARKUP } });
    deleteStatements(draft, [second]);
    draft.add('highlighters', { pattern: 'x', colour: '#ffff00' });
    draft.add('networks', { name: 'Saved', options: {}, positions: {} });
  });
  return projectOf(Array.from(itemsOf(full), withMarkup));
}

/** Checks a downloaded file in the way that the program it is meant for would read it. */
export function expectInert(name: string, bytes: Uint8Array) {
  const text = Buffer.from(bytes).toString();
  const elements: string[] = [];
  const extension = name.split('.').at(-1)!;
  if (['zip', 'xlsx', 'qdpx'].includes(extension)) {
    for (const [inner, content] of Object.entries(unzipSync(bytes))) expectInert(inner, content);
  } else if (extension === 'csv') {
    const cells = Papa.parse<string[]>(text, { delimitersToGuess: [';', ','] }).data.flat();
    expect(
      cells.filter((cell) => /^[=+@-]/.test(cell) && Number.isNaN(Number(cell))),
      name,
    ).toEqual([]);
  } else if (extension === 'html') {
    new Parser({
      onopentag: (tag, attributes) => elements.push(tag, ...Object.keys(attributes)),
    }).end(text);
  } else if (extension === 'json') {
    JSON.parse(text);
  } else if (['xml', 'qde', 'qdc', 'svg', 'graphml', 'gexf'].includes(extension)) {
    const parser = new SaxesParser();
    parser.on('opentag', (tag) => elements.push(tag.name, ...Object.keys(tag.attributes)));
    parser.write(text).close();
  }
  // `f` holds a formula in a workbook.
  expect(
    elements.filter((each) => ['injected', 'img', 'script', 'f'].includes(each)),
    name,
  ).toEqual([]);
}
