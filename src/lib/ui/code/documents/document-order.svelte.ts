import { compareLabels } from '$lib/model/text/label-order';
import { statementsIn } from '$lib/model/project';
import {
  DOCUMENT_TEXT_FIELDS,
  type DocumentRecord,
  type DocumentTextField,
  type Id,
} from '$lib/model/records';
import { formatDate } from '$lib/model/time';
import { fold } from '$lib/model/text/words';
import { UncodedMatter } from '../../assist/uncoded-matter.svelte';
import { Preference } from '../../kit/preference.svelte';
import type { Sort } from '../../kit/VirtualTable.svelte';
import type { Session } from '../../session/session.svelte';
import type { ScreenState } from '../screen-state.svelte';

/** The documents as the coder has sorted and filtered them. */
export class DocumentOrder {
  readonly uncoded: UncodedMatter;
  readonly sort: Preference<Sort>;
  /** The documents that this coder has marked as done. */
  readonly done: ReadonlySet<Id>;
  /** All of them, whatever the filter. */
  readonly sorted: readonly DocumentRecord[];
  readonly documents: readonly DocumentRecord[];
  private readonly listed: ReadonlySet<DocumentRecord>;

  /** Create it while a component starts. */
  constructor(
    private readonly session: Session,
    readonly shown: ScreenState['documents'],
  ) {
    this.uncoded = new UncodedMatter(session);
    const { documents, doneMarks } = $derived(session.project);
    const coder = $derived(session.coder?.id);
    this.sort = new Preference<Sort>(`document-order:${session.id}`, {
      column: 'date',
      descending: false,
    });
    this.done = $derived(
      new Set(
        [...doneMarks.values()]
          .filter((mark) => mark.coder === coder && documents.has(mark.document))
          .map((mark) => mark.document),
      ),
    );
    this.sorted = $derived(this.inOrder([...documents.values()]));
    const searchable = $derived(
      new Map([...documents].map(([id, record]) => [id, wordsOf(record)])),
    );
    this.documents = $derived.by(() => {
      const words = fold(shown.filter).split(/\s+/).filter(Boolean);
      if (words.length === 0 && shown.progress === 'all') return this.sorted;
      return this.sorted.filter(
        ({ id }) =>
          (shown.progress === 'all' || this.done.has(id) === (shown.progress === 'done')) &&
          words.every((word) => searchable.get(id)?.includes(word)),
      );
    });
    this.listed = $derived(new Set(this.documents));
  }

  countOf(document: Id): number {
    return statementsIn(this.session.project, document).length;
  }

  neighbour(document: Id | undefined, by: 1 | -1): DocumentRecord | undefined {
    const { sorted, listed } = this;
    let at = sorted.findIndex(({ id }) => id === document) + by;
    while (sorted[at] && !listed.has(sorted[at])) at += by;
    return sorted[at];
  }

  /** Goes round to the start of the list. */
  nextToDo(document: Id | undefined): DocumentRecord | undefined {
    const { listed } = this;
    const at = this.sorted.findIndex(({ id }) => id === document);
    return [...this.sorted.slice(at + 1), ...this.sorted.slice(0, Math.max(at, 0))].find(
      (each) => listed.has(each) && !this.done.has(each.id),
    );
  }

  private inOrder(records: DocumentRecord[]): DocumentRecord[] {
    const { column, descending } = this.sort.value;
    const keyed = records.map((record) => ({ record, key: this.keyOf(record, column) }));
    keyed.sort(
      (a, b) =>
        (typeof a.key === 'number' ? a.key - Number(b.key) : compareLabels(a.key, String(b.key))) ||
        a.record.number - b.record.number,
    );
    return (descending ? keyed.reverse() : keyed).map(({ record }) => record);
  }

  private keyOf(record: DocumentRecord, column: string): string | number {
    if (column === 'statements') return this.countOf(record.id);
    if (column === 'uncoded') return this.uncoded.of(record.id) ?? 0;
    if (column === 'done') return Number(this.done.has(record.id));
    if (column === 'coder') return this.session.project.coders.get(record.coder)?.name ?? '';
    return record[column as DocumentTextField | 'date' | 'number'];
  }
}

function wordsOf(record: DocumentRecord): string {
  return fold(
    [formatDate(record.date), ...DOCUMENT_TEXT_FIELDS.map((field) => record[field])].join(' '),
  );
}
