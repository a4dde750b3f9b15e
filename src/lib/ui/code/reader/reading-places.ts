import type { Id } from '$lib/model/records';
import { Preference } from '../../kit/preference.svelte';

const REMEMBERED_DOCUMENTS = 50;

/** How far this device has read in the documents that were open last. */
export class ReadingPlaces {
  private readonly places: Preference<readonly (readonly [document: Id, position: number])[]>;

  constructor(project: Id) {
    this.places = new Preference(`places:${project}`, []);
  }

  of(document: Id): number {
    return this.places.value.find(([id]) => id === document)?.[1] ?? 0;
  }

  remember(document: Id, position: number): void {
    const others = this.places.value.filter(([id]) => id !== document);
    this.places.value = [[document, position], ...others.slice(0, REMEMBERED_DOCUMENTS - 1)];
  }
}
