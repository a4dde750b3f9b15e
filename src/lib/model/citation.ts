import type { Project } from './project';
import { textOf } from './queries';
import type { Id, Span } from './records';
import { timeOfPassage } from './text/turn-times';
import { formatDate } from './time';

export interface DocumentPassage extends Span {
  readonly document: Id;
}

/** `Ada Venn, Dam divides valley, The Courier, 2021-03-04`, and in a transcript `, at 4:09`. */
export function sourceOf(project: Project, passage: DocumentPassage): string {
  const record = project.documents.get(passage.document);
  if (!record) return '';
  const time = timeOfPassage(project, passage);
  const names = new Set([record.author, record.title, record.source].map((name) => name.trim()));
  return [...names, formatDate(record.date), time && `at ${time}`].filter(Boolean).join(', ');
}

/** The words of a passage as running text, without the line breaks of its document. */
export function runningQuote(
  project: Project,
  { document: id, start, stop }: DocumentPassage,
): string {
  return textOf(project, id).slice(start, stop).replace(/\s+/g, ' ').trim();
}

/** A passage ready to paste into a paper: in quotation marks, with its source and date. */
export function citedQuote(project: Project, passage: DocumentPassage): string {
  return `“${runningQuote(project, passage)}” (${sourceOf(project, passage)})`;
}
