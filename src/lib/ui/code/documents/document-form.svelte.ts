import { addDocument } from '$lib/model/edits/documents';
import { setText, statementsLostBy } from '$lib/model/edits/texts';
import { statementsIn } from '$lib/model/project';
import { textOf } from '$lib/model/queries';
import {
  DOCUMENT_TEXT_FIELDS,
  type DocumentRecord,
  type DocumentTextField,
  type Id,
  type Statement,
} from '$lib/model/records';
import { formatDate, formatDateTime, parseDateTime } from '$lib/model/time';
import { counted, excerpt } from '$lib/model/text/words';
import { questions } from '../../kit/questions.svelte';
import type { Session } from '../../session/session.svelte';
import { withLineEndsOf } from './line-ends';

type Entries = Record<DocumentTextField | 'date' | 'time' | 'text', string>;

const QUOTES_IN_WARNING = 3;

/** A new document, or changes to one. Only what the user changed is written. */
export class DocumentForm {
  readonly entries: Entries;
  private readonly initial: Readonly<Entries>;

  constructor(
    private readonly session: Session,
    private readonly original: DocumentRecord | undefined,
  ) {
    const texts = Object.fromEntries(
      DOCUMENT_TEXT_FIELDS.map((field) => [field, original?.[field] ?? '']),
    ) as Record<DocumentTextField, string>;
    // A new document gets no date by itself: today's would end up in the analysis unnoticed.
    const date = original ? formatDate(original.date) : '';
    const time = original ? formatDateTime(original.date).slice(-8, -3) : '';
    this.initial = {
      ...texts,
      date,
      time: time === '00:00' ? '' : time,
      text: textOf(session.project, original?.id ?? ''),
    };
    this.entries = $state({ ...this.initial });
  }

  get isChanged(): boolean {
    return (Object.keys(this.initial) as (keyof Entries)[]).some((key) => this.differs(key));
  }

  get date(): number | undefined {
    return parseDateTime(`${this.entries.date}T${(this.entries.time || '00:00').padStart(5, '0')}`);
  }

  /** The document's id, or undefined if nothing was stored. */
  async submit(): Promise<Id | undefined> {
    const { original, date } = this;
    if (date === undefined) return undefined;
    const details = Object.fromEntries(
      DOCUMENT_TEXT_FIELDS.filter((field) => this.differs(field)).map((field) => [
        field,
        this.entries[field].trim(),
      ]),
    );
    if (!original) {
      const { text } = this.entries;
      const title = details.title || excerpt(text.trim().split('\n')[0], 80);
      return (
        await this.session.edit('Add document', (draft) =>
          addDocument(draft, { ...details, title, date, text }),
        )
      )?.result.id;
    }
    const before = this.initial.text;
    const text = this.differs('text') ? withLineEndsOf(before, this.entries.text) : before;
    if (text !== before && !(await this.acceptsLosses(original.id, text))) return undefined;
    const edited = await this.session.edit('Edit document', (draft) => {
      draft.update(
        'documents',
        original,
        this.differs('date') || this.differs('time') ? { ...details, date } : details,
      );
      if (text !== before) setText(draft, original.id, text, before);
    });
    return edited && original.id;
  }

  private differs(key: keyof Entries): boolean {
    return this.entries[key] !== this.initial[key];
  }

  private async acceptsLosses(id: Id, text: string): Promise<boolean> {
    const before = this.initial.text;
    // Statements that this coder cannot see would be lost too, so they are counted but not quoted.
    const lost = statementsLostBy(statementsIn(this.session.whole, id), before, text);
    if (lost.length === 0) return true;
    const visible = new Set<Statement>(statementsIn(this.session.project, id));
    const quotes = lost
      .filter((each) => visible.has(each))
      .slice(0, QUOTES_IN_WARNING)
      .map(({ start, stop }) => `“${excerpt(before.slice(start, stop), 80)}”`);
    return questions.confirm({
      title: `${counted(lost.length, 'statement')} would be deleted`,
      text: `The new text no longer holds ${lost.length === 1 ? 'its passage' : 'their passages'}${quotes.length > 0 ? `: ${quotes.join(', ')}` : ''}. All other statements move with the text.`,
      action: 'Change the text and delete',
      danger: true,
    });
  }
}
