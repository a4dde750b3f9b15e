import { paletteColour } from '$lib/model/colours';
import { ADMIN_NUMBER } from '$lib/model/queries';
import { formatAnswer } from '$lib/model/values';
import { excerpt } from '$lib/model/text/words';
import { coderRow } from './read-coders';
import type { Repairs } from './repairs';
import { holdsEntities, isRowNumber, type Key, type Row, type Rows } from '../rows';

const ADMIN = String(ADMIN_NUMBER);

/** Makes the rows keep a project's rules. `isAbsent` tells the documents whose true text is not at hand. */
export function mend(rows: Rows, repairs: Repairs, isAbsent: (document: Key) => boolean): void {
  mendCoder(rows, ADMIN, repairs);
  for (const document of rows.documents.values())
    document.coder = mendCoder(rows, document.coder, repairs);
  mendVariables(rows, repairs);
  mendParents(rows, repairs);
  for (const statement of rows.statements.values()) {
    const text = rows.texts.get(statement.document)?.text;
    if (text !== undefined && (text !== '' || isAbsent(statement.document))) {
      statement.coder = mendCoder(rows, statement.coder, repairs);
      mendType(rows, statement.statementType, repairs);
      if (!isAbsent(statement.document)) mendSpan(statement, text.length, repairs);
    } else {
      rows.statements.delete(statement.id);
      repairs.add(
        'statements without a document',
        `Statement ${statement.number} (${describe(rows, statement)}) is left out: its document ${statement.document} ${text === undefined ? 'is missing' : 'has no text'}.`,
      );
    }
  }
}

function describe(rows: Rows, { values }: Row<'statements'>): string {
  const answers = Object.entries(values).map(([key, value]) => {
    const variable = rows.variables.get(key);
    const answer = holdsEntities(variable) ? rows.entities.get(String(value))?.value : value;
    return `${variable?.name}: ${excerpt(formatAnswer(answer ?? ''), 190)}`;
  });
  return answers.join('; ') || 'no values';
}

function mendCoder(rows: Rows, key: Key, repairs: Repairs): Key {
  if (rows.coders.has(key)) return key;
  if (!isRowNumber(key)) {
    repairs.add('rows without a coder', 'Work without a coder was given to the administrator.');
    return ADMIN;
  }
  const number = Number(key);
  const name = key === ADMIN ? 'Admin' : `Missing coder ${key}`;
  rows.coders.set(key, coderRow(number, name, paletteColour(number - 1)));
  repairs.add('missing coders', `Coder ${key} was missing and was created as “${name}”.`);
  return key;
}

function mendType(rows: Rows, key: Key, repairs: Repairs): void {
  if (rows.statementTypes.has(key)) return;
  const taken = [...rows.statementTypes.values()].map(({ number }) => number);
  const number = isRowNumber(key) ? Number(key) : Math.max(1000, ...taken) + 1;
  const label = `Missing type ${key}`.trim();
  rows.statementTypes.set(key, { id: key, number, label, colour: paletteColour(number) });
  repairs.add('missing types', `Statement type ${key} was missing and was created as “${label}”.`);
}

function mendVariables(rows: Rows, repairs: Repairs): void {
  const names = new Set<string>();
  for (const variable of rows.variables.values()) {
    mendType(rows, variable.statementType, repairs);
    while (names.has(`${variable.statementType}:${variable.name}`)) {
      const name = `${variable.name} ${variable.number}`;
      repairs.add('repeated names', `A second variable “${variable.name}” is now “${name}”.`);
      variable.name = name;
    }
    names.add(`${variable.statementType}:${variable.name}`);
  }
}

function mendParents(rows: Rows, repairs: Repairs): void {
  for (const entity of rows.entities.values()) {
    if (entity.parent === null) continue;
    const ancestors = new Set<Key>();
    let key: Key | null | undefined = entity.parent;
    for (; key && !ancestors.has(key); key = rows.entities.get(key)?.parent) ancestors.add(key);
    if (rows.entities.has(entity.parent) && !ancestors.has(entity.id)) continue;
    entity.parent = null;
    repairs.add(
      'unusable parents',
      `The parent of “${excerpt(entity.value, 60)}” is missing or leads back to it. It now has none.`,
    );
  }
}

function mendSpan(statement: Row<'statements'>, length: number, repairs: Repairs): void {
  const { start, stop } = statement;
  if (0 <= start && start < stop && stop <= length) return;
  statement.start = Math.max(0, Math.min(start, stop, length - 1));
  statement.stop = Math.min(length, Math.max(start, stop, statement.start + 1));
  repairs.add(
    'passages that were adjusted',
    `Statement ${statement.number} ran from ${start} to ${stop} in a text of ${length} characters. It now runs from ${statement.start} to ${statement.stop}.`,
  );
}
