import { once } from 'node:events';
import { readFile, stat } from 'node:fs/promises';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import { extname, join, resolve, sep } from 'node:path';

const TYPES: Readonly<Record<string, string>> = {
  '.css': 'text/css',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.json': 'application/json',
  '.mjs': 'text/javascript',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.txt': 'text/plain; charset=utf-8',
  '.wasm': 'application/wasm',
  '.webmanifest': 'application/manifest+json',
};

/** Serves a folder on loopback the way a plain static host does: files, index pages and no rewrites. */
export async function serveFolder(folder: string, port: number, base = ''): Promise<Server> {
  const root = resolve(folder);
  const server = createServer((request, response) => {
    respond(root, base, request, response).catch(() => response.writeHead(404).end('Not found'));
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return server;
}

async function respond(
  root: string,
  base: string,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  if (request.method !== 'GET' && request.method !== 'HEAD')
    return void response.writeHead(405).end();
  const { pathname, search } = new URL(request.url ?? '/', 'http://localhost');
  let path = join(root, decodeURIComponent(pathname.slice(base.length)));
  if (!`${pathname}/`.startsWith(`${base}/`) || !`${path}${sep}`.startsWith(`${root}${sep}`))
    throw new Error('Outside the folder');
  if ((await stat(path)).isDirectory()) {
    if (!pathname.endsWith('/'))
      return void response
        .writeHead(301, { location: `./${pathname.split('/').at(-1)}/${search}` })
        .end();
    path = join(path, 'index.html');
  }
  const body = await readFile(path);
  const type = TYPES[extname(path)] ?? 'application/octet-stream';
  response
    .writeHead(200, {
      'content-type': type,
      'cache-control': 'no-cache',
      'x-content-type-options': 'nosniff',
    })
    .end(body);
}
