import type { Page } from '@playwright/test';

interface HeapUsage {
  readonly totalSize: number;
  readonly embedderHeapUsedSize?: number;
  readonly backingStorageSize?: number;
}

/** In MB: what a worker's heap has reserved, garbage included, and its typed arrays. */
export async function workerMemory(page: Page, workerUrl: string): Promise<number> {
  const devTools = await page.context().newCDPSession(page);
  const { targetInfos } = await devTools.send('Target.getTargets');
  const target = targetInfos.find(({ url }) => url === workerUrl);
  if (!target) throw new Error(`No worker runs ${workerUrl}.`);
  const { sessionId } = await devTools.send('Target.attachToTarget', { targetId: target.targetId });
  const usage = new Promise<HeapUsage>((resolve, reject) => {
    devTools.on('Target.receivedMessageFromTarget', ({ message }) => {
      const { id, result, error } = JSON.parse(message);
      if (error) reject(new Error(error.message));
      else if (id === 1) resolve(result);
    });
  });
  const message = JSON.stringify({ id: 1, method: 'Runtime.getHeapUsage' });
  await devTools.send('Target.sendMessageToTarget', { sessionId, message });
  const { totalSize, embedderHeapUsedSize = 0, backingStorageSize = 0 } = await usage;
  await devTools.detach();
  return (totalSize + embedderHeapUsedSize + backingStorageSize) / 1e6;
}
