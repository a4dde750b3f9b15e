import { expose } from 'comlink';
import {
  measureAgreement,
  type Agreement,
  type AgreementOptions,
} from '$lib/analysis/agreement/agreement';
import { listDisagreements, type Listing, type Wanted } from '$lib/analysis/agreement/listing';
import { Database } from '$lib/db/database';
import { ProjectReader, type Viewpoint } from '$lib/db/project-reader';

const reader = new ProjectReader(new Database(), { withoutTexts: true });

const api = {
  async measure(viewpoint: Viewpoint, options: AgreementOptions): Promise<Agreement> {
    return measureAgreement(await reader.read(viewpoint), options);
  },

  async list(viewpoint: Viewpoint, options: AgreementOptions, wanted: Wanted): Promise<Listing> {
    return listDisagreements(await reader.read(viewpoint), options, wanted);
  },
};

export type AgreementApi = typeof api;
expose(api);
