import * as v from 'valibot';
import type { Draft } from '$lib/model/changes/draft';
import {
  comparedVariables,
  differingVariables,
  matchStatements,
} from '$lib/model/double-coding/matching';
import { UserError } from '$lib/model/errors';
import type { Project } from '$lib/model/project';
import type { Id, Round, Statement, Variable } from '$lib/model/records';
import { compareText } from '$lib/model/text/words';
import { localWallTime } from '$lib/model/time';
import {
  codedDocuments,
  sharedDocuments,
  type Agreement,
  type AgreementOptions,
} from './agreement';
import { OBSTACLES, type Obstacle } from './estimate';

/** What a round keeps in its `figures`. */
export interface RoundFigures extends Omit<Agreement, 'documents'> {
  readonly position: readonly Id[];
  readonly onlyDone: boolean;
}

/** Where a trainee and the key differ. One of the two statements may be missing. */
export interface Difference {
  readonly key?: Statement;
  readonly trainee?: Statement;
  readonly differing: readonly Variable[];
}

const ids = v.array(v.string());
const share = v.object({ part: v.number(), whole: v.number() });
const estimate = v.union([v.number(), v.picklist(Object.keys(OBSTACLES) as Obstacle[])]);
const interval = v.optional(v.strictTuple([v.number(), v.number()]));
const comparison = v.object({
  coders: ids,
  documents: v.number(),
  matched: share,
  unitizing: estimate,
  unitizingInterval: interval,
  values: v.array(
    v.object({
      variable: v.string(),
      same: share,
      alpha: estimate,
      interval,
      kappa: v.optional(estimate),
      confusions: v.array(
        v.object({ entities: v.strictTuple([v.string(), v.string()]), passages: v.number() }),
      ),
    }),
  ),
  positions: share,
});
const FIGURES = v.object({
  pairs: v.array(comparison),
  overall: comparison,
  corrected: v.number(),
  proposals: v.string(),
  position: ids,
  onlyDone: v.boolean(),
});

/** The newest first. */
export function roundsOf(project: Project): Round[] {
  return [...project.rounds.values()].sort((a, b) => b.date - a.date || compareText(a.id, b.id));
}

/** `agreement` is what `measureAgreement` gave for these options. */
export function freezeRound(
  draft: Draft,
  name: string,
  { statementType, position, onlyDone = false, key = null }: AgreementOptions,
  { documents, ...agreement }: Agreement,
): Round {
  if (name.trim() === '') throw new UserError('A round needs a name. Nothing was changed.');
  if (draft.all('rounds').some((round) => round.name === name.trim()))
    throw new UserError(`There is already a round “${name.trim()}”. Nothing was changed.`);
  if (documents.length === 0)
    throw new UserError(
      'No two of these raters share one of these documents. Nothing was changed.',
    );
  const figures: RoundFigures = { ...agreement, position, onlyDone };
  return draft.add('rounds', {
    name: name.trim(),
    date: localWallTime(),
    coder: draft.coder,
    statementType,
    raters: agreement.overall.coders,
    key,
    documents,
    // A record holds no `undefined`.
    figures: JSON.parse(JSON.stringify(figures)),
  });
}

/** Undefined if a damaged file has left them unreadable. */
export function figuresOf(round: Round): RoundFigures | undefined {
  const parsed = v.safeParse(FIGURES, round.figures);
  return parsed.success ? parsed.output : undefined;
}

/** In a training round's documents, in reading order, with both codings as their coders left them. */
export function differencesFromKey(project: Project, round: Round, trainee: Id): Difference[] {
  const { statementType, documents, key } = round;
  if (key === null) return [];
  const variables = comparedVariables(project, statementType);
  const coded = codedDocuments(project, { statementType, documents, position: [] });
  return sharedDocuments(coded, [key, trainee], figuresOf(round)?.onlyDone)
    .flatMap(({ statements }) => matchStatements(statements, variables))
    .flatMap((set) => {
      const differing = differingVariables(set, variables);
      if (set.length > 1 && differing.length === 0) return [];
      const by = (id: Id): Statement | undefined => set.find(({ coder }) => coder === id);
      return { key: by(key), trainee: by(trainee), differing };
    });
}
