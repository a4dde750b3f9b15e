import { vi } from 'vitest';

/**
 * Runs a real worker file in this thread, behind a message channel in place of a `Worker`. The file
 * exposes itself on the global object, so the channel stands in for that while it loads.
 */
export async function workerFrom(load: () => Promise<unknown>) {
  let listener: (event: MessageEvent) => void;
  vi.stubGlobal('addEventListener', (_: string, given: typeof listener) => (listener = given));
  vi.resetModules();
  await load();
  return () => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = listener;
    vi.stubGlobal('postMessage', port1.postMessage.bind(port1));
    return Object.assign(port2, { terminate: () => port2.close() }) as unknown as Worker;
  };
}
