import { paletteColour } from '../colours';
import type { Draft } from '../draft';
import { UserError } from '../errors';
import { PERMISSIONS, type Coder, type CoderDisplay, type Colour, type Fields } from '../records';

export const DEFAULT_DISPLAY: CoderDisplay = {
  refresh: 0,
  fontSize: 14,
  popupWidth: 300,
  colorByCoder: false,
  popupDecoration: false,
  popupAutoComplete: true,
};

/** A coder with no password who may do everything. */
export function coderFields(name: string, colour: Colour): Fields<'coders'> {
  const permissions = Object.fromEntries(
    PERMISSIONS.map((each) => [each, true]),
  ) as Coder['permissions'];
  return { name, colour, password: null, permissions, restrictions: {}, display: DEFAULT_DISPLAY };
}

export function addCoder(draft: Draft, name: string, colour?: Colour): Coder {
  if (name.trim() === '') throw new UserError('A coder needs a name.');
  return draft.add(
    'coders',
    coderFields(name, colour ?? paletteColour(draft.nextNumber('coders') - 1)),
  );
}
