import { excerpt } from '$lib/model/text/words';
import type { RowCursor } from './row-cursor';
import { EntityRows } from './entity-rows';
import type { Repairs } from './repairs';
import { holdsEntities, isRowNumber, type Key, type Row, type Rows } from '../rows';
import { RGB } from '../schema';
import type { TableReader } from './table-reader';

/** Reads a short-text cell as the key of an entity of this variable, or `''` for no answer. */
export type EntityCell = (cells: RowCursor, variable: Row<'variables'>) => Key;

/** Reads the next two cells and the colour. Gives the entity that the row stands for, if any. */
function readEntity(
  cells: RowCursor,
  rows: Rows,
  entities: EntityRows,
  repairs: Repairs,
): { variable: Key; entity?: Row<'entities'> } {
  const [variable, value, colour] = [cells.key(), cells.text(), cells.colour()];
  entities.reserve(cells.number);
  if (value === '') return { variable };
  const twin = entities.named(variable, value);
  if (!twin && holdsEntities(rows.variables.get(variable)))
    return { variable, entity: entities.add(variable, value, colour, cells.number) };
  repairs.add(
    'surplus entities',
    `The entity “${excerpt(value, 60)}” ${twin ? 'is listed twice. The two are now one' : 'belongs to no variable and is left out'}.`,
  );
  return { variable, entity: twin };
}

export function readEntities(tables: TableReader, rows: Rows, repairs: Repairs): EntityCell {
  const entities = new EntityRows(rows);
  const byKey = new Map<Key, Row<'entities'> | null>();
  const withEmptyEntity = new Set<Key>();
  tables.each('ENTITIES', ['VariableId', 'Value', ...RGB, 'ChildOf'], (cells) => {
    const { variable, entity } = readEntity(cells, rows, entities, repairs);
    byKey.set(String(cells.number), entity ?? null);
    if (entity) entity.parent ??= cells.key() || null;
    else withEmptyEntity.add(variable);
  });
  for (const entity of rows.entities.values())
    if (entity.parent && byKey.has(entity.parent))
      entity.parent = byKey.get(entity.parent)?.id ?? null;
  readAttributes(tables, rows, byKey);

  return (cells, variable) => {
    const key = cells.key();
    const entity = byKey.get(key);
    if (entity === null || key === '') return '';
    if (entity?.variable === variable.id) return entity.id;
    // The one entity that a variable is known to lack is the likeliest to be meant.
    if (!entity && !withEmptyEntity.has(variable.id) && !tables.damaged.has('ENTITIES')) {
      withEmptyEntity.add(variable.id);
      byKey.set(key, null);
      repairs.add(
        'missing entities',
        `The empty entity of “${variable.name}” is missing. Statements that point to entity ${key} are read as having no ${variable.name}.`,
      );
      return '';
    }
    const name = entity?.value ?? `Missing entity ${key}`;
    const known = entities.named(variable.id, name);
    if (known) return known.id;
    repairs.add(
      'missing entities',
      `Statements point to entity ${key}, which “${variable.name}” does not have. It was created as “${excerpt(name, 60)}”.`,
    );
    const isFree = !entity && isRowNumber(key) && !rows.entities.has(key);
    return entities.add(variable.id, name, undefined, isFree ? Number(key) : undefined).id;
  };
}

function readAttributes(
  tables: TableReader,
  rows: Rows,
  entities: ReadonlyMap<Key, Row<'entities'> | null>,
): void {
  const byName = new Map<string, Row<'attributes'>>();
  const byKey = new Map<Key, Row<'attributes'>>();
  tables.each('ATTRIBUTEVARIABLES', ['VariableId', 'AttributeVariable'], (cells) => {
    const [id, variable, name] = [String(cells.number), cells.key(), cells.text()];
    if (!rows.variables.has(variable)) return;
    const attribute = byName.get(`${variable}:${name}`) ?? {
      id,
      number: cells.number,
      variable,
      name,
    };
    byName.set(`${variable}:${name}`, attribute);
    byKey.set(id, attribute);
    rows.attributes.set(attribute.id, attribute);
  });
  tables.each('ATTRIBUTEVALUES', ['EntityId', 'AttributeVariableId', 'AttributeValue'], (cells) => {
    const [entity, attribute] = [entities.get(cells.key()), byKey.get(cells.key())];
    const value = cells.text();
    if (value && entity && entity.variable === attribute?.variable)
      entity.attributes[attribute.id] ??= value;
  });
}

/** Version 2 refers to entities by name. */
export function readOldEntities(tables: TableReader, rows: Rows, repairs: Repairs): EntityCell {
  const entities = new EntityRows(rows);
  entities.addStandardAttributes();
  const parents = new Map<Row<'entities'>, string>();
  const columns = ['VariableId', 'Value', ...RGB, 'Type', 'Alias', 'Notes', 'ChildOf'];
  tables.each('ATTRIBUTES', columns, (cells) => {
    const { entity } = readEntity(cells, rows, entities, repairs);
    if (!entity) return;
    entities.setStandardAttributes(entity, [cells.text(), cells.text(), cells.text()]);
    const parent = cells.text();
    if (parent) parents.set(entity, parent);
  });

  const create = (variable: Key, name: string): Row<'entities'> => {
    repairs.add(
      'missing entities',
      `The entity “${excerpt(name, 60)}” was missing and was created.`,
    );
    return entities.add(variable, name);
  };
  for (const [entity, name] of parents) {
    const parent = [entity.variable, ...rows.variables.keys()]
      .map((variable) => entities.named(variable, name))
      .find(Boolean);
    entity.parent = (parent ?? create(entity.variable, name)).id;
  }
  return (cells, variable) => {
    const name = cells.text();
    return name && (entities.named(variable.id, name) ?? create(variable.id, name)).id;
  };
}
