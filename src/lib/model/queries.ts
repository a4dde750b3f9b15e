import { required } from './errors';
import { derivedId } from './ids';
import type { Project } from './project';
import {
  ADMIN_NUMBER,
  type Attribute,
  type Coder,
  type DocumentRecord,
  type Entity,
  type Id,
  type Statement,
  type Variable,
} from './records';

export const NAME_SETTING = 'name';
/** Equal in all copies of one project. */
export const FAMILY_SETTING = 'family';
export { ADMIN_NUMBER };

export function inNumberOrder<R extends { readonly number: number }>(records: Iterable<R>): R[] {
  return [...records].sort((a, b) => a.number - b.number);
}

export function nameOf(project: Pick<Project, 'settings'>): string {
  return project.settings.get(NAME_SETTING)?.value ?? 'Untitled project';
}

export function adminOf(project: Pick<Project, 'coders'>): Coder {
  return required(
    [...project.coders.values()].find(({ number }) => number === ADMIN_NUMBER),
    'administrator',
  );
}

export function variablesOf(project: Pick<Project, 'variables'>, statementType: Id): Variable[] {
  return inNumberOrder(project.variables.values()).filter(
    (each) => each.statementType === statementType,
  );
}

export function attributesOf(project: Pick<Project, 'attributes'>, variable: Id): Attribute[] {
  return inNumberOrder(project.attributes.values()).filter((each) => each.variable === variable);
}

export function entitiesOf(project: Pick<Project, 'entities'>, variable: Id): Entity[] {
  return [...project.entities.values()].filter((entity) => entity.variable === variable);
}

export function oldestDocument(project: Pick<Project, 'documents'>): DocumentRecord | undefined {
  let oldest: DocumentRecord | undefined;
  for (const each of project.documents.values())
    if (!oldest || (each.date - oldest.date || each.number - oldest.number) < 0) oldest = each;
  return oldest;
}

export function textOf(project: Pick<Project, 'texts'>, document: Id): string {
  return project.texts.get(document)?.text ?? '';
}

export function quoteOf(project: Pick<Project, 'texts'>, statement: Statement): string {
  return textOf(project, statement.document).slice(statement.start, statement.stop);
}

export function statementCount(project: Pick<Project, 'statements'>): number {
  let count = 0;
  for (const statements of project.statements.values()) count += statements.length;
  return count;
}

/** How many statements use each entity of a variable. */
export function entityUse(project: Pick<Project, 'statements'>, variable: Id): Map<Id, number> {
  const counts = new Map<Id, number>();
  for (const statements of project.statements.values()) {
    for (const { values } of statements) {
      const entity = values[variable];
      if (typeof entity === 'string') counts.set(entity, (counts.get(entity) ?? 0) + 1);
    }
  }
  return counts;
}

/** Derived, so that the same mark set in two copies is one record. */
export function doneMarkId(document: Id, coder: Id): Id {
  return derivedId('done', document, coder);
}

export function isDone(project: Pick<Project, 'doneMarks'>, document: Id, coder: Id): boolean {
  return project.doneMarks.has(doneMarkId(document, coder));
}
