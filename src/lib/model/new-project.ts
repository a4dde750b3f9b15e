import { Draft } from './changes/draft';
import { addCoder } from './edits/coders';
import { setSetting } from './edits/settings';
import { addStatementType, addVariable } from './edits/types';
import { newId } from './ids';
import { applyWrites, emptyProject, type Project } from './project';
import { FAMILY_SETTING, NAME_SETTING } from './queries';
import type { Colour, DataType, Id } from './records';

export const DEFAULT_TYPE_LABEL = 'DNA Statement';

const STANDARD_TYPES: readonly [
  label: string,
  colour: Colour,
  variables: Record<string, DataType>,
][] = [
  [
    DEFAULT_TYPE_LABEL,
    '#efd033',
    {
      person: 'short text',
      organization: 'short text',
      concept: 'short text',
      agreement: 'boolean',
    },
  ],
  [
    'NPF Story Element',
    '#64c8be',
    {
      narrator: 'short text',
      victim: 'short text',
      villain: 'short text',
      plot: 'short text',
      hero: 'short text',
      'policy solution': 'short text',
    },
  ],
  ['Annotation', '#d3d3d3', { note: 'long text' }],
];

/** A project with the desktop's starting set: the coder Admin and three statement types. */
export function newProject(name: string, makeId: () => Id = newId): Project {
  const draft = new Draft(emptyProject(), '', makeId);
  setSetting(draft, NAME_SETTING, name);
  setSetting(draft, FAMILY_SETTING, makeId());
  addCoder(draft, 'Admin');
  for (const [label, colour, variables] of STANDARD_TYPES) {
    const type = addStatementType(draft, label, colour);
    for (const [variable, dataType] of Object.entries(variables))
      addVariable(draft, type.id, variable, dataType);
  }
  return applyWrites(draft.project, draft.toChange('').writes);
}
