import type { Project } from '$lib/model/project';
import { nameOf, statementCount } from '$lib/model/queries';
import { isDna, readProjectFile, stemOf, type ReadOptions } from './project-file';

/** What the user is told of a project file before anything is stored. */
export interface FileReport {
  readonly kind: 'project';
  readonly name: string;
  readonly documents: number;
  readonly statements: number;
  readonly repairs: readonly string[];
}

export interface OtherFile {
  readonly kind: 'other';
}

export type AnyFile =
  { readonly kind: 'project'; readonly project: Project; readonly report: FileReport } | OtherFile;

export async function openAnyFile(file: File, options: ReadOptions): Promise<AnyFile> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  if (bytes.length > 0 && !isDna(bytes) && !/\.dna$/i.test(file.name)) return { kind: 'other' };
  const { project, repairs } = await readProjectFile(bytes, {
    ...options,
    name: stemOf(file.name),
  });
  const counts = { documents: project.documents.size, statements: statementCount(project) };
  return {
    kind: 'project',
    project,
    report: { kind: 'project', name: nameOf(project), ...counts, repairs },
  };
}
