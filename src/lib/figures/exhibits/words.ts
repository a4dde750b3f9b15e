import { totalOf, type SideCounts } from '$lib/analysis/debate/claims';
import type { EmptyReason } from '$lib/analysis/views/findings';
import { FEWEST_ACTORS, type Method } from '$lib/analysis/debate/settings';
import type { Cell, TableColumn } from './exhibit';

export const METHOD_NAMES: Readonly<Record<Method, string>> = {
  louvain: 'Louvain',
  fastGreedy: 'Fast greedy',
  walktrap: 'Walktrap',
  leadingEigenvector: 'Leading eigenvector',
  single: 'Single linkage',
  average: 'Average linkage',
  complete: 'Complete linkage',
  ward: 'Ward’s method',
  medoids: 'k-medoids',
};

export const EMPTY_REASONS: Readonly<Record<EmptyReason, string>> = {
  'no statements':
    'No statement has both an actor and a concept and passes the filters. Code some statements, or loosen the filters.',
  'few actors': `This needs at least ${FEWEST_ACTORS} actors. Code statements by more actors, or loosen the filters.`,
  'no ties':
    'No two actors agree more than they disagree, so the network has no ties. Code more statements on concepts that several actors speak about, or loosen the filters.',
  'few concepts':
    'This needs at least 2 concepts. Code statements on more concepts, or loosen the filters.',
  'few stances':
    'This needs 3 actors and 2 concepts, each concept with a clear stance by two actors. Allow more dissent within a stance, or loosen the filters.',
  'many camps': 'This needs more actors than camps. Choose fewer camps, or loosen the filters.',
  'no contact':
    'No two actors speak about the same concept, so they neither agree nor conflict. Code more statements, or loosen the filters.',
};

/** A variable's name as the head of a column. */
export function heading(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1);
}

export function sideColumns(hasSides: boolean): TableColumn[] {
  const labels = hasSides ? ['For', 'Against', 'Statements'] : ['Statements'];
  return labels.map((label) => ({ label, digits: 0 }));
}

export function sideCells(counts: SideCounts, hasSides: boolean): Cell[] {
  return hasSides ? [counts.support, counts.opposition, totalOf(counts)] : [totalOf(counts)];
}
