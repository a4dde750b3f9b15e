import { colourOf, paletteColour, type Rgb } from '$lib/model/colours';
import { messageOf, UserError } from '$lib/model/errors';
import { newProject } from '$lib/model/new-project';
import type { Colour } from '$lib/model/records';
import { counted, excerpt } from '$lib/model/text/words';
import { readDate } from '../../text/dates';
import { childNamed, childrenNamed, parseXml, textContent, type XmlElement } from '../../xml';
import { EntityRows } from './entity-rows';
import { offsetShift } from './offset-shift';
import { coderRow } from './read-coders';
import type { Repairs } from './repairs';
import { emptyRows, type Key, type Row, type Rows } from '../rows';
import { toRows } from '../write/to-rows';

/** The rows of the first statement type in a new project, which is all that version 1 has. */
const [ADMIN, TYPE] = ['1', '1'];
const [PERSON, ORGANIZATION, CONCEPT, AGREEMENT] = ['1', '2', '3', '4'];
const SHORT_TEXTS = { person: PERSON, organization: ORGANIZATION, category: CONCEPT };

const field = (parent: XmlElement, name: string): string => textContent(childNamed(parent, name));
const listIn = (parent: XmlElement | undefined, list: string, item: string): XmlElement[] =>
  childrenNamed(childNamed(parent, list), item);

export function readXml(bytes: Uint8Array, repairs: Repairs): Rows {
  const root = parse(bytes);
  const { statementTypes, variables } = toRows(newProject('')).rows;
  const rows = { ...emptyRows(), statementTypes, variables };
  rows.coders.set(ADMIN, coderRow(Number(ADMIN), 'Admin', paletteColour(0)));
  const entities = new EntityRows(rows);
  entities.addStandardAttributes();

  const metadata = childNamed(root, 'metadata');
  readActors(metadata, 'person', entities);
  readActors(metadata, 'organization', entities);
  for (const term of listIn(metadata, 'regex', 'term')) {
    const pattern = field(term, 'pattern');
    rows.highlighters.set(pattern, { id: pattern, pattern, colour: colourIn(term) });
  }
  const statements = listIn(root, 'articles', 'article').flatMap((article) => {
    const document = readArticle(article, rows, repairs);
    const found = listIn(article, 'statements', 'statement').map((element) =>
      readStatement(element, document.id, entities, repairs),
    );
    correctOffsets(document.title, field(article, 'text'), found, repairs);
    return found;
  });
  number(statements, rows, repairs);
  return rows;
}

function parse(bytes: Uint8Array): XmlElement {
  try {
    return parseXml(bytes);
  } catch (error) {
    throw new UserError(`${messageOf(error)} Nothing was changed. Try another copy of the file.`);
  }
}

function colourIn(element: XmlElement): Colour {
  const channel = (name: string): number =>
    Math.min(255, Math.max(0, parseInt(field(element, name), 10) || 0));
  const rgb: Rgb = [channel('red'), channel('green'), channel('blue')];
  return colourOf(rgb);
}

function readActors(
  metadata: XmlElement | undefined,
  kind: 'person' | 'organization',
  entities: EntityRows,
): void {
  const colours = new Map(
    listIn(metadata, `${kind}Types`, 'type').map((type) => [field(type, 'label'), colourIn(type)]),
  );
  for (const actor of listIn(metadata, `${kind}s`, kind)) {
    const [name, type] = [field(actor, 'name'), field(actor, 'type')];
    if (name === '') continue;
    const variable = SHORT_TEXTS[kind];
    const entity =
      entities.named(variable, name) ?? entities.add(variable, name, colours.get(type));
    entities.setStandardAttributes(entity, [type, field(actor, 'alias'), field(actor, 'note')]);
  }
}

function readArticle(article: XmlElement, rows: Rows, repairs: Repairs): Row<'documents'> {
  const number = rows.documents.size + 1;
  const [id, title] = [String(number), field(article, 'title')];
  const date = readDate(field(article, 'date'), 'dmy');
  if (date === undefined) {
    repairs.add(
      'unusable dates',
      `The date of “${excerpt(title, 60)}” is “${excerpt(field(article, 'date'), 30)}”. It is read as 1 January 1970.`,
    );
  }
  const blanks = { author: '', source: '', section: '', type: '', notes: '' };
  const row = { id, number, coder: ADMIN, title, date: date ?? 0, ...blanks };
  rows.documents.set(id, row);
  rows.texts.set(id, { id, text: field(article, 'text') });
  return row;
}

function readStatement(
  element: XmlElement,
  document: Key,
  entities: EntityRows,
  repairs: Repairs,
): Row<'statements'> {
  const integer = (name: string): number => parseInt(field(element, name), 10) || 0;
  const values: Row<'statements'>['values'] = {};
  for (const [tag, variable] of Object.entries(SHORT_TEXTS)) {
    const name = field(element, tag);
    if (name)
      values[variable] = (entities.named(variable, name) ?? entities.add(variable, name)).id;
  }
  const agreement = field(element, 'agreement').trim().toLowerCase();
  if (['no', 'false', '0'].includes(agreement)) values[AGREEMENT] = false;
  else if (!['yes', 'true', '1'].includes(agreement)) {
    repairs.add(
      'missing values',
      `Statement ${integer('id')} has “${excerpt(agreement, 30)}” as its agreement. It is now yes.`,
    );
  }
  const span = { start: integer('start'), stop: integer('end') };
  const common = { document, statementType: TYPE, coder: ADMIN };
  return { id: '', number: integer('id'), ...common, ...span, values };
}

function correctOffsets(
  title: string,
  text: string,
  statements: Row<'statements'>[],
  repairs: Repairs,
): void {
  const shift = statements.length > 0 ? offsetShift(text, statements) : 0;
  if (shift === 0) return;
  for (const statement of statements) {
    statement.start -= shift;
    statement.stop -= shift;
  }
  repairs.add(
    'documents whose statements were moved',
    `The statements in “${excerpt(title, 60)}” began ${counted(shift, 'character')} too late and were moved back.`,
  );
}

/** Each keeps its number, unless that is taken or cannot be a row number. */
function number(statements: readonly Row<'statements'>[], rows: Rows, repairs: Repairs): void {
  let last = statements.reduce((highest, each) => Math.max(highest, each.number), 0);
  for (const statement of statements) {
    if (statement.number < 1 || rows.statements.has(String(statement.number))) {
      repairs.add(
        'statements with a new number',
        `The statement number ${statement.number} is repeated or below 1. That statement is now number ${++last}.`,
      );
      statement.number = last;
    }
    statement.id = String(statement.number);
    rows.statements.set(statement.id, statement);
  }
}
