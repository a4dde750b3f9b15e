import { existsSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { UserError } from '$lib/model/errors';
import { parseFlags, tell } from '../command';
import { serveFolder } from '../static-server';

/** A browser keeps projects per address, so this must never change. */
const DEFAULT_PORT = 4173;

export const help = `Usage: dna-field serve [--port N]

Serves the app on this computer only, and prints its address.

  --port N  Default: ${DEFAULT_PORT}; 0 takes any free port. A browser keeps its projects
            per address, so use the same port each time`;

const CAUSES: Readonly<Record<string, string>> = {
  EADDRINUSE: 'is in use, perhaps by DNA Field itself',
  EACCES: 'is not open to this user',
};

export async function run(args: string[]): Promise<void> {
  const { values, positionals } = parseFlags(args, { port: { type: 'string' } });
  if (positionals.length > 0) throw new UserError('serve takes no file. Open it in the app.');
  const port = values.port ?? String(DEFAULT_PORT);
  if (!/^\d+$/.test(port) || Number(port) > 65_535)
    throw new UserError(`“${port}” is not a port. Use a number from 0 to 65535.`);
  const server = await serveFolder(builtApp(), Number(port)).catch((error) => {
    const cause = CAUSES[error.code];
    throw cause ? new UserError(`Port ${port} ${cause}. Choose another with --port.`) : error;
  });
  console.log(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
  tell('DNA Field is running at that address. Press Ctrl+C to stop.');
}

/** In the package's own folder, whether this runs from the bundle or from source. */
function builtApp(): string {
  let folder = dirname(fileURLToPath(import.meta.url));
  while (!existsSync(join(folder, 'package.json')) && folder !== dirname(folder))
    folder = dirname(folder);
  const app = join(folder, 'build');
  if (existsSync(join(app, 'index.html'))) return app;
  throw new UserError('The app has not been built. Run “npm run build” first.');
}
