import type { Draft } from '$lib/model/changes/draft';
import { ensureEntity, setAttributeValue } from '$lib/model/edits/entities';
import { addStatement } from '$lib/model/edits/statements';
import { required, UserError } from '$lib/model/errors';
import { attributesOf, inNumberOrder, variablesOf } from '$lib/model/queries';
import type { Entity, Id, Variable } from '$lib/model/records';
import { counted, excerpt } from '$lib/model/text/words';
import type { Repairs } from '../dna/read/repairs';
import { childrenNamed, findElements, type XmlElement } from '../xml';
import { readCodes } from './codes';
import type { CoderOf } from './documents';
import { guidIn, listed, targetsOf } from './elements';
import {
  joinCodings,
  unclearStances,
  type Coding,
  type JoinedStatement,
  type Survey,
} from './join-codings';
import { meaningsOf, type CodeMapping, type Meaning } from './mapping';
import type { TextSource } from './sources';

export function surveyOf(
  root: XmlElement,
  sources: readonly TextSource[],
  repairs: Repairs,
): Survey {
  const codes = readCodes(root);
  const places = new Map(codes.map(({ guid }, place) => [guid, place]));
  let unknown = 0;
  const codings = sources.map(({ selections }) =>
    selections.flatMap(({ element, start, stop }) =>
      childrenNamed(element, 'Coding').flatMap((coding): Coding[] => {
        const code = places.get(targetsOf(coding, 'CodeRef')[0]);
        const user = guidIn(coding, 'creatingUser') || guidIn(element, 'creatingUser');
        if (code === undefined) unknown += 1;
        return code === undefined ? [] : [{ start, stop, code, user }];
      }),
    ),
  );
  if (unknown > 0)
    repairs.add(
      'codes',
      `Left out: ${counted(unknown, 'coding')} with a code that is not in the codebook.`,
    );
  reportUnimported(root, repairs);
  return { codes, codings };
}

function reportUnimported(root: XmlElement, repairs: Repairs): void {
  const selections = findElements(root, ({ name }) => name.endsWith('Selection'));
  const having = (child: string): number =>
    selections.filter((each) => childrenNamed(each, child).length > 0).length;
  const rest = [
    [selections.length - having('Coding'), 'passage without a code', 'passages without a code'],
    [having('Description'), 'comment on a passage', 'comments on passages'],
    [listed(root, 'Note').length, 'memo', 'memos'],
    [listed(root, 'Link').length, 'link', 'links'],
    [listed(root, 'Graph').length, 'diagram', 'diagrams'],
  ] as const;
  const parts = rest.flatMap(([count, one, many]) => (count > 0 ? counted(count, one, many) : []));
  if (parts.length > 0) repairs.add('other parts', `Not imported: ${parts.join(', ')}.`);
}

/** Adds the codings as statements of the new project's first type. */
export function addCodings(
  draft: Draft,
  survey: Survey,
  mapping: CodeMapping,
  places: { readonly documents: readonly Id[]; readonly coderOf: CoderOf },
  repairs: Repairs,
): void {
  const meanings = meaningsOf(survey.codes, mapping);
  const [unclear] = unclearStances(survey, meanings);
  if (unclear !== undefined) {
    const { path } = survey.codes[unclear];
    throw new UserError(
      `Does the code “${excerpt(path, 80)}” mean agreement or disagreement? Give it the role yes, no or ignore.`,
    );
  }
  const [{ id: statementType }] = inNumberOrder(draft.project.statementTypes.values());
  const variables = new Map(
    variablesOf(draft.project, statementType).map((each) => [each.name, each]),
  );
  addEntities(draft, survey, mapping, meanings, variables);
  const joined = joinCodings(survey, meanings);
  joined.forEach((statements, source) => {
    for (const { start, stop, user, answers } of statements) {
      const byId = Object.entries(answers).map(([name, value]) => [
        required(variables.get(name), name).id,
        value,
      ]);
      addStatement(draft, {
        document: places.documents[source],
        statementType,
        start,
        stop,
        coder: places.coderOf(user),
        answers: Object.fromEntries(byId),
      });
    }
  });
  reportMissingValues(joined.flat(), repairs);
}

/** Unused codes come too, but not a heading that only says what the codes below it are. */
function addEntities(
  draft: Draft,
  { codes, codings }: Survey,
  mapping: CodeMapping,
  meanings: readonly Meaning[],
  variables: ReadonlyMap<string, Variable>,
): void {
  const used = new Set(codings.flatMap((all) => all.map(({ code }) => code)));
  const groups = new Set(codes.flatMap((code) => code.groups));
  const entities: (Entity | undefined)[] = [];
  codes.forEach(({ path, parent, colour, description }, at) => {
    const { role, label } = meanings[at];
    const variable = variables.get(role);
    const isHeading = mapping.has(path) && groups.has(path) && !used.has(at);
    if (variable?.dataType !== 'short text' || isHeading) return;
    const existing = draft.entityNamed(variable.id, label);
    const entity = (entities[at] = ensureEntity(draft, variable.id, label));
    if (existing) return;
    const above = parent === undefined ? undefined : entities[parent];
    draft.update('entities', entity, {
      colour: colour ?? entity.colour,
      parent: above?.variable === variable.id ? above.id : null,
    });
    const notes = attributesOf(draft.project, variable.id).find(({ name }) => name === 'Notes');
    if (notes) setAttributeValue(draft, entity.id, notes.id, description.trim());
  });
}

function reportMissingValues(statements: readonly JoinedStatement[], repairs: Repairs): void {
  const gaps = [
    [({ answers }: JoinedStatement) => answers.concept === undefined, 'no concept'],
    [
      ({ answers }: JoinedStatement) => (answers.organization ?? answers.person) === undefined,
      'no actor',
    ],
    [
      ({ answers }: JoinedStatement) => answers.agreement === undefined,
      'no agreement code, which counts as “yes”',
    ],
  ] as const;
  for (const [lacks, what] of gaps) {
    const count = statements.filter(lacks).length;
    if (count > 0)
      repairs.add('gaps', `${counted(count, 'statement has', 'statements have')} ${what}.`);
  }
}
