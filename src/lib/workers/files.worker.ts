import { expose, transfer } from 'comlink';
import { copiesOnDevice } from '$lib/db/copies';
import { Database, type ProjectRow } from '$lib/db/database';
import { loadProject } from '$lib/db/load';
import { duplicateProject, renameProject } from '$lib/db/project-names';
import { addProject } from '$lib/db/projects';
import { openRawData } from '$lib/db/restore';
import type { ZoneQuestion } from '$lib/formats/dna/read/read';
import { saveDna, type SavedFile } from '$lib/formats/dna/write/save';
import { wrap } from '$lib/formats/envelope';
import { openAnyFile, type FileReport } from '$lib/formats/open-any-file';
import { complete } from '$lib/formats/project-file';
import type { Survey } from '$lib/formats/refi/join-codings';
import type { CodeMapping } from '$lib/formats/refi/mapping';
import { required } from '$lib/model/errors';
import type { Project } from '$lib/model/project';
import type { Id } from '$lib/model/records';
import { Assembly, sendProject, type Piece, type TakePiece } from './project-pieces';

export interface OpenQuestions {
  zone(question: ZoneQuestion): Promise<string>;
  passphrase(wasWrong: boolean): Promise<string>;
  codes(survey: Survey): Promise<CodeMapping>;
}

const db = new Database();
/** What was opened or sent here. */
let project: Project | undefined;
const arriving = new Assembly();
const held = (): Project => required(project, 'project');

const api = {
  async open(
    file: File,
    mustBeProject: boolean,
    ask: OpenQuestions,
  ): Promise<FileReport | undefined> {
    const result =
      (await openRawData(file)) ??
      (await openAnyFile(file, mustBeProject, {
        homeZone: Intl.DateTimeFormat().resolvedOptions().timeZone,
        askZone: (question) => ask.zone(question),
        askPassphrase: (wasWrong) => ask.passphrase(wasWrong),
        askCodes: (survey) => ask.codes(survey),
      }));
    project = result?.project;
    return result?.report;
  },
  copies: (): Promise<ProjectRow[]> => copiesOnDevice(db, held()),
  store: (): Promise<Id> => addProject(db, complete(held())),
  give: (take: TakePiece): Promise<void> => sendProject(held(), take),
  take(piece: Piece): void {
    project = arriving.add(piece);
  },

  async save(): Promise<SavedFile> {
    const saved = await saveDna(held());
    return transfer(saved, [saved.bytes.buffer]);
  },
  async saveStored(id: Id): Promise<SavedFile & { readonly revision: number }> {
    const stored = await loadProject(db, id);
    const saved = await saveDna(stored.project);
    return transfer({ ...saved, revision: stored.revision }, [saved.bytes.buffer]);
  },
  async saveQdpx(): Promise<Uint8Array<ArrayBuffer>> {
    const bytes = await (await import('$lib/formats/refi/write')).writeQdpx(held());
    return transfer(bytes, [bytes.buffer]);
  },

  wrap,

  rename: (id: Id, name: string): Promise<void> => renameProject(db, id, name),
  duplicate: (id: Id, name: string): Promise<Id> => duplicateProject(db, id, name),
};
export type FilesApi = typeof api;

expose(api);
