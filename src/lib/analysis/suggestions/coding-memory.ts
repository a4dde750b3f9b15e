import type { Project } from '$lib/model/project';
import { textOf, variablesOf } from '$lib/model/queries';
import type { Id, Statement } from '$lib/model/records';
import { Resemblance } from './resemblance';
import { holdsActors, leaderOf } from './roles';
import { Tally, TallyTable } from './tally';

interface Learnt {
  readonly statements: readonly Statement[];
  readonly text: string;
}

const NOTHING: Learnt = { statements: [], text: '' };

/** What has been coded so far, as counts that follow each edit without another pass over the project. */
export class CodingMemory {
  readonly uses = new Tally<Id>();
  /** For a person, how often they were coded with each organization. */
  readonly companions = new TallyTable<Id, Id>();
  readonly resemblance = new Resemblance();
  private readonly learnt = new Map<Id, Learnt>();
  private readonly shortTexts: Id[] = [];
  private readonly conceptVariables = new Set<Id>();
  private readonly leaders = new Map<Id, Id>();

  /** Good for as long as the project's variables stay the same. */
  constructor(project: Pick<Project, 'variables'>) {
    for (const variable of project.variables.values()) {
      const leader = leaderOf(variable, variablesOf(project, variable.statementType));
      if (leader) this.leaders.set(variable.id, leader.id);
      if (variable.dataType === 'short text' && !holdsActors(variable))
        this.conceptVariables.add(variable.id);
      if (variable.dataType === 'short text') this.shortTexts.push(variable.id);
    }
  }

  /** Yields after each changed document, so that the caller can share out a long first run. */
  *follow(project: Pick<Project, 'statements' | 'texts'>): Generator<void> {
    for (const id of this.learnt.keys()) if (!project.statements.has(id)) this.replace(id, NOTHING);
    for (const [id, statements] of project.statements) {
      const known = this.learnt.get(id);
      const text = textOf(project, id);
      if (known?.statements === statements && known.text === text) continue;
      this.replace(id, { statements, text });
      yield;
    }
  }

  private replace(id: Id, next: Learnt): void {
    const known = this.learnt.get(id) ?? NOTHING;
    const wanted = new Set(known.text === next.text ? next.statements : []);
    const same = new Set(known.statements.filter((statement) => wanted.has(statement)));
    for (const statement of known.statements)
      if (!same.has(statement)) this.learn(statement, known.text, -1);
    for (const statement of next.statements)
      if (!same.has(statement)) this.learn(statement, next.text, 1);
    if (next === NOTHING) this.learnt.delete(id);
    else this.learnt.set(id, next);
  }

  private learn({ values, start, stop }: Statement, text: string, amount: 1 | -1): void {
    const concepts: Id[] = [];
    for (const variable of this.shortTexts) {
      const entity = values[variable];
      if (typeof entity !== 'string') continue;
      this.uses.add(entity, amount);
      if (this.conceptVariables.has(variable)) concepts.push(entity);
      const leader = values[this.leaders.get(variable) ?? ''];
      if (typeof leader === 'string') this.companions.add(leader, entity, amount);
    }
    this.resemblance.learn(text.slice(start, stop), concepts, amount);
  }
}
