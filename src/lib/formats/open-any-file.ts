import type { Project } from '$lib/model/project';
import { nameOf, statementCount } from '$lib/model/queries';
import { foreignFileError } from './foreign-files';
import { checkFileSize } from './limits';
import { lacksTexts, readIfProject, stemOf, type ReadOptions } from './project-file';
import { spaceTwins } from './space-twins';

/** What the user is told of a project file before anything is stored. */
export interface FileReport {
  readonly name: string;
  readonly documents: number;
  readonly statements: number;
  readonly repairs: readonly string[];
  readonly twins: readonly string[];
  readonly lacksTexts: boolean;
  /** It is a REFI-QDA file, of which not everything has a place here. */
  readonly isExchange: boolean;
}

/** Undefined for a file that is no project and, unless `mustBeProject`, may be one to import. */
export async function openAnyFile(
  file: File,
  mustBeProject: boolean,
  options: ReadOptions,
): Promise<{ project: Project; report: FileReport } | undefined> {
  checkFileSize(file.size);
  const bytes = new Uint8Array(await file.arrayBuffer());
  const read = await readIfProject(bytes, {
    ...options,
    name: stemOf(file.name),
    allowOmittedTexts: true,
  });
  if (!read) {
    if (mustBeProject) throw foreignFileError(bytes);
    return undefined;
  }
  const { project, repairs } = read;
  return { project, report: reportOn(project, repairs, read.version === undefined) };
}

export function reportOn(
  project: Project,
  repairs: readonly string[],
  isExchange = false,
): FileReport {
  return {
    name: nameOf(project),
    documents: project.documents.size,
    statements: statementCount(project),
    repairs,
    twins: spaceTwins(project),
    lacksTexts: lacksTexts(project),
    isExchange,
  };
}
