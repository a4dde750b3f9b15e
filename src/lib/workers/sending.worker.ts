import { expose, transfer } from 'comlink';
import { Database } from '$lib/db/database';
import { ProjectReader, type Viewpoint } from '$lib/db/project-reader';
import { makeFile, type FileRequest, type OutgoingFile } from '$lib/formats/outgoing-file';

const reader = new ProjectReader(new Database());

const api = {
  async makeFile({ project, coder }: Viewpoint, request: FileRequest): Promise<OutgoingFile> {
    const file = await makeFile(await reader.read({ project, coder: undefined }), coder, request);
    return transfer(file, [file.bytes.buffer]);
  },
};

export type SendingApi = typeof api;
expose(api);
