import { createContext } from 'svelte';
import { CodingMemory } from '$lib/analysis/suggestions/coding-memory';
import { Vocabulary, type Offer } from '$lib/analysis/suggestions/vocabulary';
import type { Project } from '$lib/model/project';
import type { Id, Statement, Variable } from '$lib/model/records';
import { after, runSteps } from '../../kit/schedule';
import { Task } from '../../kit/task.svelte';
import type { Session } from '../../session/session.svelte';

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
    const learning = new Task();
    $effect(() => () => learning.cancel());
    $effect(() => {
      const steps = this.learn({ statements, texts }, this.memory, this.vocabularies);
      return after(DELAY_MS, () => void learning.run((signal) => runSteps(steps, signal)));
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

export const [useSuggestions, provideSuggestions] = createContext<Suggestions>();
