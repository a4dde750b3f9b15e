import { paletteColour } from '$lib/model/colours';
import type { Draft } from '$lib/model/changes/draft';
import { addCoder } from '$lib/model/edits/coders';
import { addStatementType, addVariable } from '$lib/model/edits/types';
import { DEFAULT_TYPE_LABEL } from '$lib/model/new-project';
import type { Project } from '$lib/model/project';
import { inNumberOrder } from '$lib/model/queries';
import type { Coder, DataType, Id, StatementType, Variable } from '$lib/model/records';
import { nameKey } from './column-words';

/** Finds types, variables and coders by the names in a table, and adds those that are missing. */
export class CodebookLookup {
  private readonly types: StatementType[];
  private readonly variables: Variable[];
  private readonly coders: Coder[];
  private readonly keys = new Map<string, string>();
  private entityNames?: ReadonlySet<string>;

  constructor(private readonly project: Project) {
    this.types = inNumberOrder(project.statementTypes.values());
    this.variables = inNumberOrder(project.variables.values());
    this.coders = inNumberOrder(project.coders.values());
  }

  labelOf(statementType: Id | undefined): string {
    return this.project.statementTypes.get(statementType ?? '')?.label ?? DEFAULT_TYPE_LABEL;
  }

  type(label: string): StatementType | undefined {
    return this.named(this.types, label, (type) => type.label);
  }

  variable(typeLabel: string, name: string): Variable | undefined {
    const type = this.type(typeLabel);
    const own = this.variables.filter(({ statementType }) => statementType === type?.id);
    return this.named(own, name, (variable) => variable.name);
  }

  /** By the number that an event list gives, or by name. */
  coder(name: string): Coder | undefined {
    return (
      this.coders.find(
        ({ id, number }) => String(number) === name && this.project.coders.has(id),
      ) ?? this.named(this.coders, coderName(name), (coder) => coder.name)
    );
  }

  /** Outer and unusual spaces are accidents of typing and copying, unless the project has that very name. */
  entityName(variable: Variable | undefined, cell: string): string {
    const tidy = cell
      .replace(/[\u00a0\u202f]/g, ' ')
      .replace(/[\u200b\ufeff]/g, '')
      .trim()
      .normalize();
    if (tidy === cell) return cell;
    this.entityNames ??= new Set(
      Array.from(this.project.entities.values(), (entity) => `${entity.variable}:${entity.value}`),
    );
    return this.entityNames.has(`${variable?.id}:${cell}`) ? cell : tidy;
  }

  ensureType(draft: Draft, label: string): StatementType {
    return (
      this.type(label) ??
      kept(this.types, addStatementType(draft, label, paletteColour(this.types.length)))
    );
  }

  ensureVariable(draft: Draft, typeLabel: string, name: string, dataType: DataType): Variable {
    return (
      this.variable(typeLabel, name) ??
      kept(this.variables, addVariable(draft, this.ensureType(draft, typeLabel).id, name, dataType))
    );
  }

  ensureCoder(draft: Draft, name: string): Coder {
    return this.coder(name) ?? kept(this.coders, addCoder(draft, coderName(name)));
  }

  private named<R>(
    records: readonly R[],
    name: string,
    nameOf: (record: R) => string,
  ): R | undefined {
    return (
      records.find((record) => nameOf(record) === name) ??
      records.find((record) => this.keyOf(nameOf(record)) === this.keyOf(name))
    );
  }

  private keyOf(name: string): string {
    const key = this.keys.get(name) ?? nameKey(name);
    this.keys.set(name, key);
    return key;
  }
}

function coderName(cell: string): string {
  return /^\d+$/.test(cell) ? `Coder ${cell}` : cell;
}

function kept<R>(records: R[], record: R): R {
  records.push(record);
  return record;
}
