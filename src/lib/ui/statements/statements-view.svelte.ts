import { untrack } from 'svelte';
import { afterNavigate, goto } from '$app/navigation';
import { page } from '$app/state';
import { sameValue } from '$lib/model/stamps/fields';
import type { Project, StatementRef } from '$lib/model/project';
import type { Id, Statement, Variable } from '$lib/model/records';
import {
  filterFromQuery,
  filterToQuery,
  NO_FILTER,
  type StatementFilter,
} from '$lib/model/statement-table/filter';
import {
  filterStatements,
  searchedTexts,
  sortStatements,
  variablesListed,
} from '$lib/model/statement-table/rows';
import { RegexRunner } from '$lib/workers/regex';
import { Task } from '../kit/task.svelte';
import { explain } from '../kit/toasts.svelte';
import type { ScrollPosition, Sort } from '../kit/VirtualTable.svelte';
import type { Session } from '../session/session.svelte';
import { addressWith, parametersIn } from '../session/statements-link';
import { runSteps } from '../kit/schedule';

/** Statements go to the worker in batches, so that copying them never stalls the page. */
const REGEX_BATCH = 5000;
const DEFAULT_SORT: Sort = { column: 'number', descending: false };

/** Rows with the project that they came from, which lags behind the session while they are worked out. */
interface Listing {
  readonly project: Project;
  readonly rows: readonly Statement[];
  /** Those of the types among the rows. */
  readonly variables: readonly Variable[];
  readonly problem?: string;
}

/** How the screen was left. */
interface Place extends Pick<StatementsView, 'ticked' | 'position' | 'opened'> {
  readonly query: string;
  readonly coder: Id | undefined;
}

const TOP: ScrollPosition = { row: 0, offset: 0 };
const places = new WeakMap<Session, Place>();

/** The filter, order, rows and selection of the Statements screen. Create it while a component starts. */
export class StatementsView {
  filter: StatementFilter = $state.raw(NO_FILTER);
  sort: Sort = $state.raw(DEFAULT_SORT);
  private readonly task = new Task<Listing>();
  readonly listing: Listing | undefined = $derived(this.task.value);
  readonly busy: boolean = $derived(this.task.busy);
  /** Why the search cannot run, if so. */
  readonly problem: string | undefined = $derived(this.listing?.problem);
  ticked: ReadonlySet<string | number> = $state.raw(new Set());
  position: ScrollPosition = $state.raw(TOP);
  /** The statement whose passage is shown beside the table. */
  opened: StatementRef | undefined = $state.raw();

  readonly rows: readonly Statement[] = $derived(this.listing?.rows ?? []);
  /** What the filter hides is never acted on, even if it was ticked before. */
  readonly selection: readonly Statement[] = $derived(
    this.ticked.size === 0 ? [] : this.rows.filter(({ id }) => this.ticked.has(id)),
  );

  private sorted?: Pick<Listing, 'project' | 'rows'> & { readonly sort: Sort };
  private readonly regex = new RegexRunner();

  constructor(private readonly session: Session) {
    const coder = session.coder?.id;
    this.readAddress();
    this.returnTo(places.get(session), coder);
    // Our own changes of address are skipped: one that lands late must not undo newer typing.
    afterNavigate(({ type, from, to }) => {
      if (from?.route.id !== to?.route.id) {
        if (this.query !== queryOf(page.url)) this.writeAddress(true);
      } else if (type === 'link' || type === 'popstate') this.readAddress();
    });
    $effect(() => {
      const [project, filter, sort] = [session.project, this.filter, this.sort];
      untrack(() => void this.task.run((signal) => this.list(project, filter, sort, signal)));
    });
    $effect(() => () => {
      const { query, ticked, position, opened } = this;
      places.set(session, { query, coder, ticked, position, opened });
      this.task.cancel();
      this.regex.stop();
    });
  }

  /** Typing a search replaces the entry in the browser's history; any other change adds one. */
  setFilter(change: Partial<StatementFilter>): void {
    this.filter = { ...this.filter, ...change };
    this.untick();
    this.position = TOP;
    this.writeAddress(!change.conditions && !change.missing);
  }

  setSort(sort: Sort): void {
    this.sort = sort;
    this.position = TOP;
    this.writeAddress(true);
  }

  /** Shows a row's passage, and scrolls the table to that row. */
  openRow(row: number): void {
    this.opened = this.rows[row];
    this.position = { row, offset: 0 };
  }

  untick(): void {
    this.ticked = new Set();
  }

  private get query(): string {
    return queryFor(this.filter, this.sort);
  }

  /** An address with no filter, as the header's link is, leads back to the one that was left. */
  private returnTo(place: Place | undefined, coder: Id | undefined): void {
    if (!place || place.coder !== coder || (this.query !== '' && this.query !== place.query))
      return;
    ({ filter: this.filter, sort: this.sort } = parse(new URLSearchParams(place.query)));
    ({ ticked: this.ticked, position: this.position, opened: this.opened } = place);
  }

  private readAddress(): void {
    ({ filter: this.filter, sort: this.sort } = parse(parametersIn(page.url)));
    this.position = TOP;
    this.untick();
  }

  private writeAddress(replaceState: boolean): void {
    void goto(addressWith(this.session.id, new URLSearchParams(this.query)), {
      replaceState,
      keepFocus: true,
      noScroll: true,
    });
  }

  private async list(
    project: Project,
    filter: StatementFilter,
    sort: Sort,
    signal: AbortSignal,
  ): Promise<Listing> {
    try {
      const all = await this.inOrder(project, sort, signal);
      const kept = await runSteps(filterStatements(project, all, filter), signal);
      const rows =
        filter.regex && filter.search
          ? await this.matching(project, kept, filter.search, signal)
          : kept;
      return { project, rows, variables: await runSteps(variablesListed(project, rows), signal) };
    } catch (error) {
      return { project, rows: [], variables: [], problem: explain(error) };
    }
  }

  private async matching(
    project: Project,
    statements: readonly Statement[],
    pattern: string,
    signal: AbortSignal,
  ): Promise<Statement[]> {
    const batches: Statement[][] = [];
    for (let first = 0; first < statements.length; first += REGEX_BATCH) {
      const batch = statements.slice(first, first + REGEX_BATCH);
      const hits = await this.regex.capture(pattern, searchedTexts(project, batch), signal);
      batches.push(batch.filter((_, index) => hits[index]));
    }
    return batches.flat();
  }

  private async inOrder(
    project: Project,
    sort: Sort,
    signal: AbortSignal,
  ): Promise<readonly Statement[]> {
    const known = this.sorted;
    if (known?.project === project && sameValue(known.sort, sort)) return known.rows;
    const rows = await runSteps(sortStatements(project, sort.column, sort.descending), signal);
    this.sorted = { project, sort, rows };
    return rows;
  }
}

function parse(query: URLSearchParams): { filter: StatementFilter; sort: Sort } {
  const column = query.get('sort') ?? DEFAULT_SORT.column;
  const sort = { column, descending: query.get('order') === 'descending' };
  return { filter: filterFromQuery(query), sort };
}

function queryFor(filter: StatementFilter, sort: Sort): string {
  const query = filterToQuery(filter);
  if (sort.column !== DEFAULT_SORT.column) query.set('sort', sort.column);
  if (sort.descending) query.set('order', 'descending');
  return String(query);
}

/** The part of an address that says which statements are listed, and in which order. */
function queryOf(url: URL): string {
  const { filter, sort } = parse(parametersIn(url));
  return queryFor(filter, sort);
}
