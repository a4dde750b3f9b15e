import { untrack } from 'svelte';

/** A small choice that this device remembers. Nothing of a project's content belongs here. */
export class Preference<T> {
  private current: T;
  private readonly key: string;

  constructor(name: string, fallback: T) {
    this.key = `dna-field:${name}`;
    this.current = $state.raw(this.read() ?? fallback);
  }

  get value(): T {
    return this.current;
  }

  set value(value: T) {
    if (value === untrack(() => this.current)) return;
    this.current = value;
    try {
      localStorage.setItem(this.key, JSON.stringify(value ?? null));
    } catch {
      // Storage is full or switched off: the choice then lasts until the page is closed.
    }
  }

  private read(): T | null {
    try {
      return JSON.parse(localStorage.getItem(this.key) ?? 'null');
    } catch {
      return null;
    }
  }
}
