import { expose, transfer } from 'comlink';
import {
  measureAgreement,
  type Agreement,
  type AgreementOptions,
} from '$lib/analysis/agreement/agreement';
import { Database } from '$lib/db/database';
import { ProjectReader, type Viewpoint } from '$lib/db/project-reader';
import { finalCoding } from '$lib/model/double-coding/final-coding';
import { throttled, type OnProgress } from '$lib/model/progress';

const db = new Database();
const reader = new ProjectReader(db, { withoutTexts: true });

const api = {
  async measure(
    viewpoint: Viewpoint,
    options: AgreementOptions,
    report: OnProgress,
  ): Promise<Agreement> {
    return measureAgreement(await reader.read(viewpoint), options, throttled(report));
  },

  /** Use it with `once`: SQLite never gives its memory back. */
  async saveFinalCoding(viewpoint: Viewpoint): Promise<Uint8Array<ArrayBuffer>> {
    const { saveDna } = await import('$lib/formats/dna/write/save');
    const project = await new ProjectReader(db).read(viewpoint);
    const { bytes } = await saveDna(finalCoding(project), { plain: true });
    return transfer(bytes, [bytes.buffer]);
  },
};

export type AgreementApi = typeof api;
expose(api);
