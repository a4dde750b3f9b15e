/** Judges proposals as a coder meets them: learnt from the earlier documents, and tried on the later ones. */
import { groupBy } from '$lib/model/collections';
import { UNREPORTED, type OnProgress } from '$lib/model/progress';
import type { Project } from '$lib/model/project';
import { textOf } from '$lib/model/queries';
import type { Id, Statement } from '$lib/model/records';
import { evenlySpaced } from './corpus';
import type { Steps } from '$lib/model/steps';
import { byDate, passageKey } from './precedents';
import { learnPassages, scoreSentences, type PassageLessons } from './passages/find';
import { statementsOf, Study } from './study';
import { coincide } from './text/reading';
import { chanceOfYes, conceptsOf, learnValues, rank } from './values/rank';

export interface Split {
  /** The project without the statements of the test documents. */
  readonly training: Project;
  readonly learnt: number;
  /** The statements that were taken out, by document. */
  readonly tests: ReadonlyMap<Id, readonly Statement[]>;
}

/** Shares run from 0 to 1, and are null where there was nothing to try. */
export interface Evaluation {
  readonly statements: { readonly learnt: number; readonly tested: number };
  /** By short-text variable: how often one of the first three proposals was the coder's. */
  readonly values: Readonly<Record<Id, number | null>>;
  /** The statements that are found by reading the likeliest quarter of the text. */
  readonly passages: number | null;
  /** By yes-or-no variable: how often it was proposed rightly, and how often the commoner answer is right. */
  readonly stances: Readonly<
    Record<Id, { readonly right: number | null; readonly commoner: number | null }>
  >;
}

const TRAINING_SHARE = 0.7;
const READ_SHARE = 0.25;
/** Values are tried on at most this many passages, which gives a standard error of 0.02 at most. */
const MOST_PASSAGES = 500;

export function splitByDate(
  project: Project,
  statementType: Id,
  trainingShare = TRAINING_SHARE,
): Split {
  const coded = [...project.documents.values()]
    .sort(byDate)
    .map(({ id }) => [id, statementsOf(project, statementType, id)] as const)
    .filter(([, statements]) => statements.length > 0);
  const total = coded.reduce((sum, [, statements]) => sum + statements.length, 0);
  const tests = new Map<Id, Statement[]>();
  let learnt = 0;
  for (const [id, statements] of coded)
    if (learnt < trainingShare * total) learnt += statements.length;
    else tests.set(id, statements);
  const statements = new Map([...project.statements].filter(([id]) => !tests.has(id)));
  return { training: { ...project, statements }, learnt, tests };
}

export function* evaluate(
  { training, learnt, tests }: Split,
  statementType: Id,
  report: OnProgress = UNREPORTED,
): Steps<Evaluation> {
  const study = new Study(training, statementType);
  const passageLessons = yield* learnPassages(study);
  report(0.1);
  const lessons = yield* learnValues(study, passageLessons.namings);
  const tested = [...tests.values()].flat();
  const passages = evenlySpaced([...groupBy(tested, passageKey).values()], MOST_PASSAGES);
  const hits = new Map<Id, boolean[]>([...study.values.keys()].map((id) => [id, []]));
  const answers = study.qualifiers.map(({ id }) => ({
    id,
    right: [] as boolean[],
    yes: [] as boolean[],
  }));

  for (const [at, statements] of passages.entries()) {
    const { document, start, stop } = statements[0];
    const ranking = rank(study, lessons, { document, start, stop });
    for (const [variable, candidates] of ranking.candidates) {
      const given = statements.flatMap(({ values }) => values[variable] ?? []);
      const proposed = candidates.flatMap(({ entity }) => entity?.id ?? []).slice(0, 3);
      if (given.length > 0) hits.get(variable)?.push(proposed.some((id) => given.includes(id)));
    }
    for (const { id, right, yes } of answers)
      for (const { values } of statements) {
        yes.push(values[id] !== false);
        right.push(
          chanceOfYes(study, lessons, id, ranking, conceptsOf(study, values)) >= 0.5 ===
            (values[id] !== false),
        );
      }
    report(0.3 + (0.6 * at) / passages.length);
    yield;
  }
  return {
    statements: { learnt, tested: tested.length },
    values: Object.fromEntries([...hits].map(([variable, each]) => [variable, shareOf(each)])),
    passages: shareOf(yield* foundByReading(study, passageLessons, tests)),
    stances: Object.fromEntries(
      answers.map(({ id, right, yes }) => {
        const share = shareOf(yes);
        return [
          id,
          { right: shareOf(right), commoner: share === null ? null : Math.max(share, 1 - share) },
        ];
      }),
    ),
  };
}

function* foundByReading(
  study: Study,
  lessons: PassageLessons,
  tests: Split['tests'],
): Steps<boolean[]> {
  const proposed = [];
  let allowance = 0;
  for (const document of tests.keys()) {
    allowance += READ_SHARE * textOf(study.project, document).length;
    for (const sentence of scoreSentences(study, lessons, document))
      proposed.push({ document, sentence });
    yield;
  }
  proposed.sort((a, b) => b.sentence.score - a.sentence.score);
  const read = groupBy(
    proposed.filter(({ sentence }) => (allowance -= sentence.stop - sentence.start) >= 0),
    ({ document }) => document,
  );
  return [...tests].flatMap(([document, statements]) =>
    statements.map((statement) =>
      (read.get(document) ?? []).some(({ sentence }) => coincide(sentence, statement)),
    ),
  );
}

function shareOf(outcomes: readonly boolean[]): number | null {
  return outcomes.length === 0 ? null : outcomes.filter(Boolean).length / outcomes.length;
}
