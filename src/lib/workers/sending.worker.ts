import { expose, transfer } from 'comlink';
import { Database } from '$lib/db/database';
import { ProjectReader, type Viewpoint } from '$lib/db/project-reader';
import { fileOf, makeFile, type FileRequest, type OutgoingFile } from '$lib/formats/outgoing-file';
import { previewOf, type PublishPreview } from '$lib/formats/publish/preview';
import { publishedCopy, type PublishOptions } from '$lib/formats/publish/publish';
import type { OnProgress } from '$lib/model/progress';

const reader = new ProjectReader(new Database());

const api = {
  async makeFiles(
    { project, coder }: Viewpoint,
    requests: readonly FileRequest[],
    report: OnProgress,
  ): Promise<OutgoingFile[]> {
    const whole = await reader.read({ project, coder: undefined });
    const files: OutgoingFile[] = [];
    for (const request of requests) {
      files.push(await makeFile(whole, coder, request));
      report(files.length / requests.length);
    }
    const buffers = files.map(({ bytes }) => bytes.buffer);
    return transfer(files, buffers);
  },

  async previewPublished(viewpoint: Viewpoint, options: PublishOptions): Promise<PublishPreview> {
    return previewOf(publishedCopy(await reader.read(viewpoint), options));
  },

  async publish(
    viewpoint: Viewpoint,
    options: PublishOptions,
    stamp: string,
  ): Promise<OutgoingFile> {
    const { project } = publishedCopy(await reader.read(viewpoint), options);
    const file = await fileOf(project, ['published', stamp], { zip: false });
    return transfer(file, [file.bytes.buffer]);
  },
};

export type SendingApi = typeof api;
expose(api);
