import { entryOf } from '$lib/model/codebook/entries';
import { statementsIn, type Project } from '$lib/model/project';
import { variablesOf } from '$lib/model/queries';
import type { Entity, Id, Statement, Variable } from '$lib/model/records';
import { Corpus, Values } from './corpus';
import { Precedents, type WordCache } from './precedents';
import { isActor, rolesOf, type Role, type Roles } from './roles';
import { Lexicon } from './text/lexicon';

export function statementsOf(project: Project, statementType: Id, document: Id): Statement[] {
  return statementsIn(project, document).filter((each) => each.statementType === statementType);
}

/** One state of a project, prepared for proposals on one statement type. It never changes. */
export class Study {
  readonly roles: Roles;
  readonly corpus: Corpus;
  /** By variable, in the order in which values are ranked: persons, organizations, concepts. */
  readonly values: ReadonlyMap<Id, Values>;
  readonly concepts: readonly Entity[];
  /** How much a word points to a concept of the codebook, from 0 to 1. */
  readonly conceptWeight: (word: number) => number;
  private known?: Precedents;
  private words?: WordCache;

  /** What an earlier study of the same type has prepared is used again, as far as it still holds. */
  constructor(
    readonly project: Project,
    readonly statementType: Id,
    earlier?: Study,
  ) {
    this.roles = rolesOf(project, statementType);
    const ifSame = (...parts: (keyof Project)[]): Study | undefined =>
      parts.every((part) => earlier?.project[part] === project[part]) &&
      earlier?.hasRoles(this.roles)
        ? earlier
        : undefined;
    this.corpus =
      ifSame('texts')?.corpus ?? new Corpus(project, earlier?.corpus.lexicon ?? new Lexicon());
    const sameCodebook = ifSame('texts', 'entities', 'attributes');
    this.values =
      sameCodebook?.values ??
      new Map(
        (['person', 'organization', 'concept'] as const).flatMap((role) =>
          this.variablesWith(role).map((id) => [
            id,
            new Values(project, id, role === 'person', this.corpus),
          ]),
        ),
      );
    this.concepts = this.variablesWith('concept').flatMap(
      (id) => this.values.get(id)?.entities ?? [],
    );
    this.conceptWeight =
      sameCodebook?.conceptWeight ??
      this.corpus.weightsOfWordsIn(
        this.concepts.flatMap((entity) => {
          const { definition, aliases } = entryOf(project, entity);
          return [entity.value, definition, ...aliases];
        }),
      );
    this.known = ifSame('texts', 'entities', 'attributes', 'statements', 'documents')?.known;
    this.words = earlier?.known?.words ?? earlier?.words;
  }

  get precedents(): Precedents {
    this.known ??= new Precedents(
      this.project,
      this.statementType,
      this.concepts,
      this.corpus.lexicon,
      this.words,
    );
    this.words = undefined;
    return this.known;
  }

  get actors(): Values[] {
    return [...this.values.values()].filter(({ variable }) => isActor(this.roles.get(variable)));
  }

  get qualifiers(): Variable[] {
    return variablesOf(this.project, this.statementType).filter(
      ({ dataType }) => dataType === 'boolean',
    );
  }

  hasRoles(roles: Roles): boolean {
    return [...roles].join() === [...this.roles].join();
  }

  variablesWith(role: Role): Id[] {
    return [...this.roles.keys()].filter((id) => this.roles.get(id) === role);
  }

  statementsIn(document: Id): Statement[] {
    return statementsOf(this.project, this.statementType, document);
  }
}
