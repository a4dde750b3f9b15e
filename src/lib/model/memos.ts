import type { Draft } from './changes/draft';
import { groupBy } from './collections';
import { UserError } from './errors';
import { findRecord, type Project } from './project';
import type { Id, Memo } from './records';
import { plainPattern } from './text/patterns';
import { compareText } from './text/words';
import { localWallTime } from './time';

/** What a memo is about. A statement comes with its document; with nothing set, it is the project. */
export type MemoSubject = Pick<Memo, 'document' | 'statement' | 'entity'>;
export type SubjectKind = 'statement' | 'document' | 'entity' | 'project';

/** A memo, or an Unsure question with its answers. */
export interface Thread {
  readonly memo: Memo;
  readonly answers: readonly Memo[];
}

interface MemoIndex {
  readonly tombstones: Project['tombstones'];
  /** The oldest first. */
  readonly threads: readonly Thread[];
  readonly bySubject: ReadonlyMap<Id, readonly Thread[]>;
}

const indexes = new WeakMap<Project['memos'], MemoIndex>();

export function kindOfSubject(subject: MemoSubject): SubjectKind {
  return (['statement', 'document', 'entity'] as const).find((kind) => subject[kind]) ?? 'project';
}

/** A memo's subject today: the memos of an entity that was merged away pass to the one that stayed. */
export function currentSubject(project: Project, memo: MemoSubject): MemoSubject {
  const follow = (kind: 'entities' | 'documents' | 'statements', first: Id): Id => {
    const visited = new Set([first]);
    let current = first;
    for (const id of visited) {
      const ref = { id, document: memo.document ?? '' };
      visited.add((current = findRecord(project, kind, ref)?.redirect ?? id));
    }
    return current;
  };
  return {
    ...(memo.document && { document: follow('documents', memo.document) }),
    ...(memo.statement && { statement: follow('statements', memo.statement) }),
    ...(memo.entity && { entity: follow('entities', memo.entity) }),
  };
}

/** Every memo and question, the oldest first. */
export function allThreads(project: Project): readonly Thread[] {
  return indexOf(project).threads;
}

export function threadsOn(project: Project, subject: MemoSubject): readonly Thread[] {
  return indexOf(project).bySubject.get(keyOf(subject)) ?? [];
}

/** The memos, questions and answers on one subject. A document's do not include its statements'. */
export function memosOn(project: Project, subject: MemoSubject): Memo[] {
  return threadsOn(project, subject).flatMap(({ memo, answers }) => [memo, ...answers]);
}

export function isOpenQuestion({ memo, answers }: Thread): boolean {
  return memo.unsure === true && answers.length === 0;
}

export function isUnsure(project: Project, statement: Id): boolean {
  return threadsOn(project, { statement }).some(isOpenQuestion);
}

export function openQuestions(project: Project): Thread[] {
  return allThreads(project).filter(isOpenQuestion);
}

/** Looks in questions, answers and their authors' names, whatever the case and accents. */
export function searchThreads(project: Project, search: string): Thread[] {
  const pattern = new RegExp(plainPattern(search.trim()), 'iu');
  return allThreads(project).filter(({ memo, answers }) =>
    [memo, ...answers].some((each) => pattern.test(`${each.text}\n${authorOf(project, each)}`)),
  );
}

export function authorOf(project: Project, { coder }: Memo): string {
  return findRecord(project, 'coders', { id: coder })?.name || 'A removed coder';
}

export function addMemo(draft: Draft, subject: MemoSubject, text: string): Memo {
  return add(draft, subject, { text: requiredText(text) });
}

/** Sets the Unsure flag. The question may be empty. */
export function askQuestion(draft: Draft, subject: MemoSubject, text: string): Memo {
  return add(draft, subject, { text: text.trim(), unsure: true });
}

/** An answer is a memo of its own, so that the asker and the lead never write the same record. */
export function answerQuestion(draft: Draft, question: Id, text: string): Memo {
  const asked = draft.get('memos', { id: question });
  return add(draft, asked, { text: requiredText(text), question, asker: asked.coder });
}

export function editMemo(draft: Draft, id: Id, text: string): void {
  const { unsure } = draft.get('memos', { id });
  draft.update('memos', { id }, { text: unsure ? text.trim() : requiredText(text) });
}

/** Answers stay: they are someone else's words. */
export function deleteMemo(draft: Draft, id: Id): void {
  draft.remove('memos', { id });
}

function add(
  draft: Draft,
  subject: MemoSubject,
  content: Pick<Memo, 'text' | 'unsure' | 'question' | 'asker'>,
): Memo {
  const about = currentSubject(draft.project, subject);
  return draft.add('memos', { ...about, ...content, coder: draft.coder, date: localWallTime() });
}

function requiredText(text: string): string {
  if (text.trim() === '') throw new UserError('A memo needs some text. Nothing was changed.');
  return text.trim();
}

function keyOf(subject: MemoSubject): Id {
  return subject.statement ?? subject.document ?? subject.entity ?? '';
}

function indexOf(project: Project): MemoIndex {
  const { memos, tombstones } = project;
  const known = indexes.get(memos);
  if (known?.tombstones === tombstones) return known;
  const inOrder = [...memos.values()].sort((a, b) => a.date - b.date || compareText(a.id, b.id));
  // An answer whose question was deleted is listed as a memo of its own.
  const answers = groupBy(inOrder, ({ question }) => (memos.has(question ?? '') ? question : ''));
  const threads = (answers.get('') ?? []).map((memo) => ({
    memo,
    answers: answers.get(memo.id) ?? [],
  }));
  const bySubject = groupBy(threads, ({ memo }) => keyOf(currentSubject(project, memo)));
  const index = { tombstones, threads, bySubject };
  indexes.set(memos, index);
  return index;
}
