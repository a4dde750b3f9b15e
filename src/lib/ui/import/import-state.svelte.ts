import {
  gatherFindings,
  mapSheet,
  sheetsIn,
  type Findings,
  type MappedSheet,
  type Sheet,
} from '$lib/formats/import/findings';
import { fileCandidates, type Candidate } from '$lib/formats/import/candidates';
import type { Correction } from '$lib/formats/import/document-rows';
import { guessMapping, type Hints } from '$lib/formats/import/tables/guess-mapping';
import type { Mapping } from '$lib/formats/import/tables/mapping';
import { describePlan, planImport, type Plan } from '$lib/formats/import/plan';
import type { Source } from '$lib/formats/import/read-sources';
import { joinPictures } from '$lib/formats/import/scans';
import type { DateOrder } from '$lib/formats/text/dates';
import type { Table } from '$lib/formats/tables/table';
import type { Project } from '$lib/model/project';
import type { Id, WallTime } from '$lib/model/records';
import { NamePatterns } from './name-patterns.svelte';
import type { PickedFile } from './picked-files';
import { Reading } from './reading.svelte';
import { Splits, type Split } from './splitting/splits.svelte';

const PHOTOGRAPH = 'Photograph ';

/** An import between reading and storing: the user's corrections, and the plan that they give. */
export class ImportState {
  readonly reading = new Reading();
  readonly patterns = new NamePatterns();
  readonly splits = new Splits();
  /** The ids of the pictures that continue the picture before them. */
  nextPages: ReadonlySet<string> = $state.raw(new Set());
  dateOrder: DateOrder | undefined = $state();
  fallbackDate: WallTime | undefined = $state();
  private corrections: ReadonlyMap<string, Correction> = $state.raw(new Map());
  /** By table, so that a file read again in another encoding is guessed anew. */
  private mappings: ReadonlyMap<Table, Mapping> = $state.raw(new Map());

  readonly files: readonly Split[] = $derived(
    joinPictures(this.reading.sources, ({ id }) => this.nextPages.has(id)).map((source) =>
      this.splits.of(source),
    ),
  );
  private readonly fromFiles: Candidate[] = $derived(
    this.files.flatMap(({ whole, divided }) =>
      fileCandidates(divided ?? whole, this.patterns.matches.get(whole.id)?.details),
    ),
  );
  readonly sheets: MappedSheet[] = $derived.by(() =>
    sheetsIn(this.reading.sources).map((sheet) =>
      mapSheet(sheet, this.mappings.get(sheet.table) ?? this.guess(sheet), this.project),
    ),
  );
  private readonly findings: Findings = $derived.by(() =>
    gatherFindings(this.fromFiles, this.sheets, this.project),
  );
  readonly plan: Plan = $derived.by(() =>
    planImport(this.project, this.findings, {
      dateOrder: this.dateOrder,
      fallbackDate: this.fallbackDate,
      corrections: this.corrections,
    }),
  );
  readonly summary: string = $derived(describePlan(this.plan));
  /** Why the import cannot begin yet. */
  readonly obstacle: string | undefined = $derived.by(() => {
    const { ambiguous, undated } = this.plan;
    if (this.sheets.some(({ question }) => question)) return 'Say what each table holds.';
    if (
      this.sheets.some(({ strangeWords, mapping }) =>
        [...strangeWords.keys()].some((word) => !mapping.words.has(word)),
      )
    )
      return 'Say which words mean yes and no.';
    if (this.patterns.error) return 'Mend the pattern for file names.';
    if (ambiguous && !ambiguous.order) return 'Say whether the day or the month comes first.';
    if (undated > 0) return 'Give the missing dates.';
    if (this.summary) return undefined;
    const hasPictures = this.reading.sources.some(
      ({ hasScans, articles }) => hasScans && !articles,
    );
    return hasPictures ? 'Recognise the text first.' : 'There is nothing new to import.';
  });

  constructor(
    private readonly projectOf: () => Project,
    private readonly entitiesOf?: Id,
  ) {}

  get project(): Project {
    return this.projectOf();
  }

  get hasCorrections(): boolean {
    // Recognition takes minutes, and a photograph that was taken here is stored nowhere else.
    const hasScans = this.reading.sources.some(
      ({ path, articles }) => path.startsWith(PHOTOGRAPH) || articles?.[0]?.recognition,
    );
    return this.corrections.size + this.mappings.size > 0 || !this.splits.isEmpty || hasScans;
  }

  add(files: readonly PickedFile[]): Promise<void> {
    return this.reading.add(files, (sources) => this.patterns.propose(sources));
  }

  /** Each photograph after the first is taken for the next page. */
  async addPhotograph(file: File): Promise<void> {
    const taken = this.reading.sources.filter(({ path }) => path.startsWith(PHOTOGRAPH)).length;
    await this.add([{ path: `${PHOTOGRAPH}${taken + 1}`, file }]);
    const added = this.reading.sources.at(-1);
    if (taken > 0 && added?.path.startsWith(PHOTOGRAPH)) this.setNextPages([added.id], true);
  }

  async recognise(sources: readonly Source[], languages: string): Promise<void> {
    await this.reading.recognise(sources, languages);
    await this.patterns.propose(this.reading.sources);
  }

  setNextPages(ids: readonly string[], continues: boolean): void {
    const others = [...this.nextPages].filter((id) => !ids.includes(id));
    this.nextPages = new Set(continues ? [...others, ...ids] : others);
  }

  correct(changes: Iterable<readonly [key: string, Correction]>): void {
    const next = new Map(this.corrections);
    for (const [key, change] of changes) next.set(key, { ...next.get(key), ...change });
    this.corrections = next;
  }

  setMapping({ table }: Sheet, mapping: Mapping): void {
    this.mappings = new Map(this.mappings).set(table, mapping);
  }

  guess({ table }: Sheet, hints: Hints = {}): Mapping {
    return guessMapping(table, this.project, { variable: this.entitiesOf, ...hints });
  }

  close(): void {
    this.reading.cancel();
    this.patterns.stop();
  }
}
