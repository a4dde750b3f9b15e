import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { serveFolder } from '../../src/cli/static-server';
import { ROOT } from './paths';

export type Host = Awaited<ReturnType<typeof hostApp>>;

/** The production build on a free port of its own. */
export async function hostApp(base = '', folder = join(ROOT, 'build')) {
  const server = await serveFolder(folder, 0, base);
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${base}/`,
    stop() {
      server.close();
      server.closeAllConnections();
    },
  };
}
