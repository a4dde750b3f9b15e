import { withoutOtherVersions } from '$lib/merge/erasure/former-content';
import { contentsOf, type Contents } from '$lib/merge/sending';
import type { Project } from '$lib/model/project';
import { nameOf, statementCount } from '$lib/model/queries';
import type { Id } from '$lib/model/records';
import { saveDna } from './dna/write/save';
import { wrap, type NamedBytes, type Wrapping } from './envelope';
import { safeFileName } from './file-names';

export interface FileRequest extends Wrapping {
  readonly contents: Contents;
  /** Whether open conflicts travel with the versions that the project does not show. */
  readonly withOtherVersions?: boolean;
  /** The date and time for the file's name. */
  readonly stamp: string;
}

/** A file that is ready to be sent. */
export interface OutgoingFile extends NamedBytes {
  readonly documents: number;
  readonly statements: number;
}

/** The limit on the project name and the coder name, so that a file name keeps its date. */
const NAME_BYTES = 80;

export async function makeFile(
  whole: Project,
  sender: Id | undefined,
  { contents, withOtherVersions, stamp, ...wrapping }: FileRequest,
): Promise<OutgoingFile> {
  const project = contentsOf(
    withOtherVersions ? whole : withoutOtherVersions(whole),
    sender,
    contents,
  );
  const isAssignment = contents.kind === 'assignment';
  const coder = whole.coders.get((isAssignment ? contents.coder : sender) ?? '');
  const party = coder ? [`${isAssignment ? 'for' : 'from'} ${shortened(coder.name)}`] : [];
  return fileOf(project, [...party, stamp], wrapping);
}

/** Named after the project, and then `details`. */
export async function fileOf(
  project: Project,
  details: readonly string[],
  wrapping: Wrapping,
): Promise<OutgoingFile> {
  const name = safeFileName([shortened(nameOf(project)), ...details].join(' - '), 'dna');
  const { bytes } = await saveDna(project);
  const file = await wrap({ name, bytes }, wrapping);
  return { ...file, documents: project.documents.size, statements: statementCount(project) };
}

function shortened(name: string): string {
  return name.slice(0, new TextEncoder().encodeInto(name, new Uint8Array(NAME_BYTES)).read);
}
