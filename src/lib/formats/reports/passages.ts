import { runningQuote, sourceOf } from '$lib/model/citation';
import { entryOf } from '$lib/model/codebook/entries';
import { groupBy } from '$lib/model/collections';
import { authorOf, memosOn, type MemoSubject } from '$lib/model/memos';
import type { Project } from '$lib/model/project';
import { nameOf, variablesOf } from '$lib/model/queries';
import type { Statement } from '$lib/model/records';
import { cellText, columnOf, type StatementColumn } from '$lib/model/statement-table/columns';
import type { ColumnKey } from '$lib/model/statement-table/filter';
import { compareLabels } from '$lib/model/text/label-order';
import { counted } from '$lib/model/text/words';
import { formatDate } from '$lib/model/time';
import { answerOf, formatAnswer } from '$lib/model/values';
import type { Block, Report } from './report';

export interface PassagesOptions {
  /** One level of headings for each. */
  readonly groupBy: readonly ColumnKey[];
  readonly withMemos: boolean;
  /** How the statements were chosen, in words. */
  readonly filter: readonly string[];
}

/** Whole quotes under headings, each with its source and values. The oldest come first in a group. */
export function passagesReport(
  project: Project,
  statements: readonly Statement[],
  options: PassagesOptions,
): Report {
  const columns = options.groupBy.flatMap((key) => columnOf(project, key) ?? []);
  const documentOf = (statement: Statement): { date: number; number: number } =>
    project.documents.get(statement.document) ?? { date: 0, number: 0 };
  const inTime = [...statements].sort((a, b) => {
    const [first, second] = [documentOf(a), documentOf(b)];
    return first.date - second.date || first.number - second.number || a.start - b.start;
  });

  const section = (members: readonly Statement[], depth: number): Block[] => {
    const column = columns.at(depth);
    if (!column) return members.flatMap((statement) => passageBlocks(project, statement, options));
    return groupsOf(project, members, column).flatMap(({ value, label, members: group }) => {
      const entity = depth === 0 ? project.entities.get(value) : undefined;
      const definition = entity ? entryOf(project, entity).definition : '';
      return [
        { kind: 'heading', level: depth + 1, text: `${label} (${group.length})` },
        ...(definition ? [{ kind: 'text', text: definition } as const] : []),
        ...(entity && options.withMemos ? memoBlocks(project, { entity: entity.id }) : []),
        ...(column.key === 'document' && options.withMemos
          ? memoBlocks(project, { document: value })
          : []),
        ...section(group, depth + 1),
      ];
    });
  };

  const grouping = columns.map(({ label }) => label).join(', then by ');
  return {
    title: `${nameOf(project)}: passages`,
    scope: [
      `${counted(statements.length, 'statement')}${grouping && `, grouped by ${grouping}`}.`,
      ...(options.filter.length > 0 ? [`Chosen by: ${options.filter.join('; ')}.`] : []),
    ],
    blocks: section(inTime, 0),
  };
}

export function memoBlocks(project: Project, subject: MemoSubject): Block[] {
  return memosOn(project, subject).map((memo) => {
    const kind = memo.unsure ? 'Unsure' : memo.question ? 'Answer' : 'Memo';
    const label = `${kind} (${authorOf(project, memo)}, ${formatDate(memo.date)})`;
    return { kind: 'note', label, text: memo.text };
  });
}

interface Group {
  readonly value: string;
  readonly label: string;
  readonly members: readonly Statement[];
}

/** By label, with yes before no, and the statements that have no value last. */
function groupsOf(
  project: Project,
  statements: readonly Statement[],
  column: StatementColumn,
): Group[] {
  const variable = project.variables.get(column.key);
  const isBoolean = variable?.dataType === 'boolean';
  const labelOf = (text: string): string => {
    if (text === '') return `No ${column.label}`;
    if (isBoolean && /^agreement$/i.test(variable.name)) return text === 'yes' ? 'For' : 'Against';
    return isBoolean || column.kind === 'number' ? `${column.label}: ${text}` : text;
  };
  return [...groupBy(statements, (statement) => String(column.read(statement) ?? ''))]
    .map(([value, members]) => ({ value, members, text: cellText(column, members[0]) }))
    .sort(
      (a, b) =>
        Number(a.text === '') - Number(b.text === '') ||
        (isBoolean ? -1 : 1) * compareLabels(a.text, b.text),
    )
    .map(({ value, members, text }) => ({ value, members, label: labelOf(text) }));
}

function passageBlocks(project: Project, statement: Statement, options: PassagesOptions): Block[] {
  const values = variablesOf(project, statement.statementType).flatMap((variable) => {
    const answer = formatAnswer(answerOf(project, statement, variable));
    return answer && !options.groupBy.includes(variable.id) ? `${variable.name}: ${answer}` : [];
  });
  const coder = project.coders.get(statement.coder)?.name;
  const origin = `${sourceOf(project, statement)}. Statement ${statement.number}, coded by ${coder}.`;
  return [
    { kind: 'quote', text: runningQuote(project, statement) },
    { kind: 'note', text: [values.join(' · '), origin].filter(Boolean).join('\n') },
    ...(options.withMemos ? memoBlocks(project, { statement: statement.id }) : []),
  ];
}
