import { BLACK } from '$lib/model/colours';
import { DEFAULT_ATTRIBUTES } from '$lib/model/edits/types';
import { holdsEntities, type Key, type Row, type Rows } from '../rows';

/** Fills the entities of a file, which has one for each name and none for the empty name. */
export class EntityRows {
  private readonly byName = new Map<string, Row<'entities'>>();
  private readonly attributeKeys = new Map<Key, Key[]>();
  private last = 0;

  constructor(private readonly rows: Rows) {}

  named(variable: Key, value: string): Row<'entities'> | undefined {
    return this.byName.get(`${variable}:${value}`);
  }

  /** Keeps a row number from being given to a new entity. */
  reserve(number: number): void {
    this.last = Math.max(this.last, number);
  }

  add(variable: Key, value: string, colour = BLACK, number = this.last + 1): Row<'entities'> {
    const id = String(number);
    const entity = { id, number, variable, value, colour, parent: null, attributes: {} };
    this.reserve(number);
    this.rows.entities.set(id, entity);
    this.byName.set(`${variable}:${value}`, entity);
    return entity;
  }

  /** Versions 1 and 2 have the same three attributes for every variable. */
  addStandardAttributes(): void {
    for (const variable of this.rows.variables.values()) {
      if (!holdsEntities(variable)) continue;
      const keys = DEFAULT_ATTRIBUTES.map((name) => {
        const number = this.rows.attributes.size + 1;
        const id = String(number);
        this.rows.attributes.set(id, { id, number, variable: variable.id, name });
        return id;
      });
      this.attributeKeys.set(variable.id, keys);
    }
  }

  /** Type, Alias and Notes, in that order. */
  setStandardAttributes(entity: Row<'entities'>, values: readonly string[]): void {
    this.attributeKeys.get(entity.variable)?.forEach((key, index) => {
      if (values[index]) entity.attributes[key] ??= values[index];
    });
  }
}
