import type { Id } from '$lib/model/records';
import { Preference } from '../../kit/preference.svelte';
import { after, type Cancel } from '../../kit/schedule';

const REMEMBERED_DOCUMENTS = 2000;
const STORE_AFTER_MS = 400;

type Place = readonly [document: Id, position: number];

/** How far this device has read in each document. */
export class ReadingPlaces {
  private readonly stored: Preference<readonly Place[]>;
  /** The most recently read last. */
  private readonly places: Map<Id, number>;
  private cancelStore?: Cancel;

  constructor(project: Id) {
    this.stored = new Preference(`places:${project}`, []);
    this.places = new Map(this.stored.value.toReversed());
  }

  of(document: Id): number {
    return this.places.get(document) ?? 0;
  }

  remember(document: Id, position: number): void {
    if (position === this.of(document)) return;
    this.places.delete(document);
    if (position > 0) this.places.set(document, position);
    this.cancelStore?.();
    this.cancelStore = after(STORE_AFTER_MS, () => this.store());
  }

  /** Stores what is waiting. Call it before the screen or the page goes. */
  store(): void {
    if (!this.cancelStore) return;
    this.cancelStore();
    this.cancelStore = undefined;
    this.stored.value = [...this.places].reverse().slice(0, REMEMBERED_DOCUMENTS);
  }
}
