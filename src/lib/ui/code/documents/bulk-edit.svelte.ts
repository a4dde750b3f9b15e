import { messageOf } from '$lib/model/errors';
import { textOf } from '$lib/model/queries';
import type { DocumentRecord } from '$lib/model/records';
import { counted } from '$lib/model/text/words';
import { RegexRunner } from '$lib/workers/regex';
import { Task } from '../../kit/task.svelte';
import type { Session } from '../../session/session.svelte';
import {
  fieldText,
  fillTemplate,
  outcomeOf,
  type DocumentField,
  type Outcome,
} from './bulk-values';

export interface PreviewRow {
  readonly record: DocumentRecord;
  readonly outcome: Outcome;
}

/** Details stand at the head of a text, so no more of it is searched. */
export const TEXT_HEAD_LENGTH = 2000;

/** One field of many documents, set to a value or derived from another field. */
export class BulkEdit {
  target: DocumentField = $state('source');
  method: 'set' | 'derive' = $state('set');
  value = $state('');
  source: DocumentField | 'text' = $state('title');
  pattern = $state('');
  template = $state('');
  private readonly task = new Task<readonly PreviewRow[]>();
  readonly error: string | undefined = $derived(
    this.task.error ? messageOf(this.task.error) : undefined,
  );
  /** The preview. It is empty while it is being worked out, so that an old one is never applied. */
  readonly rows: readonly PreviewRow[] = $derived(this.task.busy ? [] : (this.task.value ?? []));
  readonly changes: readonly PreviewRow[] = $derived(
    this.rows.filter(
      ({ record, outcome }) => 'value' in outcome && outcome.value !== record[this.target],
    ),
  );
  private readonly runner = new RegexRunner();

  /** Create it while a component starts. */
  constructor(
    private readonly session: Session,
    private readonly records: readonly DocumentRecord[],
  ) {
    $effect(() => void this.task.run((signal) => this.preview(signal)));
    $effect(() => () => this.runner.stop());
  }

  async apply(): Promise<boolean> {
    const { target, changes } = this;
    const what = `${target} of ${counted(changes.length, 'document')}`;
    const applied = await this.session.edit(
      `Set the ${what}`,
      (draft) => {
        for (const { record, outcome } of changes)
          if ('value' in outcome) draft.update('documents', record, { [target]: outcome.value });
      },
      { announce: `Changed the ${what}.` },
    );
    return applied !== undefined;
  }

  private async preview(signal: AbortSignal): Promise<PreviewRow[]> {
    const { records, target, method, value, source, pattern, template } = this;
    if (method === 'set') {
      const outcome = outcomeOf(target, value);
      return target === 'date' && value === ''
        ? []
        : records.map((record) => ({ record, outcome }));
    }
    if (pattern === '') return [];
    const texts = records.map((record) =>
      source === 'text'
        ? textOf(this.session.project, record.id).slice(0, TEXT_HEAD_LENGTH)
        : fieldText(record, source),
    );
    const captures = await this.runner.capture(pattern, texts, signal);
    return captures.map((found, index) => ({
      record: records[index],
      outcome: outcomeOf(target, found && fillTemplate(template, found)),
    }));
  }
}
