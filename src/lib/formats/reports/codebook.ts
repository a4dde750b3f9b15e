import { entryOf, isEntryAttribute } from '$lib/model/codebook/entries';
import { entityTree, type TreeRow } from '$lib/model/codebook/groups';
import type { Project } from '$lib/model/project';
import { attributesOf, nameOf, statementCount } from '$lib/model/queries';
import type { Id } from '$lib/model/records';
import { columnOf } from '$lib/model/statement-table/columns';
import { counted, formatCount } from '$lib/model/text/words';
import { memoBlocks } from './passages';
import type { Block, Report } from './report';

export interface CodebookOptions {
  readonly variables: readonly Id[];
  readonly withMemos: boolean;
  /** Others have coded statements that are not in this copy, or not visible. */
  readonly isPartial: boolean;
}

/** Each entity under its group, with its count, definition, rules, examples and attributes. */
export function codebookReport(project: Project, options: CodebookOptions): Report {
  const size = `${counted(statementCount(project), 'statement')} in ${counted(project.documents.size, 'document')}`;
  return {
    title: `${nameOf(project)}: codebook`,
    scope: [
      `Counts are of ${size}${options.isPartial ? ', which are only part of the project' : ''}.`,
    ],
    blocks: [
      ...(options.withMemos ? memoBlocks(project, {}) : []),
      ...options.variables.flatMap((variable): Block[] => [
        { kind: 'heading', level: 1, text: columnOf(project, variable)?.label ?? '' },
        ...entityTree(project, variable).flatMap((row) => entityBlocks(project, row, options)),
      ]),
    ],
  };
}

function entityBlocks(project: Project, row: TreeRow, { withMemos }: CodebookOptions): Block[] {
  const { entity, depth, children, own, total } = row;
  const { definition, rules, examples, aliases } = entryOf(project, entity);
  const direct = own > 0 ? `, ${formatCount(own)} of them with the group’s own name` : '';
  const count = counted(total, 'statement') + (children > 0 ? ` in this group${direct}` : '');
  const details = attributesOf(project, entity.variable)
    .filter((attribute) => !isEntryAttribute(attribute))
    .map(({ id, name }) => ({ label: name, text: entity.attributes[id] ?? '' }))
    .filter(({ label, text }) => !(/^notes$/i.test(label) && text === definition));
  const texts = [
    { label: 'Definition', text: definition },
    { label: 'Rules', text: rules },
    { label: 'Also called', text: aliases.join('; ') },
    ...details,
  ];
  return [
    { kind: 'heading', level: depth + 2, text: entity.value },
    { kind: 'note', text: count },
    ...texts.filter(({ text }) => text !== '').map((each): Block => ({ kind: 'text', ...each })),
    ...examples.map((text): Block => ({ kind: 'quote', text })),
    ...(withMemos ? memoBlocks(project, { entity: entity.id }) : []),
  ];
}
