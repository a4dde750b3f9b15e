import { expose } from 'comlink';
import { Assistant } from '$lib/assist/assistant';
import { evaluate, splitByDate, type Evaluation } from '$lib/assist/evaluate';
import { finish } from '$lib/model/steps';
import type { Passage } from '$lib/assist/precedents';
import { moreLike, possibleSlips, uncodedMatter, type Slips } from '$lib/assist/review';
import { Study } from '$lib/assist/study';
import { assistedDocuments } from '$lib/assist/switches';
import type { Explanation } from '$lib/assist/values/explain';
import type { Proposal, ProposalRequest } from '$lib/assist/values/propose';
import { Database } from '$lib/db/database';
import { ProjectReader, type Viewpoint } from '$lib/db/project-reader';
import type { Answers } from '$lib/model/edits/statements';
import { throttled, type OnProgress } from '$lib/model/progress';
import type { Entity, Id, Span } from '$lib/model/records';

/** Whose view of which project, and the statement type that proposals are for. */
export interface Subject extends Viewpoint {
  readonly statementType: Id;
}

/** Learning goes on between calls, in slices this long, so that a call need not wait for it. */
const SLICE_MS = 12;

const reader = new ProjectReader(new Database());
let current: { readonly viewer: string; readonly byType: Map<Id, Assistant> } | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;

async function assistantFor(subject: Subject): Promise<Assistant> {
  clearTimeout(timer);
  const project = await reader.read(subject);
  const viewer = `${subject.project} ${subject.coder}`;
  if (current?.viewer !== viewer) current = { viewer, byType: new Map() };
  const { statementType } = subject;
  const assistant =
    current.byType.get(statementType)?.following(project) ?? new Assistant(project, statementType);
  current.byType.set(statementType, assistant);
  timer = setTimeout(function learn(): void {
    for (const until = performance.now() + SLICE_MS; performance.now() < until;)
      if (!assistant.learn()) return;
    timer = setTimeout(learn);
  }, 4 * SLICE_MS);
  return assistant;
}

async function search(subject: Subject): Promise<{ study: Study; documents: Id[] }> {
  const project = await reader.read(subject);
  return {
    study: new Study(project, subject.statementType),
    documents: assistedDocuments(project, subject.coder ?? ''),
  };
}

const api = {
  async marks(subject: Subject, document: Id): Promise<Span[]> {
    return (await assistantFor(subject)).marks(document);
  },

  async propose(subject: Subject, request: ProposalRequest): Promise<Proposal> {
    return (await assistantFor(subject)).propose(request);
  },

  async explain(subject: Subject, passage: Passage, answers: Answers): Promise<Explanation[]> {
    return (await assistantFor(subject)).explain(passage, answers);
  },

  async slips(subject: Subject, report: OnProgress): Promise<Slips> {
    const { study, documents } = await search(subject);
    return finish(possibleSlips(study, documents, throttled(report)));
  },

  async uncodedMatter(subject: Subject, report: OnProgress): Promise<Map<Id, number>> {
    const { study, documents } = await search(subject);
    return finish(uncodedMatter(study, documents, throttled(report)));
  },

  async moreLike(subject: Subject, concept: Entity, report: OnProgress): Promise<Passage[]> {
    const { study, documents } = await search(subject);
    return finish(moreLike(study, concept, documents, throttled(report)));
  },

  async evaluate(subject: Subject, report: OnProgress): Promise<Evaluation> {
    const { statementType } = subject;
    return finish(
      evaluate(
        splitByDate(await reader.read(subject), statementType),
        statementType,
        throttled(report),
      ),
    );
  },
};

export type AssistApi = typeof api;
expose(api);
