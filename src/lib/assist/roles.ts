import type { Project } from '$lib/model/project';
import { textOf, variablesOf } from '$lib/model/queries';
import type { Id, Statement, Variable } from '$lib/model/records';

export const ROLES = ['person', 'organization', 'concept', 'none'] as const;
/** What a short-text variable holds. Nothing is proposed for one whose role is `none`. */
export type Role = (typeof ROLES)[number];
export type Roles = ReadonlyMap<Id, Role>;

type Coded = Pick<Project, 'variables' | 'entities' | 'statements' | 'texts' | 'documents'>;

const NAME_HINTS: readonly (readonly [Role, RegExp])[] = [
  ['person', /person|speaker|sprecher|spreker|orador|narrator|^na+m/i],
  [
    'organization',
    /organi[sz]a|a[ck]t(o|eu)r|part(y|ei|i$|ij|ido)|affiliation|institution|country|victim|villain|hero/i,
  ],
  ['concept', /[ck]on[czs]e[pi]t?|claim|frame|belief|argument|categor|topic|issue|plot|solution/i],
];
const SAMPLE_SIZE = 200;
/** How far from its statement an actor's name is looked for, in characters. */
const REACH = 2000;

export function roleSetting(variable: Id): string {
  return `role:${variable}`;
}

export function isActor(role: Role | undefined): boolean {
  return role === 'person' || role === 'organization';
}

const known = new WeakMap<object, Map<Id, { readonly size: string; readonly roles: Roles }>>();

/** The role of each short-text variable of a type: as the lead set it, or else as it is used. */
export function rolesOf(project: Coded & Pick<Project, 'settings'>, statementType: Id): Roles {
  const byType = known.get(project.variables) ?? new Map<Id, { size: string; roles: Roles }>();
  known.set(project.variables, byType);
  // Roles settle early, so they are worked out anew only when the project has grown by a tenth.
  const size = [project.statements.size, project.entities.size]
    .map((count) => Math.round(10 * Math.log1p(count)))
    .join();
  let found = byType.get(statementType);
  if (found?.size !== size)
    byType.set(statementType, (found = { size, roles: rolesByUse(project, statementType) }));
  return new Map(
    [...found.roles].map(([id, role]) => {
      const set = project.settings.get(roleSetting(id))?.value;
      return [id, ROLES.find((each) => each === set) ?? role];
    }),
  );
}

export function rolesByUse(project: Coded, statementType: Id): Roles {
  const sample = sampleOf(project, statementType);
  const variables = variablesOf(project, statementType).filter(
    ({ dataType }) => dataType === 'short text',
  );
  const actors = variables.filter((variable) => holdsActors(project, variable, sample));
  const roleOf = (variable: Variable): Role => {
    if (!actors.includes(variable)) return 'concept';
    const others = actors.filter((other) => other !== variable);
    if (others.some((other) => belongsTo(variable, other, sample))) return 'person';
    if (others.some((other) => belongsTo(other, variable, sample))) return 'organization';
    const hint = hintOf(variable);
    if (hint && isActor(hint)) return hint;
    const labels = sample.flatMap((statement) => labelOf(project, statement, variable) || []);
    const looksPersonal = shareOf(labels, (label) =>
      /^\p{Lu}\S* (\S+ )?\p{Lu}\p{Ll}\S+$/u.test(label),
    );
    return looksPersonal > 0.8 ? 'person' : 'organization';
  };
  return new Map(variables.map((variable) => [variable.id, roleOf(variable)]));
}

function hintOf({ name }: Variable): Role | undefined {
  return NAME_HINTS.find(([, pattern]) => pattern.test(name))?.[0];
}

/** Runs of neighbouring statements, from many documents. */
function sampleOf({ statements }: Coded, statementType: Id): Statement[] {
  const run = Math.max(8, Math.ceil(SAMPLE_SIZE / statements.size));
  const sample: Statement[] = [];
  for (const document of [...statements.keys()].sort()) {
    const ofType = statements.get(document)?.filter((each) => each.statementType === statementType);
    if (sample.push(...(ofType ?? []).slice(0, run)) >= SAMPLE_SIZE) break;
  }
  return sample;
}

function labelOf({ entities }: Coded, { values }: Statement, variable: Variable): string {
  return entities.get(String(values[variable.id]))?.value.trim() ?? '';
}

function shareOf<T>(items: readonly T[], test: (item: T) => boolean): number {
  return items.filter(test).length / Math.max(1, items.length);
}

/** Actors are named near their statements, are written as names, and often speak twice in a row. */
function holdsActors(project: Coded, variable: Variable, sample: readonly Statement[]): boolean {
  const filled = sample.filter((statement) => labelOf(project, statement, variable));
  const labels = filled.map((statement) => labelOf(project, statement, variable));
  const named = shareOf(filled, (statement) => {
    const { title = '', author = '' } = project.documents.get(statement.document) ?? {};
    const text = textOf(project, statement.document);
    const around = `${title} ${author} ${text.slice(Math.max(0, statement.start - REACH), statement.stop + REACH / 4)}`;
    const words = labelOf(project, statement, variable).match(/[\p{L}\p{M}]{2,}/gu) ?? [];
    return shareOf(words, (word) => !/^\p{Ll}/u.test(word) && around.includes(word)) >= 0.5;
  });
  const asNames = shareOf(
    labels,
    (label) => label.length < 60 && !/(?:^|\s)\p{Ll}{4,}|[.。]$/u.test(label),
  );
  const byChance = shareOf(
    labels.flatMap((a) => labels.map((b) => a === b)),
    Boolean,
  );
  const neighbours = [...filled.keys()].filter(
    (at) => filled[at].document === filled[at - 1]?.document,
  );
  const repeats =
    (shareOf(neighbours, (at) => labels[at] === labels[at - 1]) - byChance) / (1.01 - byChance);
  const byUse = (named + asNames + Math.max(0, 1.5 * repeats)) / 3 - 0.5;
  const hint = hintOf(variable);
  const byName = hint ? (isActor(hint) ? 0.4 : -0.4) : -0.01;
  return (byUse * filled.length) / (filled.length + 5) + byName > 0;
}

/** Whether each value of one variable goes with one value of the other, and several share it. */
function belongsTo(member: Variable, group: Variable, sample: readonly Statement[]): boolean {
  const both = sample.filter(({ values }) => member.id in values && group.id in values);
  const distinct = (...variables: Variable[]): number =>
    new Set(both.map(({ values }) => variables.map(({ id }) => values[id]).join())).size;
  const members = distinct(member);
  return distinct(member, group) <= 1.1 * members && members >= 1.2 * distinct(group) + 2;
}
