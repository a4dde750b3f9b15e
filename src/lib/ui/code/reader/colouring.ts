import { BLACK, paletteColour } from '$lib/model/colours';
import type { Project } from '$lib/model/project';
import { entitiesOf, inNumberOrder } from '$lib/model/queries';
import type { Id, Statement } from '$lib/model/records';
import { formatAnswer, valueOf } from '$lib/model/values';

/** `type`, `coder`, or the id of a variable. */
export type ColourBy = 'type' | 'coder' | Id;

/** A colour in CSS, and what it stands for. */
export interface Shade {
  readonly name: string;
  readonly colour: string;
}

const NONE: Shade = { name: 'No value', colour: 'var(--border-strong)' };

type Coloured = Pick<Project, 'coders' | 'statementTypes' | 'variables' | 'entities'>;

/** How statements are coloured. A variable that has been deleted counts as `type`. */
export function colouring(project: Coloured, by: ColourBy): (statement: Statement) => Shade {
  if (by === 'coder') return ({ coder }) => project.coders.get(coder) ?? NONE;
  const variable = project.variables.get(by);
  if (!variable)
    return ({ statementType }) => {
      const type = project.statementTypes.get(statementType);
      return type ? { name: type.label, colour: type.colour } : NONE;
    };
  // The desktop leaves entities black, which would tell none apart.
  const shades = new Map(
    inNumberOrder(entitiesOf(project, variable.id)).map(({ id, value, colour }, index) => [
      id,
      { name: value, colour: colour === BLACK ? paletteColour(index) : colour },
    ]),
  );
  return (statement) => {
    if (statement.statementType !== variable.statementType) return NONE;
    const value = valueOf(statement, variable);
    if (typeof value === 'string') return shades.get(value) ?? NONE;
    const side = value === false || Number(value) < 0 ? 'var(--disagree)' : 'var(--agree)';
    return { name: formatAnswer(value), colour: value === 0 ? NONE.colour : side };
  };
}
