import { formatCount } from '$lib/model/text/words';

/** One fault can touch every row of a table, and nobody reads 100,000 lines. */
const LISTED_PER_TOPIC = 200;

/** What was wrong with a file and what was done about it, in sentences for the user. */
export class Repairs {
  private readonly topics = new Map<string, { lines: Set<string>; more: number }>();

  /** `topic` completes "There are 12 more …". */
  add(topic: string, line: string): void {
    const entry = this.topics.get(topic) ?? { lines: new Set(), more: 0 };
    this.topics.set(topic, entry);
    if (entry.lines.size < LISTED_PER_TOPIC) entry.lines.add(line);
    else if (!entry.lines.has(line)) entry.more++;
  }

  /** For repairs that a later one has overtaken. */
  drop(...topics: string[]): void {
    for (const topic of topics) this.topics.delete(topic);
  }

  list(): string[] {
    return [...this.topics].flatMap(([topic, { lines, more }]) =>
      more > 0 ? [...lines, `There are ${formatCount(more)} more ${topic}.`] : [...lines],
    );
  }
}
