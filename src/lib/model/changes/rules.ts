import { isLive, subjectOf, type Write } from './change';
import { isColour } from '../colours';
import { UserError } from '../errors';
import { itemsOf, liveRecords, statementsIn, type FlatKind, type Project } from '../project';
import { ADMIN_NUMBER } from '../queries';
import {
  itemOf,
  type DataType,
  type Entity,
  type Id,
  type Item,
  type Kind,
  type Statement,
  type Value,
} from '../records';
import { nounOf } from '../kinds';
import { isBlank } from '../stamps/stamps';
import { excerpt } from '../text/words';

/** The desktop reads integers as 32 bits. */
const INTEGER_LIMIT = 2 ** 31;

/** The kinds to look at again when a record of this kind goes. Documents are handled by index. */
const DEPENDENTS: Partial<Record<Kind, readonly Kind[]>> = {
  coders: ['coders', 'documents', 'statements', 'doneMarks', 'assignments'],
  statementTypes: ['variables', 'statements'],
  variables: ['attributes', 'entities', 'statements'],
  attributes: ['entities'],
  entities: ['entities', 'statements'],
  documents: ['texts', 'doneMarks'],
  texts: ['documents'],
};

const NAMED_KINDS = ['variables', 'attributes', 'entities', 'highlighters'] as const;

/** Refuses writes that broke a rule. `project` is the result of applying them. */
export function checkWrites(project: Project, writes: readonly Write[]): void {
  for (const fault of faultsAfter(project, writes))
    throw new UserError(`${fault} Nothing was changed.`);
}

/** Every broken rule in a whole project. */
export function faultsOf(project: Project): string[] {
  const faults = [...itemsOf(project)].flatMap((item) =>
    item.record.deleted ? [] : (faultOf(project, item) ?? []),
  );
  return [
    ...faults,
    ...NAMED_KINDS.flatMap((kind) => repeatedName(project, kind) ?? []),
    ...adminFaults(project),
  ];
}

function* faultsAfter(project: Project, writes: readonly Write[]): Generator<string> {
  const suspects: Item[] = [];
  const suspectKinds = new Set<Kind>();
  for (const write of writes) {
    if (isLive(write.after)) suspects.push(itemOf(write.kind, write.after));
    else for (const kind of DEPENDENTS[write.kind] ?? []) suspectKinds.add(kind);
    if (write.kind === 'texts') {
      for (const record of statementsIn(project, subjectOf(write).id))
        suspects.push({ kind: 'statements', record });
    }
  }
  for (const kind of suspectKinds)
    for (const record of liveRecords(project, kind)) suspects.push(itemOf(kind, record));
  for (const item of suspects) {
    const fault = faultOf(project, item);
    if (fault) yield fault;
  }
  const writtenKinds = new Set(writes.map(({ kind }) => kind));
  for (const kind of NAMED_KINDS) {
    const fault = writtenKinds.has(kind) && repeatedName(project, kind);
    if (fault) yield fault;
  }
  yield* adminFaults(project);
}

function adminFaults(project: Project): string[] {
  const exists = [...project.coders.values()].some(({ number }) => number === ADMIN_NUMBER);
  return exists ? [] : ['A project needs its administrator.'];
}

function faultOf(project: Project, item: Item): string | undefined {
  if (isBlank(item.record)) return `The content of that ${nounOf(item.kind)} is not in this copy.`;
  for (const [kind, id] of referencesOf(item)) {
    if (!project[kind].has(id))
      return `The ${nounOf(item.kind)} would be left without its ${nounOf(kind)}.`;
  }
  const { kind, record } = item;
  if ('colour' in record && !isColour(record.colour)) return `“${record.colour}” is not a colour.`;
  if (kind === 'statements') return statementFault(project, record);
  if (kind === 'entities') return entityFault(project, record);
  if (kind === 'documents' && !Number.isInteger(record.date)) return 'The document needs a date.';
  return undefined;
}

