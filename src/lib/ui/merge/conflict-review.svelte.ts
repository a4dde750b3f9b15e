import { conflictsOf, type Conflict } from '$lib/merge/review/conflicts';
import { describeConflict, type Description } from '$lib/merge/review/describe';
import type { ConflictChoice } from '$lib/merge/review/settle';
import { countBy } from '$lib/model/collections';
import { counted } from '$lib/model/text/words';
import { questions } from '../kit/questions.svelte';
import type { Session } from '../session/session.svelte';
import type { Merging } from './merging.svelte';

export interface Entry {
  readonly conflict: Conflict;
  readonly words: Description;
}

/** The open conflicts that the coder may see, narrowed to one topic or not. */
export class ConflictReview {
  private wantedTopic = $state('');
  readonly all: Entry[];
  /** With their numbers of conflicts. */
  readonly topics: Map<string, number>;
  readonly shown: Entry[];
  /** The coders and files that the shown versions came from. */
  readonly sides: Map<string, number>;

  constructor(
    session: Session,
    private readonly merging: Merging,
  ) {
    this.all = $derived(
      conflictsOf(session.project).map((conflict) => ({
        conflict,
        words: describeConflict(session.project, conflict),
      })),
    );
    this.topics = $derived(countBy(this.all, ({ words }) => words.topic));
    this.shown = $derived(
      this.all.filter(({ words }) => !this.topic || words.topic === this.topic),
    );
    this.sides = $derived(
      countBy(
        this.shown
          .flatMap(({ words }) => [...new Set(words.options.map(({ from }) => from))])
          .filter(Boolean),
        (from) => from,
      ),
    );
  }

  /** Empty for all. */
  get topic(): string {
    return this.topics.has(this.wantedTopic) ? this.wantedTopic : '';
  }

  set topic(topic: string) {
    this.wantedTopic = topic;
  }

  /** Takes one side's version wherever it has one or, with no side, the versions that show now. */
  async settleShown(side?: string): Promise<void> {
    let deletions = 0;
    const decisions = this.shown.flatMap(({ conflict, words }): ConflictChoice[] => {
      const index = side === undefined ? 0 : words.options.findIndex(({ from }) => from === side);
      if (index < 0) return [];
      const { value } = conflict.options[index];
      if (conflict.path === 'deleted' && value === true) deletions++;
      return [{ key: conflict.key, value }];
    });
    const what = side === undefined ? 'The versions that show now' : `The versions from ${side}`;
    const warning = deletions > 0 ? ` That includes ${counted(deletions, 'deletion')}.` : '';
    const confirmed = await questions.confirm({
      title: `Settle ${counted(decisions.length, 'conflict')}?`,
      text: `${what} stay, and the others go.${warning} You can undo it.`,
      action: 'Settle',
    });
    if (confirmed) await this.merging.settle(decisions);
  }
}
