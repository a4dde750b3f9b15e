import { goto } from '$app/navigation';
import { page } from '$app/state';
import { usualPosition, usualType, type AgreementOptions } from '$lib/analysis/agreement/agreement';
import { codedPassages, type CodedPassage } from '$lib/model/double-coding/final-coding';
import { comparedVariables } from '$lib/model/double-coding/matching';
import type { Id, StatementType, Variable } from '$lib/model/records';
import { Preference } from '../kit/preference.svelte';
import { screenLink } from '../session/links';
import type { Session } from '../session/session.svelte';

const STEPS = ['figures', 'rounds', 'settle'] as const;
export type Step = (typeof STEPS)[number];

/** What this device remembers of a project's Agreement page. */
interface Choices {
  readonly statementType?: Id;
  readonly position?: readonly Id[];
  readonly onlyDone?: boolean;
  readonly withCorrections?: boolean;
  /** A pair; none for all raters together. */
  readonly coders?: readonly Id[];
}

/** What the three steps of the Agreement page share. */
export class AgreementState {
  private readonly remembered: Preference<Choices>;

  readonly step: Step = $derived(
    STEPS.find((each) => each === page.url.searchParams.get('step')) ?? 'figures',
  );
  readonly type: StatementType | undefined = $derived.by(() => {
    const { project } = this.session;
    const id = page.url.searchParams.get('type') ?? this.choices.statementType;
    return project.statementTypes.get(id ?? '') ?? usualType(project);
  });
  readonly variables: Variable[] = $derived.by(() =>
    comparedVariables(this.session.project, this.type?.id ?? ''),
  );
  readonly position: Variable[] = $derived.by(() => {
    const chosen = this.variables.filter(({ id }) => this.choices.position?.includes(id));
    return chosen.length > 0 || !this.type
      ? chosen
      : usualPosition(this.session.project, this.type);
  });
  readonly passages: CodedPassage[] = $derived.by(() =>
    codedPassages(this.session.project, this.type?.id ?? ''),
  );
  readonly undecided: number = $derived(
    this.passages.filter(({ status }) => status === 'open').length,
  );

  constructor(private readonly session: Session) {
    this.remembered = new Preference<Choices>(`agreement:${session.id}`, {});
  }

  get choices(): Choices {
    return this.remembered.value;
  }

  /** Whether the coder may choose raters, freeze rounds and settle. */
  get mayLead(): boolean {
    return this.session.may('editOthersStatements');
  }

  /** Plain data for the worker, which holds no texts. */
  options(): AgreementOptions {
    const { texts } = this.session.project;
    return {
      statementType: this.type?.id ?? '',
      position: this.position.map(({ id }) => id),
      onlyDone: this.choices.onlyDone,
      textLengths: new Map([...texts].map(([id, { text }]) => [id, text.length])),
    };
  }

  choose(patch: Choices): void {
    this.remembered.value = { ...this.choices, ...patch };
  }

  async show(step: Step, type = this.type?.id): Promise<void> {
    this.choose({ statementType: type });
    const link = screenLink('team', this.session.id, { view: 'agreement', step, type });
    await goto(link, { keepFocus: true, noScroll: true });
  }
}
