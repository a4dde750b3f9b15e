import { liveQuery } from 'dexie';

/** Runs a query now and whenever any tab or worker changes what it read. Gives a way to stop. */
export function watch<T>(query: () => Promise<T>, next: (value: T) => void): () => void {
  // A failed read keeps the last value. The write path is what reports trouble with storage.
  const subscription = liveQuery(() =>
    query().then(
      (value) => ({ value }),
      () => undefined,
    ),
  ).subscribe((read) => read && next(read.value));
  return () => subscription.unsubscribe();
}
