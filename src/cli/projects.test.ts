import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { loadDna, query, withSql } from '../../tests/support/dna';
import { fixturePath, ROOT } from '../../tests/support/paths';
import { wrap } from '$lib/formats/envelope';
import { statementCount } from '$lib/model/queries';
import { run as convert } from './commands/convert';
import { run as serve } from './commands/serve';
import { serveFolder } from './static-server';

const EVENTS = fixturePath('events.dna');
let folder: string;
let messages: string;

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'dna-field-'));
  messages = '';
  vi.spyOn(process.stderr, 'write').mockImplementation((text) => Boolean((messages += text)));
});
afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
  rmSync(folder, { recursive: true });
});

function file(name: string, content: Uint8Array | string) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

describe('info', () => {
  const info = (...args: string[]) =>
    spawnSync(process.execPath, ['--import', 'tsx', 'src/cli/main.ts', 'info', ...args], {
      cwd: ROOT,
      encoding: 'utf8',
    });

  it('prints counts and warnings as JSON', async () => {
    const harmed = await withSql(readFileSync(EVENTS), 'DELETE FROM DATABOOLEAN WHERE ID = 1');
    const { stdout, status } = info(file('harmed', harmed), '--json');
    expect(status).toBe(0);
    expect(JSON.parse(stdout)).toEqual({
      documents: 40,
      statements: 40,
      coders: 4,
      entities: 26,
      warnings: ['Statement 1 had no value for “agreement”. It is now yes.'],
    });
  });

  it('fails with one line that names the file and the cause', () => {
    const { stdout, stderr, status } = info(file('empty.dna', ''));
    expect([status, stdout]).toEqual([1, '']);
    expect(stderr).toMatch(/^dna-field: .*empty\.dna: The file is empty\..*\n$/);
  });
});

describe('convert', () => {
  it('reads version 2 in the zone found or given, and says what the desktop will see', async () => {
    const sql = readFileSync(fixturePath('version-2.sql'), 'utf8');
    const [old, out] = [
      file('old.dna', await withSql(new Uint8Array(), sql)),
      join(folder, 'new.dna'),
    ];
    const firstDate = () =>
      query(readFileSync(out), "SELECT datetime(min(Date), 'unixepoch') FROM DOCUMENTS");
    await convert([old, '--out', out]);
    expect(await firstDate()).toEqual([['2021-01-15 00:00:00']]);
    expect(messages).toMatch(/zone Europe\/Berlin.*shortened to 190.*“dna” for: Admin, Coder A/s);
    await convert([old, '--out', out, '--time-zone', 'America/New_York']);
    expect(await firstDate()).toEqual([['2021-01-14 18:00:00']]);
  });

  it('goes to .qdpx and back', async () => {
    const [exchange, back] = [join(folder, 'events.QDPX'), join(folder, 'back.dna')];
    await convert([EVENTS, '--out', exchange]);
    expect(readFileSync(exchange, 'latin1')).toMatch(/^PK/);
    await convert([exchange, '--out', back]);
    expect(statementCount(await loadDna(back))).toBe(40);
  });

  it('takes a passphrase from a file or the environment', async () => {
    const bytes = new Uint8Array(readFileSync(EVENTS));
    const sent = await wrap({ name: 'events.dna', bytes }, { zip: true, passphrase: 'open up' });
    const args = [file(sent.name, sent.bytes), '--out', join(folder, 'out.dna')];
    await expect(convert(args)).rejects.toThrow('--passphrase-file');
    vi.stubEnv('DNA_FIELD_PASSPHRASE', 'guess');
    await expect(convert(args)).rejects.toThrow('passphrase is wrong');
    await convert([...args, '--passphrase-file', file('secret.txt', '\ufeffopen up\r\n')]);
    expect(statementCount(await loadDna(args[2]))).toBe(40);
    const fromPowerShell = Buffer.from('\ufeffopen up\r\n', 'utf16le');
    await convert([...args, '--passphrase-file', file('secret.txt', fromPowerShell)]);
  });

  it('leaves the output as it was when it fails', async () => {
    const out = file('out.dna', 'earlier');
    await expect(convert([file('empty.dna', ''), '--out', out])).rejects.toThrow('is empty');
    await expect(convert([EVENTS, '--out', out, '--time-zone', 'Berlin'])).rejects.toThrow(
      'not a time zone',
    );
    await expect(convert([EVENTS, '--out', join(folder, 'table.csv')])).rejects.toThrow(
      '.dna or .qdpx',
    );
    await expect(convert([EVENTS])).rejects.toThrow('--out');
    expect(readFileSync(out, 'utf8')).toBe('earlier');
    expect(readdirSync(folder)).toEqual(['empty.dna', 'out.dna']);
  });
});

describe('serve', () => {
  it('refuses what is no port', async () => {
    await expect(serve(['--port', '70000'])).rejects.toThrow('not a port');
  });

  it('gives the files of its folder on loopback, and nothing beside them', async () => {
    file('index.html', 'Start');
    const server = await serveFolder(folder, 0);
    const { address, port } = server.address() as AddressInfo;
    const get = (path: string) => fetch(`http://127.0.0.1:${port}${path}`);
    expect(address).toBe('127.0.0.1');
    expect(await (await get('/?project=a')).text()).toBe('Start');
    expect((await get('/missing')).status).toBe(404);
    server.close();
    const inner = await serveFolder(join(folder, 'app'), 0);
    const outside = await fetch(
      `http://127.0.0.1:${(inner.address() as AddressInfo).port}/..%2findex.html`,
    );
    expect(outside.status).toBe(404);
    inner.close();
  });
});
