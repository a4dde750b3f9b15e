import { readDate } from '$lib/formats/text/dates';
import type { Capture } from '$lib/model/text/patterns';
import type { DocumentRecord, DocumentTextField, WallTime } from '$lib/model/records';
import { formatDate } from '$lib/model/time';

export type DocumentField = DocumentTextField | 'date';

/** What a bulk edit would do to one document. */
export type Outcome = { readonly value: string | WallTime } | { readonly problem: string };

export function fieldText(record: DocumentRecord, field: DocumentField): string {
  return field === 'date' ? formatDate(record.date) : record[field];
}

/** Fills in `$0`, `$1`… and `$<name>`. With no template: the first group, or else the whole match. */
export function fillTemplate(template: string, { groups, named }: Capture): string {
  if (template === '') return (groups.length > 1 ? groups[1] : groups[0]) ?? '';
  return template.replace(
    /\$(?:(\d)|<(\w+)>)/g,
    (_, index?: string, name?: string) => (name ? named[name] : groups[Number(index)]) ?? '',
  );
}

export function outcomeOf(target: DocumentField, text: string | undefined): Outcome {
  if (text === undefined) return { problem: 'The pattern does not match' };
  if (target !== 'date') return { value: text.trim() };
  const value = readDate(text);
  return value === undefined
    ? { problem: `“${text}” is not a clear date; rearrange it as year-month-day` }
    : { value };
}
