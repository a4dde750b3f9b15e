import type { Draft } from '$lib/model/changes/draft';
import { ensureEntity, setAttributeValue } from '$lib/model/edits/entities';
import { addAttribute } from '$lib/model/edits/types';
import type { Project } from '$lib/model/project';
import { attributesOf, inNumberOrder } from '$lib/model/queries';
import type { Colour, Entity, Id } from '$lib/model/records';
import { excerpt } from '$lib/model/text/words';
import { isBlank, type Table } from '../../tables/table';
import { readColour } from './cell-values';
import { CodebookLookup } from './codebook-lookup';
import { nameKey } from './column-words';
import { cellReader, columnNames, usableRows, type Mapping, type RowProblem } from './mapping';

export interface EntityRow {
  /** By label and name, because the import may have to add them. */
  readonly statementType: string;
  readonly variable: string;
  readonly name: string;
  /** Undefined leaves the entity's own as it is. */
  readonly colour: Colour | undefined;
  readonly parent: string | undefined;
  readonly attributes: readonly (readonly [name: string, value: string])[];
}

export function readEntities(
  table: Table,
  mapping: Mapping,
  project: Project,
): { entities: EntityRow[]; problems: RowProblem[] } {
  const cell = cellReader(mapping);
  const names = columnNames(table, mapping.header);
  const variables = inNumberOrder(project.variables.values());
  const usual = project.variables.get(mapping.variable ?? '');
  const codebook = new CodebookLookup(project);
  const [rows, problems] = usableRows(table, mapping);
  const entities: EntityRow[] = [];
  const counts = (value: string | undefined): boolean => !table.isPartial || !isBlank(value);
  for (const row of rows) {
    const variable = cell(row, 'variable').trim() || (usual?.name ?? '');
    const sameName = [usual, ...variables].find(
      (each) => each && nameKey(each.name) === nameKey(variable),
    );
    const statementType =
      cell(row, 'statement-type').trim() ||
      codebook.labelOf(sameName?.statementType ?? mapping.statementType);
    const known = codebook.variable(statementType, variable);
    const name = codebook.entityName(known, cell(row, 'name'));
    const shade = cell(row, 'colour').trim();
    const colour = readColour(shade);
    const refuse = (cause: string): unknown => problems.push({ row: row.number, cause });
    if (name === '') refuse('It has no name.');
    else if (variable === '') refuse('It names no variable.');
    else if (known && known.dataType !== 'short text')
      refuse(`“${variable}” is no short text, so it has no entities.`);
    else if (shade && !colour)
      refuse(`“${excerpt(shade, 30)}” is not a colour. Write it as #0072b2.`);
    else {
      entities.push({
        statementType,
        variable,
        name,
        colour,
        parent:
          mapping.roles.includes('parent') && counts(cell(row, 'parent'))
            ? codebook.entityName(known, cell(row, 'parent'))
            : undefined,
        attributes: mapping.roles.flatMap((role, at) =>
          role === 'attribute' && counts(row.cells[at])
            ? [[names[at], row.cells[at] ?? ''] as const]
            : [],
        ),
      });
    }
  }
  return { entities, problems };
}

/** Adds the entities that are new, and gives the others the table's values. */
export function storeEntities(
  draft: Draft,
  codebook: CodebookLookup,
  rows: readonly EntityRow[],
): void {
  const attributes = new Map<Id, Map<string, Id>>();
  const attributesFor = (variable: Id): Map<string, Id> => {
    const all = { attributes: new Map(draft.all('attributes').map((each) => [each.id, each])) };
    const known = new Map(attributesOf(all, variable).map(({ name, id }) => [nameKey(name), id]));
    attributes.set(variable, known);
    return known;
  };
  for (const row of rows) {
    const { id: variable } = codebook.ensureVariable(
      draft,
      row.statementType,
      row.variable,
      'short text',
    );
    const entity = ensureEntity(draft, variable, row.name);
    draft.update('entities', entity, {
      colour: row.colour ?? entity.colour,
      parent: parentOf(draft, entity, row.parent),
    });
    const known = attributes.get(variable) ?? attributesFor(variable);
    for (const [name, cell] of row.attributes) {
      const value = cell.trim();
      // A table of several variables has columns that only some of them use.
      if (value !== '' && !known.has(nameKey(name)))
        known.set(nameKey(name), addAttribute(draft, variable, name).id);
      const attribute = known.get(nameKey(name));
      if (attribute && entity.attributes[attribute] !== cell)
        setAttributeValue(draft, entity.id, attribute, value);
    }
  }
}

function parentOf(draft: Draft, entity: Entity, name: string | undefined): Id | null {
  const present = entity.parent && draft.get('entities', { id: entity.parent });
  if (name === undefined || (present && present.value === name)) return entity.parent;
  return name === '' ? null : ensureEntity(draft, entity.variable, name).id;
}
