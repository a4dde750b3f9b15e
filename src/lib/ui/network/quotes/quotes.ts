import type { Project } from '$lib/model/project';
import type { Statement, Value } from '$lib/model/records';
import { answerOf } from '$lib/model/values';
import { dropCause } from '$lib/network/describe';
import type { Filters } from '$lib/network/options/options';
import type { DropReason } from '$lib/network/results';
import { findSource, type Role } from '$lib/network/options/variables';

/** Reads a statement's actor, concept and qualifier; undefined for a role that has no variable. */
export type RoleReader = (statement: Statement, role: Role) => Value | undefined;

export function roleReader(project: Project, filters: Filters): RoleReader {
  const sources = {
    variable1: findSource(project, filters, 'variable1'),
    variable2: findSource(project, filters, 'variable2'),
    qualifier: findSource(project, filters, 'qualifier'),
  };
  return (statement, role) => {
    const source = sources[role];
    if (typeof source !== 'string') return source && answerOf(project, statement, source);
    const record = project.documents.get(statement.document);
    return record && String(source === 'id' ? record.number : record[source]);
  };
}

/** The heading over the quotes that were left out for one reason. */
export function droppedTitle(filters: Filters, reason: DropReason): string {
  return `Statements that ${dropCause(filters, reason, 2)}`;
}
