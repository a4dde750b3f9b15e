import { UserError } from '$lib/model/errors';
import { derivedId } from '$lib/model/ids';
import { applyWrites, type Project } from '$lib/model/project';
import { adminOf, FAMILY_SETTING, inNumberOrder, NAME_SETTING } from '$lib/model/queries';
import type { DocumentText } from '$lib/model/records';
import { faultsOf } from '$lib/model/changes/rules';
import { identify } from '../identity/identify';
import { mend } from './mend';
import { noOwnTables } from '../own-tables';
import { readSqlite, type FileContent } from './read-sqlite';
import { Repairs } from './repairs';
import type { Rows } from '../rows';
import { isSqlite } from './sqlite-header';
import { clockOf, midnightZone } from './time-zones';

/** Version 2 dates are instants, and the file does not say in which zone they were entered. */
export interface ZoneQuestion {
  readonly dates: readonly { readonly title: string; readonly instant: number }[];
  readonly proposal: string;
  /** Whether the dates themselves point to the proposal, by falling on midnight there. */
  readonly standsOut: boolean;
}

export interface DnaOptions {
  /** For a project whose file holds no name. */
  readonly name?: string;
  /** Of a version 2 file. Without it `askZone` decides, and without that the proposal holds. */
  readonly timeZone?: string;
  readonly askZone?: (question: ZoneQuestion) => Promise<string>;
  /** Proposed when the dates point to no zone. UTC by default. */
  readonly homeZone?: string;
}

export interface DnaFile {
  readonly project: Project;
  readonly version: 1 | 2 | 3;
  /** Each repair in a sentence. */
  readonly repairs: readonly string[];
  /** The zone in which version 2 dates were read. */
  readonly timeZone?: string;
}

export async function readDna(bytes: Uint8Array, options: DnaOptions = {}): Promise<DnaFile> {
  const first = await attempt(bytes, options, true);
  const [fault] = first.hasOwnTables ? faultsOf(first.file.project) : [];
  if (!fault) return first.file;
  if ([...first.file.project.texts.values()].some(({ omitted }) => omitted))
    throw new UserError(`The reply is damaged. ${fault} Nothing was changed. Ask for it again.`);
  const { file } = await attempt(bytes, options, false);
  const note =
    'The tables that DNA Field keeps for merging are damaged and were passed over. Saved networks, done marks and the record of edits are missing.';
  return { ...file, repairs: [note, ...file.repairs] };
}

async function attempt(
  bytes: Uint8Array,
  options: DnaOptions,
  useOwnTables: boolean,
): Promise<{ file: DnaFile; hasOwnTables: boolean }> {
  const repairs = new Repairs();
  const content: FileContent = isSqlite(bytes)
    ? await readSqlite(bytes, repairs, useOwnTables)
    : { version: 1, rows: (await import('./read-xml')).readXml(bytes, repairs) };
  const { version, rows, own = noOwnTables(), damaged = new Set() } = content;
  if (damaged.has('DOCUMENTS') && rows.documents.size === 0 && rows.statements.size > 0) {
    throw new UserError(
      'The file is too damaged to open: none of its documents can be read. Nothing was changed. Try an earlier copy of it.',
    );
  }
  mend(rows, repairs, (key) => {
    const { omitted } = (own.entries.texts.get(key)?.extra ?? {}) as Partial<DocumentText>;
    return omitted !== undefined && rows.texts.get(key)?.text === '';
  });
  const timeZone = version === 2 ? await toWallTime(rows, options) : undefined;
  const project = withIdentity(identify(rows, own, damaged.size > 0), options.name);
  return {
    file: { project, version, repairs: repairs.list(), timeZone },
    hasOwnTables: own.others.length + own.entries.coders.size > 0,
  };
}

async function toWallTime(rows: Rows, options: DnaOptions): Promise<string | undefined> {
  const documents = [...rows.documents.values()];
  if (documents.length === 0) return undefined;
  const zone = options.timeZone ?? (await chooseZone(rows, options));
  const clock = clockOf(zone);
  for (const row of documents) row.date = clock(row.date);
  return zone;
}

async function chooseZone(rows: Rows, { askZone, homeZone = 'UTC' }: DnaOptions): Promise<string> {
  const dates = [...rows.documents.values()].map(({ title, date }) => ({ title, instant: date }));
  const instants = dates.map(({ instant }) => instant);
  const found = midnightZone(instants, homeZone);
  const proposal = found ?? homeZone;
  return askZone ? askZone({ dates, proposal, standsOut: found !== undefined }) : proposal;
}

/** Copies of a desktop file are of one family if they begin with the same document. */
function withIdentity(project: Project, name = 'Untitled project'): Project {
  const settings = {
    [NAME_SETTING]: () => name,
    [FAMILY_SETTING]: () => {
      const [first] = inNumberOrder(project.documents.values());
      const codebook = [...project.variables.keys(), ...project.coders.keys()];
      return derivedId(
        'family',
        ...(first ? [first.id] : [adminOf(project).password ?? '', ...codebook]),
      );
    },
  };
  return applyWrites(
    project,
    Object.entries(settings)
      .filter(([id]) => !project.settings.has(id))
      .map(([id, value]) => ({ kind: 'settings', after: { id, value: value() } })),
  );
}
