import { vi } from 'vitest';

const WRITES = ['add', 'put', 'delete'] as const;

/**
 * Makes the nth IndexedDB write from now on fail: either refused on the spot, or accepted and then
 * aborted with its transaction, which is how a full disk shows.
 */
export function failWrite(nth: number, how: 'refused' | 'aborted') {
  let count = 0;
  const spies = WRITES.map((name) => {
    const original = IDBObjectStore.prototype[name];
    return vi.spyOn(IDBObjectStore.prototype, name).mockImplementation(function (
      this: IDBObjectStore,
      ...args: unknown[]
    ) {
      const fails = ++count === nth;
      if (fails && how === 'refused')
        throw new DOMException('The disk is full', 'QuotaExceededError');
      const request = Reflect.apply(original, this, args);
      if (fails) request.addEventListener('success', () => this.transaction.abort());
      return request;
    });
  });
  /** Says whether there was an nth write. */
  return () => {
    for (const spy of spies) spy.mockRestore();
    return count >= nth;
  };
}
