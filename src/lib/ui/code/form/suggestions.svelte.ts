import { createContext } from 'svelte';
import { CodingMemory } from '$lib/analysis/suggestions/coding-memory';
import { Vocabulary, type Offer } from '$lib/analysis/suggestions/vocabulary';
import type { Project } from '$lib/model/project';
import type { Id, Statement, Variable } from '$lib/model/records';
import type { Session } from '../../session/session.svelte';

/** The first pass over a large project is shared out in slices this long, so that typing goes first. */
const SLICE_MS = 8;
/** An edit is drawn and stored first. */
const DELAY_MS = 80;

/** What the form offers, learnt only from the statements that this coder may see. */
export class Suggestions {
  private readonly memory: CodingMemory;
  private readonly vocabularies: Map<Id, Vocabulary>;

  /** Create it while a component starts; it keeps learning until that component goes. */
  constructor(private readonly session: Session) {
    const { variables, entities, attributes, statements, texts } = $derived(session.project);
    this.memory = $derived(new CodingMemory({ variables }));
    this.vocabularies = $derived(
      new Map(
        [...variables.values()].map((variable) => [
          variable.id,
          new Vocabulary({ entities, attributes }, variable),
        ]),
      ),
    );
    $effect(() => {
      const steps = this.learn({ statements, texts }, this.memory, this.vocabularies);
      let timer = setTimeout(function learn(): void {
        if (!runSlice(steps)) timer = setTimeout(learn);
      }, DELAY_MS);
      return () => clearTimeout(timer);
    });
  }

  private *learn(
    project: Pick<Project, 'statements' | 'texts'>,
    memory: CodingMemory,
    vocabularies: ReadonlyMap<Id, Vocabulary>,
  ): Generator<void> {
    yield* memory.follow(project);
    for (const vocabulary of vocabularies.values()) {
      vocabulary.byUse(memory);
      yield;
    }
  }

  vocabularyOf(variable: Variable): Vocabulary {
    return this.vocabularies.get(variable.id) ?? new Vocabulary(this.session.project, variable);
  }

  browse(variable: Variable, statement: Statement): Offer[] {
    return this.vocabularyOf(variable).browse(this.session.project, statement, this.memory);
  }

  usesOf(entity: Id): number {
    return this.memory.uses.of(entity);
  }
}

/** Says whether the steps have come to their end. */
function runSlice(steps: Iterator<void>): boolean {
  const until = performance.now() + SLICE_MS;
  while (!steps.next().done) if (performance.now() > until) return false;
  return true;
}

export const [useSuggestions, provideSuggestions] = createContext<Suggestions>();
