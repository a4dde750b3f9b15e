import { countBy, groupBy } from '$lib/model/collections';
import { findLive, type Project } from '$lib/model/project';
import { quoteOf } from '$lib/model/queries';
import type { Id, Item, Kind, Statement } from '$lib/model/records';
import { DESKTOP } from '$lib/model/stamps/stamps';
import { compareText, counted, excerpt, formatCount } from '$lib/model/text/words';
import { consequenceOf } from './consequence';
import { itemsTakenBy, type Deletion } from '../decline-deletions';
import { titleOf } from './describe';

export interface DeletionRow {
  readonly key: Deletion['key'];
  readonly title: string;
  /** A statement's quote, or what goes with any other record. May be empty. */
  readonly detail: string;
  /** Who deleted it. Empty if that is not known. */
  readonly deletedBy: string;
}

export interface DeletionGroup {
  /** "Statements by Coder A", "Documents". */
  readonly title: string;
  /** How many of the rows take the work of someone other than the one who deleted it. */
  readonly ofOthers: number;
  readonly rows: readonly DeletionRow[];
}

export interface DeletionReport {
  /** Those that take other people's work come first. */
  readonly groups: readonly DeletionGroup[];
  readonly statements: number;
  /** "12 by Coder A, 3 by Coder B". */
  readonly byCoder: string;
}

const QUOTE_LENGTH = 160;
const WORK_KINDS = new Set<Kind>(['documents', 'statements', 'memos']);

/** Of the deletions, those of records that `project` holds: pass what a coder may see, to show no more. */
export function describeDeletions(project: Project, all: readonly Deletion[]): DeletionReport {
  const isHeld = ({ kind, record }: Item): boolean => findLive(project, kind, record) !== undefined;
  const deletions = all.filter(({ item }) => isHeld(item));
  const statementsOf = (deletion: Deletion): Statement[] =>
    itemsTakenBy(deletion).flatMap((item) =>
      item.kind === 'statements' && isHeld(item) ? item.record : [],
    );
  const nameOf = (coder: Id | undefined): string =>
    coder === DESKTOP ? 'Desktop DNA' : (project.coders.get(coder ?? '')?.name ?? '');
  const byCoder = (statements: readonly Statement[]): string =>
    [...countBy(statements, ({ coder }) => nameOf(coder))]
      .sort(([a], [b]) => compareText(a, b))
      .map(([name, count]) => `${formatCount(count)} by ${name}`)
      .join(', ');

  const rowOf = (deletion: Deletion): DeletionRow => {
    const { key, item, author } = deletion;
    const lost = statementsOf(deletion);
    let detail = '';
    if (item.kind === 'statements') detail = excerpt(quoteOf(project, item.record), QUOTE_LENGTH);
    else if (lost.length > 0)
      detail = `With ${counted(lost.length, 'statement')}: ${byCoder(lost)}.`;
    else if (item.kind === 'variables' || item.kind === 'entities')
      detail = consequenceOf(project, item);
    return { key, title: titleOf(project, item), detail, deletedBy: nameOf(author) };
  };
  const takesOthersWork = (deletion: Deletion): boolean =>
    itemsTakenBy(deletion).some(
      ({ kind, record }) =>
        WORK_KINDS.has(kind) && 'coder' in record && record.coder !== deletion.author,
    );
  const groupTitle = ({ item: { kind, record } }: Deletion): string => {
    if (kind === 'statements') return `Statements by ${nameOf(record.coder)}`;
    if (kind === 'memos') return `Memos by ${nameOf(record.coder) || 'a removed coder'}`;
    return kind === 'documents'
      ? `Documents of ${nameOf(record.coder)}`
      : 'Codebook, team and saved results';
  };

  const groups = [...groupBy(deletions, groupTitle)].map(([title, members]) => ({
    title,
    ofOthers: members.filter(takesOthersWork).length,
    rows: members.sort((a, b) => numberOf(a) - numberOf(b)).map(rowOf),
  }));
  groups.sort(
    (a, b) => Number(b.ofOthers > 0) - Number(a.ofOthers > 0) || compareText(a.title, b.title),
  );
  const statements = deletions.flatMap(statementsOf);
  return { groups, statements: statements.length, byCoder: byCoder(statements) };
}

function numberOf({ item: { record } }: Deletion): number {
  return 'number' in record ? record.number : 0;
}
