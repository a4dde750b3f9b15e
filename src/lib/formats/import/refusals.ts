import { UserError } from '$lib/model/errors';
import { SIGNATURES } from '../signatures';
import { isText } from '../text/decode';

export const PROJECT_FILE =
  'This is a project file. Open it from the start page, or merge it into this project under Team.';

const FOREIGN: readonly (readonly [signature: RegExp, advice: string])[] = [
  [/^(SQLite format 3|age-encryption\.org)/, PROJECT_FILE],
  [
    SIGNATURES.oldOffice,
    'This is an old or password-protected Office file. Save it as DOCX or XLSX without a password first, and an Outlook message as EML.',
  ],
  [
    SIGNATURES.picture,
    'This is a picture of a kind that cannot be read. Save it as JPEG or PNG first.',
  ],
  [SIGNATURES.otherArchive, 'Only zip archives can be read. Unpack this one first.'],
];
const PACKED_EXTENSIONS = ['docx', 'xlsx', 'odt', 'pdf', 'zip'];

/** Refuses what cannot be read as plain text, with advice where its kind is known. */
export function checkIsText(bytes: Uint8Array, head: string, extension: string): void {
  const advice = FOREIGN.find(([signature]) => signature.test(head))?.[1];
  if (advice) throw new UserError(advice);
  if (PACKED_EXTENSIONS.includes(extension)) {
    throw new UserError(
      `The file is damaged, or is not the ${extension.toUpperCase()} that its name says. Download or copy it again.`,
    );
  }
  if (!isText(bytes))
    throw new UserError(
      'This kind of file cannot be read. Save it as TXT, DOCX, PDF or CSV first.',
    );
}
