import type { PasswordApi } from './password.worker';
import { WorkerClient } from './worker-client';

const client = new WorkerClient<PasswordApi>(
  () => new Worker(new URL('./password.worker.ts', import.meta.url), { type: 'module' }),
);

export function hashPassword(password: string): Promise<string> {
  return client.call((api) => api.hashPassword(password));
}

export function verifyPassword(password: string, hash: string): Promise<boolean> {
  return client.call((api) => api.verifyPassword(password, hash));
}
