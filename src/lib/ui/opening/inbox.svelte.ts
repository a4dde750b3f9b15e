import type { Copy } from '$lib/merge/merge';
import type { Preview } from '$lib/merge/review/preview';
import type { Id } from '$lib/model/records';
import { screenLink } from '../session/links';

/** A file that has been read, and waits for its preview. */
export interface Arrival extends Copy {
  /** The project on this device that it is meant for. */
  readonly into: Id;
  /** Called once that project holds all that the file holds. */
  readonly merged?: () => void;
}

/** What a file brought. */
export interface Receipt {
  readonly into: Id;
  readonly name: string;
  /** It shows what this coder may see, so nobody else gets it. */
  readonly coder: Id | undefined;
  /** Of the change, which may be undone. */
  readonly label: string;
  readonly preview: Preview;
}

/** Carries files from wherever they were opened to the Team screen. Nothing is stored meanwhile. */
class Inbox {
  private waiting: readonly Arrival[] = $state.raw([]);
  /** They outlast the Team screen, since their links lead away from it. The newest first. */
  receipts: readonly Receipt[] = $state.raw([]);

  for(project: Id): Arrival[] {
    return this.waiting.filter(({ into }) => into === project);
  }

  add(arrival: Arrival): void {
    this.waiting = [...this.waiting, arrival];
  }

  remove(arrival: Arrival): void {
    this.waiting = this.waiting.filter((each) => each !== arrival);
  }

  finish(arrival: Arrival, report: Omit<Receipt, 'into' | 'name'>): void {
    this.remove(arrival);
    this.receipts = [{ into: arrival.into, name: arrival.name, ...report }, ...this.receipts];
  }

  /** Reports name what a merge deleted, so they go when that is erased. */
  dismissAll(project: Id): void {
    this.receipts = this.receipts.filter(({ into }) => into !== project);
  }

  dismiss(receipt: Receipt): void {
    this.receipts = this.receipts.filter((each) => each !== receipt);
  }
}

export const inbox = new Inbox();

export function mergeLink(project: Id): string {
  return screenLink('team', project, { view: 'merge' });
}
