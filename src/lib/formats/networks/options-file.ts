import { messageOf, UserError } from '$lib/model/errors';
import { decodeText } from '../text/decode';

/** The JSON of an options file, not yet checked as options. Any encoding that an editor saves is read. */
export function readOptionsFile(bytes: Uint8Array, name: string): unknown {
  try {
    return JSON.parse(decodeText(bytes).text);
  } catch (error) {
    throw new UserError(`${name} is not a JSON file of options: ${messageOf(error)}`);
  }
}
