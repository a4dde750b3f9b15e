import type { Copy } from '$lib/merge/merge';
import type { Id } from '$lib/model/records';
import { screenLink } from '../shell/links';

/** A file that has been read, and waits for its preview. */
export interface Arrival extends Copy {
  /** The project on this device that it is meant for. */
  readonly into: Id;
}

/** Carries files from wherever they were opened to the Team screen. Nothing is stored meanwhile. */
class Inbox {
  private waiting: readonly Arrival[] = $state.raw([]);

  for(project: Id): Arrival[] {
    return this.waiting.filter(({ into }) => into === project);
  }

  add(arrival: Arrival): void {
    this.waiting = [...this.waiting, arrival];
  }

  remove(arrival: Arrival): void {
    this.waiting = this.waiting.filter((each) => each !== arrival);
  }
}

export const inbox = new Inbox();

export function mergeLink(project: Id): string {
  return screenLink('team', project, { view: 'merge' });
}
