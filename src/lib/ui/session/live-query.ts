import { createSubscriber } from 'svelte/reactivity';
import { watch } from '$lib/db/watch';

/** The result of a database query, kept current for as long as something on screen reads it. */
export class LiveQuery<T> {
  private value?: T;
  private readonly subscribe: () => void;

  constructor(query: () => Promise<T>) {
    this.subscribe = createSubscriber((update) =>
      watch(query, (value) => {
        this.value = value;
        update();
      }),
    );
  }

  /** Undefined until it has been read. */
  get current(): T | undefined {
    this.subscribe();
    return this.value;
  }
}
