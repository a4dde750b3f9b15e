import { DEFAULT_SETTINGS, type Settings } from '$lib/analysis/debate/settings';
import { UserError } from '$lib/model/errors';
import { choiceOf, END_NAMES, SETTING_NAMES } from './settings';

/** Settings from a file: each must be one that the Analysis screen offers. */
export function parseSettings(input: unknown): Settings {
  if (typeof input !== 'object' || input === null || Array.isArray(input))
    throw new UserError('The settings must be an object, such as {"groups": 2}.');
  for (const [name, value] of Object.entries(input)) {
    if (Object.hasOwn(END_NAMES, name)) {
      if (typeof value !== 'string') throw new UserError(`The setting “${name}” must be a text.`);
      continue;
    }
    const known = SETTING_NAMES.find((each) => each === name);
    if (!known)
      throw new UserError(
        `There is no setting “${name}”. There are: ${Object.keys(DEFAULT_SETTINGS).join(', ')}.`,
      );
    const { values } = choiceOf(known);
    if (!values.includes(value))
      throw new UserError(
        `The setting “${name}” must be one of: ${values.map((each) => JSON.stringify(each)).join(', ')}.`,
      );
  }
  return { ...DEFAULT_SETTINGS, ...input };
}