/** What a record cannot exist without, apart from the entities among a statement's values. */
export function referencesOf({ kind, record }: Item): [FlatKind, Id][] {
  const keys = (target: FlatKind, map: object): [FlatKind, Id][] =>
    Object.keys(map).map((id) => [target, id]);
  switch (kind) {
    case 'coders':
      return keys('coders', record.restrictions);
    case 'variables':
      return [['statementTypes', record.statementType]];
    case 'attributes':
      return [['variables', record.variable]];
    case 'entities': {
      const parent: [FlatKind, Id][] = record.parent === null ? [] : [['entities', record.parent]];
      return [['variables', record.variable], ...parent, ...keys('attributes', record.attributes)];
    }
    case 'documents':
      return [
        ['coders', record.coder],
        ['texts', record.id],
      ];
    case 'texts':
      return [['documents', record.id]];
    case 'statements':
      return [
        ['documents', record.document],
        ['statementTypes', record.statementType],
        ['coders', record.coder],
        ...keys('variables', record.values),
      ];
    case 'doneMarks':
      return [
        ['documents', record.document],
        ['coders', record.coder],
      ];
    case 'assignments':
      return [['coders', record.coder]];
    default:
      return [];
  }
}

function statementFault(project: Project, statement: Statement): string | undefined {
  const { start, stop } = statement;
  const text = project.texts.get(statement.document);
  const length = text?.omitted ? Infinity : (text?.text.length ?? 0);
  if (!(
    Number.isInteger(start) &&
    Number.isInteger(stop) &&
    0 <= start &&
    start < stop &&
    stop <= length
  )) {
    return 'The statement’s passage would lie outside its text.';
  }
  for (const [id, value] of Object.entries(statement.values)) {
    const variable = project.variables.get(id);
    if (variable?.statementType !== statement.statementType)
      return 'The statement has a variable of another type.';
    if (!fits(value, variable.dataType))
      return `“${value}” is no value for the ${variable.dataType} “${variable.name}”.`;
    if (
      variable.dataType === 'short text' &&
      project.entities.get(String(value))?.variable !== id
    ) {
      return `A statement still uses a value of “${variable.name}” that would no longer exist.`;
    }
  }
  return undefined;
}

function fits(value: Value, dataType: DataType): boolean {
  if (dataType === 'integer')
    return (
      typeof value === 'number' &&
      Number.isInteger(value) &&
      -INTEGER_LIMIT <= value &&
      value < INTEGER_LIMIT
    );
  return typeof value === (dataType === 'boolean' ? 'boolean' : 'string');
}

function entityFault(project: Project, entity: Entity): string | undefined {
  if (entity.value === '') return 'An entity needs a name.';
  const ancestors = new Set([entity.id]);
  for (let id = entity.parent; id !== null; id = project.entities.get(id)?.parent ?? null) {
    if (ancestors.has(id)) return `“${excerpt(entity.value, 60)}” would be its own ancestor.`;
    ancestors.add(id);
  }
  return undefined;
}

/** The scope and name that must be unique in a `.dna` file, for the kinds that have one. */
export function uniqueNameOf({
  kind,
  record,
}: Item): readonly [scope: Id, name: string] | undefined {
  if (kind === 'variables') return [record.statementType, record.name];
  if (kind === 'attributes') return [record.variable, record.name];
  if (kind === 'entities') return [record.variable, record.value];
  return kind === 'highlighters' ? ['', record.pattern] : undefined;
}

function repeatedName(project: Project, kind: (typeof NAMED_KINDS)[number]): string | undefined {
  const taken = new Set<string>();
  for (const record of project[kind].values()) {
    const [scope, name] = uniqueNameOf(itemOf(kind, record)) ?? ['', ''];
    if (taken.has(`${scope}:${name}`))
      return `The ${nounOf(kind)} “${excerpt(name, 60)}” exists already.`;
    taken.add(`${scope}:${name}`);
  }
  return undefined;
}
