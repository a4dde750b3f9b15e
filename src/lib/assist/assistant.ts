import type { Answers } from '$lib/model/edits/statements';
import { required } from '$lib/model/errors';
import type { Project } from '$lib/model/project';
import type { Id, Span, Statement } from '$lib/model/records';
import type { Steps } from '$lib/model/steps';
import { learnPassages, likelyPassages, type PassageLessons } from './passages/find';
import type { Passage } from './precedents';
import { Study } from './study';
import { explain, type Explanation } from './values/explain';
import { propose, type Proposal, type ProposalRequest } from './values/propose';
import { learnValues, type ValueLessons } from './values/rank';

/** Weights are learnt anew once this share of the statements has changed. */
const STALE_SHARE = 0.03;
/** The first proposal waits for a short round of learning, with this many coded passages. */
const FIRST_LESSONS = 30;

/**
 * Follows a project as it is coded. A new statement counts as a precedent at once. The weights take
 * longer to learn, so that is done in steps, between which the old ones serve.
 */
export class Assistant {
  private study: Study;
  private passages?: PassageLessons;
  private values?: ValueLessons;
  private learntFrom?: ReadonlySet<Statement>;
  private learning?: Steps;
  private marked?: { readonly key: readonly unknown[]; readonly spans: Span[] };

  constructor(project: Project, statementType: Id) {
    this.study = new Study(project, statementType);
    this.learnIfStale();
  }

  /**
   * Gives the assistant for a later state of the project. That is a new one if roles or coders have
   * changed: what was learnt may then come from statements that are now hidden.
   */
  following(project: Project): Assistant {
    const { study } = this;
    const { statementType } = study;
    if (project.coders !== study.project.coders) return new Assistant(project, statementType);
    if (project !== study.project) this.study = new Study(project, statementType, study);
    if (!this.study.hasRoles(study.roles)) return new Assistant(project, statementType);
    if (this.study !== study) this.learnIfStale();
    return this;
  }

  /** Takes one small step of learning, and says whether more are left. */
  learn(): boolean {
    if (this.learning?.next().done) {
      this.learning = undefined;
      this.learnIfStale();
    }
    return this.learning !== undefined;
  }

  /** The likely passages of a document, coded or not. */
  marks(document: Id): Span[] {
    const lessons = this.learnUntil(() => this.passages);
    const { study } = this;
    const key = [document, lessons, study.values];
    if (!this.marked?.key.every((part, at) => part === key[at]))
      this.marked = { key, spans: likelyPassages(study, lessons, document) };
    return this.marked.spans;
  }

  propose(request: ProposalRequest): Proposal {
    return propose(
      this.study,
      this.learnUntil(() => this.values),
      request,
    );
  }

  explain(passage: Passage, answers: Answers): Explanation[] {
    return explain(this.study, passage, answers);
  }

  private learnUntil<T>(lessons: () => T | undefined): T {
    while (!lessons() && this.learn());
    return required(lessons(), 'lesson');
  }

  private learnIfStale(): void {
    if (this.learning) return;
    const { learntFrom, study } = this;
    const { statements } = study.precedents;
    if (learntFrom) {
      const kept = statements.filter((each) => learntFrom.has(each)).length;
      if (Math.max(learntFrom.size, statements.length) - kept <= STALE_SHARE * learntFrom.size)
        return;
    }
    this.learning = this.learnFrom(study);
  }

  private *learnFrom(study: Study): Steps {
    this.passages = yield* learnPassages(study);
    yield;
    if (!this.values && study.precedents.statements.length > FIRST_LESSONS) {
      this.values = yield* learnValues(study, this.passages.namings, FIRST_LESSONS);
      yield;
    }
    this.values = yield* learnValues(study, this.passages.namings);
    this.learntFrom = new Set(study.precedents.statements);
  }
}
