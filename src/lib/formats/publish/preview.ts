import { inNumberOrder, nameOf, statementCount, textOf } from '$lib/model/queries';
import { writeCsv } from '../tables/write-csv';
import type { KeyRow, PublishedCopy } from './publish';

/** What to look at before a copy is published. */
export interface PublishPreview extends Pick<PublishedCopy, 'key' | 'terms'> {
  readonly name: string;
  readonly statements: number;
  readonly documents: readonly {
    readonly number: number;
    readonly title: string;
    /** Its author, source, section, type and notes. */
    readonly details: string;
    readonly text: string;
  }[];
}

export function previewOf({ project, key, terms }: PublishedCopy): PublishPreview {
  const documents = inNumberOrder(project.documents.values()).map((each) => ({
    number: each.number,
    title: each.title,
    details: [each.author, each.source, each.section, each.type, each.notes]
      .filter(Boolean)
      .join(' · '),
    text: textOf(project, each.id),
  }));
  return { name: nameOf(project), statements: statementCount(project), documents, key, terms };
}

export function keyCsv(key: readonly KeyRow[]): string {
  const rows = key.map(({ variable, name, pseudonym }) => [variable, name, pseudonym]);
  return writeCsv([['variable', 'name', 'pseudonym'], ...rows], { separator: ',', bom: true });
}
