import { isChosenColour } from '$lib/model/colours';
import type { Draft } from '$lib/model/changes/draft';
import { ensureEntity } from '$lib/model/edits/entities';
import { addAttribute, addStatementType, addVariable } from '$lib/model/edits/types';
import { required, UserError } from '$lib/model/errors';
import type { Project } from '$lib/model/project';
import { attributesOf, inNumberOrder, variablesOf } from '$lib/model/queries';
import type { Id, Statement, StatementType, Value, Variable } from '$lib/model/records';
import { LEAVE_OUT, NEW, type Mapping } from './mapping';

export function freeName(wanted: string, taken: readonly string[]): string {
  let name = wanted;
  for (let suffix = 2; taken.includes(name); suffix++) name = `${wanted} (${suffix})`;
  return name;
}

/** Finds or adds, in a draft, what stands for the types, variables and entities of another project. */
export class CodebookImport {
  private readonly types = new Map<Id, Id>();
  private readonly variables = new Map<Id, Id>();
  private readonly attributes = new Map<Id, Id>();
  private readonly entities = new Map<Id, Id>();

  constructor(
    private readonly draft: Draft,
    private readonly other: Project,
    private readonly mapping: Mapping,
    types: readonly StatementType[],
  ) {
    for (const type of types) if (mapping.types[type.id] !== LEAVE_OUT) this.bringType(type);
  }

  bringAll(): void {
    for (const { id, variable } of inNumberOrder(this.other.entities.values()))
      if (this.variables.has(variable)) this.entityFor(id);
    const patterns = new Set(this.draft.all('highlighters').map(({ pattern }) => pattern));
    for (const { pattern, colour } of this.other.highlighters.values())
      if (!patterns.has(pattern)) this.draft.add('highlighters', { pattern, colour });
  }

  translate(statement: Statement): Pick<Statement, 'statementType' | 'values'> {
    const values: Record<Id, Value> = {};
    for (const [variable, value] of Object.entries(statement.values)) {
      const target = this.variables.get(variable);
      const isEntity = this.other.variables.get(variable)?.dataType === 'short text';
      if (target) values[target] = isEntity ? this.entityFor(value as Id) : value;
    }
    return { statementType: required(this.types.get(statement.statementType), 'type'), values };
  }

  private bringType({ id, label, colour }: StatementType): void {
    const { draft } = this;
    const labels = draft.all('statementTypes').map((each) => each.label);
    const target = this.mapping.types[id];
    const type =
      target === NEW ? addStatementType(draft, freeName(label, labels), colour).id : target;
    this.types.set(id, type);
    const taken = new Map<Id, Variable>();
    for (const variable of variablesOf(this.other, id)) {
      if (this.mapping.variables[variable.id] === LEAVE_OUT) continue;
      const own = this.variableFor(variable, type);
      const rival = taken.get(own.id);
      if (rival) {
        throw new UserError(
          `“${rival.name}” and “${variable.name}” cannot both become “${own.name}”. Nothing was changed.`,
        );
      }
      taken.set(own.id, variable);
      this.variables.set(variable.id, own.id);
      for (const { id: attribute, name } of attributesOf(this.other, variable.id)) {
        const present = draft
          .all('attributes')
          .find((each) => each.variable === own.id && each.name === name);
        this.attributes.set(attribute, (present ?? addAttribute(draft, own.id, name)).id);
      }
    }
  }

  private variableFor({ id, name, dataType }: Variable, type: Id): Variable {
    const target = this.mapping.variables[id];
    if (target !== NEW) return this.draft.get('variables', { id: target });
    const names = this.draft
      .all('variables')
      .flatMap((each) => (each.statementType === type ? each.name : []));
    return addVariable(this.draft, type, freeName(name, names), dataType);
  }

  /** An entity that is here already keeps what it has, and takes only what it lacks. */
  private entityFor(id: Id): Id {
    const known = this.entities.get(id);
    if (known) return known;
    const source = required(this.other.entities.get(id), 'entity');
    const variable = required(this.variables.get(source.variable), 'variable');
    const own = ensureEntity(this.draft, variable, source.value);
    this.entities.set(id, own.id);
    const attributes = Object.entries(source.attributes).map(([key, value]) => [
      this.attributes.get(key),
      value,
    ]);
    // Only new entities take a parent, so that no line of ancestors can close into a circle.
    const parent = this.other.entities.get(source.parent ?? '');
    const isNew = !this.draft.project.entities.has(own.id);
    const adopts = isNew && parent && this.variables.has(parent.variable);
    this.draft.update('entities', own, {
      colour:
        isChosenColour(own.colour) || !(isNew || isChosenColour(source.colour))
          ? own.colour
          : source.colour,
      attributes: { ...Object.fromEntries(attributes), ...own.attributes },
      parent: adopts ? this.entityFor(parent.id) : own.parent,
    });
    return own.id;
  }
}
