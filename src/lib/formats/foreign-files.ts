import { UserError } from '$lib/model/errors';
import { SIGNATURES } from './signatures';

const KINDS: readonly (readonly [start: RegExp, what: string])[] = [
  [/^%PDF/, 'a PDF'],
  [/^PK/, 'a zip archive or an Office document'],
  [SIGNATURES.oldOffice, 'an old Office document'],
  [SIGNATURES.rtf, 'an RTF document'],
  [SIGNATURES.picture, 'a picture'],
  [SIGNATURES.otherArchive, 'an archive that must be unpacked first'],
  [/<(!doctype html|html)/i, 'a web page, perhaps from a download that failed'],
  [/<\?xml/, 'an XML document of another kind'],
  [/^\0+$/, 'filled with zeros, perhaps by a copy that failed'],
  [/^(?:[\t\n\r]|[ -\xff])+$/, 'plain text'],
];

/** Says what a file that is no project seems to be instead. */
export function foreignFileError(bytes: Uint8Array): UserError {
  if (bytes.length === 0)
    return new UserError('The file is empty. Nothing was changed. Try another copy of it.');
  const start = String.fromCharCode(...bytes.subarray(0, 500));
  const what = KINDS.find(([signature]) => signature.test(start))?.[1];
  return new UserError(
    `The file is not a DNA project${what ? `: it is ${what}` : ''}. Nothing was changed. Check that it is the file you meant.`,
  );
}
