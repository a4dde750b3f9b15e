import { resolve } from '$app/paths';
import type { StatementRef } from '$lib/model/project';
import type { Id, Span } from '$lib/model/records';

export const SCREENS = {
  code: 'Code',
  statements: 'Statements',
  codebook: 'Codebook',
  network: 'Network',
  analysis: 'Analysis',
  team: 'Team',
  settings: 'Settings',
} as const;
export type Screen = keyof typeof SCREENS;

export type Query = Readonly<Record<string, string | number | undefined>>;

export function startLink(): string {
  return resolve('/');
}

export function readinessLink(): string {
  return `${startLink()}ready/`;
}

export function licencesLink(): string {
  return `${startLink()}licences.txt`;
}

export function screenLink(screen: Screen, project: Id, query: Query = {}): string {
  const parameters = new URLSearchParams({ project });
  for (const [name, value] of Object.entries(query)) {
    if (value !== undefined) parameters.set(name, String(value));
  }
  return `${startLink()}${screen}/?${parameters}`;
}

export function documentLink(project: Id, document: Id, passage?: Span): string {
  return screenLink('code', project, { document, from: passage?.start, to: passage?.stop });
}

export function statementLink(project: Id, statement: StatementRef): string {
  return screenLink('code', project, { document: statement.document, statement: statement.id });
}
