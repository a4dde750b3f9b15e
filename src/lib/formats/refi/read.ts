import { Draft } from '$lib/model/changes/draft';
import { UserError } from '$lib/model/errors';
import { derivedId } from '$lib/model/ids';
import { newProject } from '$lib/model/new-project';
import { applyWrites, emptyProject, type Project } from '$lib/model/project';
import { adminOf } from '$lib/model/queries';
import type { Id } from '$lib/model/records';
import { faultsOf } from '$lib/model/changes/rules';
import { Repairs } from '../dna/read/repairs';
import { checkFileSize } from '../limits';
import { parseXml } from '../xml';
import { isZip, openZip } from '../zip';
import { findProjectXml, isProjectXml } from './detect';
import { addSources, addUsers } from './documents';
import { nameIn } from './elements';
import type { Survey } from './join-codings';
import { resolveMapping, type CodeMapping } from './mapping';
import { addCodings, surveyOf } from './read-foreign';
import { addOwnStatements, isOwnFile } from './read-own';
import { readTextSources, textReader } from './sources';

export interface QdpxOptions {
  /** For a project whose file holds no name. */
  readonly name?: string;
  /** Without it `askCodes` decides, and without that every code is a concept. */
  readonly codes?: CodeMapping;
  /** Not asked for a file that we wrote, or one without codings. */
  readonly askCodes?: (survey: Survey) => Promise<CodeMapping>;
}

export interface QdpxFile {
  readonly project: Project;
  /** What was changed or could not come in, in sentences. */
  readonly repairs: readonly string[];
}

export async function readQdpx(bytes: Uint8Array, options: QdpxOptions = {}): Promise<QdpxFile> {
  checkFileSize(bytes.length);
  const entries = isZip(bytes) ? openZip(bytes) : [];
  const xml = isProjectXml(bytes) && !isZip(bytes) ? bytes : findProjectXml(entries);
  if (!xml) throw new UserError('The file holds no REFI-QDA project. Nothing was changed.');
  const root = parseXml(xml);
  const repairs = new Repairs();
  const isOwn = isOwnFile(root);
  const readText = textReader(entries, repairs);
  const sources = readTextSources(root, readText, isOwn, repairs);
  const survey = isOwn ? undefined : surveyOf(root, sources, repairs);
  const mapping = survey ? await mappingFor(survey, options) : new Map();

  const texts = sources.map(({ text }) => text);
  const makeId = idsFrom(
    derivedId(new TextDecoder().decode(xml), texts.join('\0'), JSON.stringify([...mapping].sort())),
  );
  const standard = newProject(nameIn(root).trim() || (options.name ?? 'Untitled project'), makeId);
  const { settings, coders } = standard;
  const base = isOwn
    ? { ...emptyProject(), settings, coders, lastNumber: { coders: 1 } }
    : standard;
  const draft = new Draft(base, adminOf(base).id, makeId);
  const coderOf = addUsers(draft, root, isOwn);
  const places = { coderOf, documents: addSources(draft, root, sources, coderOf, repairs) };
  if (survey) addCodings(draft, survey, mapping, places, repairs);
  else addOwnStatements(draft, { root, sources, readText }, places, repairs);

  const project = applyWrites(base, draft.toChange('').writes);
  const [fault] = faultsOf(project);
  if (fault) throw new UserError(`The file is damaged. ${fault} Nothing was changed.`);
  return { project, repairs: repairs.list() };
}

async function mappingFor(survey: Survey, { codes, askCodes }: QdpxOptions): Promise<CodeMapping> {
  if (codes?.size) return resolveMapping(survey.codes, codes);
  const isCoded = survey.codings.some(({ length }) => length > 0);
  return isCoded && askCodes ? askCodes(survey) : new Map();
}

/** Two people who open the same file in the same way hold the same records, and can merge. */
function idsFrom(seed: string): () => Id {
  let count = 0;
  return () => derivedId('refi', seed, count++);
}
