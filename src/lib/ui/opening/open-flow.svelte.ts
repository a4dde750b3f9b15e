import { proxy, type Remote } from 'comlink';
import type { ProjectRow } from '$lib/db/database';
import type { ZoneQuestion } from '$lib/formats/dna/read/read';
import type { FileReport } from '$lib/formats/open-any-file';
import type { Survey } from '$lib/formats/refi/join-codings';
import type { CodeMapping } from '$lib/formats/refi/mapping';
import type { Project } from '$lib/model/project';
import type { Id } from '$lib/model/records';
import { filesWorker } from '$lib/workers/clients';
import { projectFrom } from '$lib/workers/files';
import type { FilesApi, OpenQuestions } from '$lib/workers/files.worker';
import { Task } from '../kit/task.svelte';
import { explain } from '../kit/toasts.svelte';
import { inbox, mergeLink } from './inbox.svelte';
import { screenLink } from '../session/links';

/** What each dialog shows, and what it answers. */
interface Dialogs {
  zone: [{ question: ZoneQuestion }, zone: string];
  passphrase: [{ wasWrong: boolean }, passphrase: string];
  codes: [{ survey: Survey }, CodeMapping];
  report: [{ report: FileReport }, wantsReview: boolean];
  offer: [{ copies: readonly ProjectRow[]; lacksTexts: boolean }, into: Id | undefined];
  failed: [{ message: string }, undefined];
}

export type Step =
  | { readonly kind: 'reading' | 'storing' }
  | {
      [K in keyof Dialogs]: Dialogs[K][0] & { kind: K; answer: (value: Dialogs[K][1]) => void };
    }[keyof Dialogs];

export interface Outcome {
  /** The address of the last project that was stored or is to be merged into. */
  readonly destination?: string;
  /** The files that are no projects. */
  readonly others: ReadonlySet<File>;
}

type Worker = Remote<FilesApi>;

const PROJECT_NAME = /\.(dna|qdpx|age)$/i;
const DOCUMENT_NAME = /\.(txt|md|docx|odt|rtf|pdf|html?|[ct]sv|xlsx)$/i;
/** Among more files than this, only those named like a project are looked into. */
const FEW_FILES = 10;

/** Content decides, but a batch of documents is not read twice to make sure. */
function mayBeProject({ name }: File, among: number): boolean {
  if (among === 1 || PROJECT_NAME.test(name)) return true;
  return among <= FEW_FILES && !DOCUMENT_NAME.test(name);
}

/** Takes files from a picker, a drop or the system, and does the obvious thing with each. */
export class OpenFlow {
  step: Step | undefined = $state.raw();
  fileName = $state('');
  private readonly task = new Task<boolean>();

  /** Stores the projects among the files, or queues them for merging. */
  async open(files: readonly File[], openProject?: Id): Promise<Outcome> {
    const candidates = files.filter((file) => mayBeProject(file, files.length));
    const others = new Set(files);
    let destination: string | undefined;
    const finished = await this.each(candidates, async (file, worker) => {
      others.delete(file);
      const mustBeProject = PROJECT_NAME.test(file.name) || (files.length === 1 && file.size === 0);
      const report = await worker.open(file, mustBeProject, this.questions());
      if (report) destination = await this.place(file, report, worker, openProject);
      else others.add(file);
    });
    return { destination, others: finished ? others : new Set() };
  }

  /** Reads project files and stores nothing. Gives none if the user cancels. */
  async read(files: readonly File[]): Promise<{ name: string; project: Project }[]> {
    const read: { name: string; project: Project }[] = [];
    const finished = await this.each(files, async (file, worker) => {
      const report = await worker.open(file, true, this.questions());
      if (report?.repairs.length) await this.ask('report', { report: { ...report, twins: [] } });
      read.push({ name: file.name, project: await projectFrom(worker) });
    });
    return finished ? read : [];
  }

  cancel(): void {
    this.task.cancel();
    this.step = undefined;
  }

  /** One bad file does not stop the rest. Says whether the user let it finish. */
  private async each(
    files: readonly File[],
    handle: (file: File, worker: Worker) => Promise<void>,
  ): Promise<boolean> {
    const finished = await this.task.run(async (signal) => {
      for (const file of files) {
        this.fileName = file.name;
        this.step = { kind: 'reading' };
        try {
          await filesWorker().once((worker) => handle(file, worker), signal);
        } catch (error) {
          signal.throwIfAborted();
          await this.ask('failed', { message: explain(error) });
        }
      }
      this.step = undefined;
      return true;
    });
    return finished ?? false;
  }

  /** Stores the project or queues it for merging, and says where to go next. */
  private async place(
    file: File,
    report: FileReport,
    worker: Worker,
    openProject: Id | undefined,
  ): Promise<string> {
    const copies = await worker.copies();
    copies.sort((a, b) => Number(b.id === openProject) - Number(a.id === openProject));
    const twins = copies.length > 0 ? [] : report.twins;
    const hasNews = report.repairs.length + twins.length > 0;
    const wantsReview = hasNews && (await this.ask('report', { report: { ...report, twins } }));

    const { lacksTexts } = report;
    const into = copies.length > 0 && (await this.ask('offer', { copies, lacksTexts }));
    if (into) {
      inbox.add({ into, name: file.name, project: await projectFrom(worker) });
      return mergeLink(into);
    }
    this.step = { kind: 'storing' };
    const id = await worker.store();
    return wantsReview ? screenLink('codebook', id, { view: 'health' }) : screenLink('code', id);
  }

  private questions(): OpenQuestions {
    return proxy<OpenQuestions>({
      zone: (question) => this.ask('zone', { question }),
      passphrase: (wasWrong) => this.ask('passphrase', { wasWrong }),
      codes: (survey) => this.ask('codes', { survey }),
    });
  }

  private ask<K extends keyof Dialogs>(kind: K, shown: Dialogs[K][0]): Promise<Dialogs[K][1]> {
    return new Promise((resolve) => {
      const answer = (value: Dialogs[K][1]): void => {
        this.step = { kind: 'reading' };
        resolve(value);
      };
      this.step = { ...shown, kind, answer } as Step;
    });
  }
}
