import type { Project } from '$lib/model/project';
import type { Id } from '$lib/model/records';
import { visibleTo } from '$lib/model/access/visibility';
import type { Database } from './database';
import { catchUp, loadProject, type LoadOptions, type Stored } from './load';

/** Which project a worker is to read, and through whose eyes. */
export interface Viewpoint {
  readonly project: Id;
  readonly coder: Id | undefined;
  /** If the worker has this revision already, it need not ask the database. */
  readonly revision?: number;
}

/** A worker's copy of a stored project, refreshed by the changes since its last read. */
export class ProjectReader {
  private last?: { readonly id: Id; readonly stored: Promise<Stored> };
  private view?: {
    readonly of: Project;
    readonly coder: Id | undefined;
    readonly project: Project;
  };

  constructor(
    private readonly db: Database,
    private readonly options: LoadOptions = {},
  ) {}

  /** Gives the same object for as long as nothing has changed. */
  async read({ project: id, coder, revision = Infinity }: Viewpoint): Promise<Project> {
    const load = (): Promise<Stored> => loadProject(this.db, id, this.options);
    const attempt =
      this.last?.id === id
        ? this.last.stored.then(
            (known) =>
              known.revision >= revision ? known : catchUp(this.db, id, known, this.options),
            load,
          )
        : load();
    const stored = attempt.catch(() => this.db.reconnect().then(load));
    this.last = { id, stored };
    const { project } = await stored;
    if (this.view?.of !== project || this.view.coder !== coder) {
      this.view = { of: project, coder, project: visibleTo(project, coder) };
    }
    return this.view.project;
  }
}
