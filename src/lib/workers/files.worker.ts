import { expose, transfer } from 'comlink';
import { copiesOnDevice } from '$lib/db/copies';
import { Database, type ProjectRow } from '$lib/db/database';
import { loadProject } from '$lib/db/load';
import { duplicateProject, renameProject } from '$lib/db/project-names';
import { addProject } from '$lib/db/projects';
import type { ZoneQuestion } from '$lib/formats/dna/read';
import { saveDna, type SavedFile } from '$lib/formats/dna/save';
import { openAnyFile, type FileReport } from '$lib/formats/open-any-file';
import { complete } from '$lib/formats/project-file';
import type { Survey } from '$lib/formats/refi/join-codings';
import type { CodeMapping } from '$lib/formats/refi/mapping';
import { required } from '$lib/model/errors';
import type { Project } from '$lib/model/project';
import type { Id } from '$lib/model/records';

export interface OpenQuestions {
  zone(question: ZoneQuestion): Promise<string>;
  passphrase(wasWrong: boolean): Promise<string>;
  codes(survey: Survey): Promise<CodeMapping>;
}

const db = new Database();
/** Stays here between `open` and `store`: posting a large project would stall the page. */
let opened: Project | undefined;
const openedProject = (): Project => required(opened, 'opened project');

const api = {
  async open(
    file: File,
    mustBeProject: boolean,
    ask: OpenQuestions,
  ): Promise<FileReport | undefined> {
    const result = await openAnyFile(file, mustBeProject, {
      homeZone: Intl.DateTimeFormat().resolvedOptions().timeZone,
      askZone: (question) => ask.zone(question),
      askPassphrase: (wasWrong) => ask.passphrase(wasWrong),
      askCodes: (survey) => ask.codes(survey),
    });
    opened = result?.project;
    return result?.report;
  },
  copies: (): Promise<ProjectRow[]> => copiesOnDevice(db, openedProject()),
  opened: openedProject,
  store: (): Promise<Id> => addProject(db, complete(openedProject())),

  async save(project: Project): Promise<SavedFile> {
    const saved = await saveDna(project);
    return transfer(saved, [saved.bytes.buffer]);
  },
  async saveStored(id: Id): Promise<SavedFile & { readonly revision: number }> {
    const { project, revision } = await loadProject(db, id);
    const saved = await saveDna(project);
    return transfer({ ...saved, revision }, [saved.bytes.buffer]);
  },
  async saveQdpx(project: Project): Promise<Uint8Array<ArrayBuffer>> {
    const bytes = await (await import('$lib/formats/refi/write')).writeQdpx(project);
    return transfer(bytes, [bytes.buffer]);
  },

  rename: (id: Id, name: string): Promise<void> => renameProject(db, id, name),
  duplicate: (id: Id, name: string): Promise<Id> => duplicateProject(db, id, name),
};
export type FilesApi = typeof api;

expose(api);
