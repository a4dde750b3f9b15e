import { assignmentOf, replyOf, type AssignedWork } from '$lib/merge/sending';
import type { Project } from '$lib/model/project';
import { nameOf, statementCount } from '$lib/model/queries';
import type { Id, WallTime } from '$lib/model/records';
import { formatDate } from '$lib/model/time';
import { saveDna } from './dna/write/save';
import { wrap, type NamedBytes, type Wrapping } from './envelope';
import { safeFileName } from './file-names';

export type Contents =
  | ({ readonly kind: 'assignment' } & AssignedWork)
  | { readonly kind: 'reply'; readonly withTexts: boolean };

export interface FileRequest extends Wrapping {
  readonly contents: Contents;
  readonly date: WallTime;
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
  { contents, date, ...wrapping }: FileRequest,
): Promise<OutgoingFile> {
  const isAssignment = contents.kind === 'assignment';
  const project = isAssignment
    ? assignmentOf(whole, sender, contents)
    : replyOf(whole, sender, contents.withTexts);
  const coder = whole.coders.get((isAssignment ? contents.coder : sender) ?? '');
  const parts = [
    shortened(nameOf(whole)),
    ...(coder ? [`${isAssignment ? 'for' : 'from'} ${shortened(coder.name)}`] : []),
    formatDate(date),
  ];
  const { bytes } = await saveDna(project);
  const file = await wrap({ name: safeFileName(parts.join(' - '), 'dna'), bytes }, wrapping);
  return { ...file, documents: project.documents.size, statements: statementCount(project) };
}

function shortened(name: string): string {
  return name.slice(0, new TextEncoder().encodeInto(name, new Uint8Array(NAME_BYTES)).read);
}

export { makeFile as packParcel, type FileRequest as ParcelOrder, type OutgoingFile as Parcel };
