import { expect } from '@playwright/test';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { findOnPath } from './chromium';

// Playwright drives only its own WebKit. Debian's speaks WebDriver, of which this is the little we need.

const ELEMENT = 'element-6066-11e4-a52e-4f735466cecf';
const PATIENCE = { timeout: 40_000, intervals: [100] };

export function findMiniBrowser() {
  if (!findOnPath(['WebKitWebDriver']) || !findOnPath(['xvfb-run'])) return undefined;
  return readdirSync('/usr/lib')
    .flatMap((folder) =>
      ['4.1', '4.0'].map((api) => `/usr/lib/${folder}/webkit2gtk-${api}/MiniBrowser`),
    )
    .find(existsSync);
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

export class WebKit {
  constructor(private readonly session: string) {}

  /** `home` is an empty folder for whatever the browser keeps. */
  static async run(home: string, work: (browser: WebKit) => Promise<void>) {
    const port = await freePort();
    const screen = ['--auto-servernum', '--server-args=-screen 0 1440x1000x24'];
    const driver = spawn(
      'xvfb-run',
      [...screen, 'WebKitWebDriver', '--host=127.0.0.1', `--port=${port}`],
      {
        detached: true,
        stdio: 'ignore',
        env: {
          ...process.env,
          HOME: home,
          TMPDIR: home,
          NO_AT_BRIDGE: '1',
          DBUS_SESSION_BUS_ADDRESS: 'disabled:',
          WEBKIT_DISABLE_COMPOSITING_MODE: '1',
        },
      },
    );
    try {
      const address = `http://127.0.0.1:${port}`;
      await expect(() => fetch(`${address}/status`)).toPass(PATIENCE);
      const options = { binary: findMiniBrowser(), args: ['--automation', '--geometry=1440x1000'] };
      const { sessionId } = await send(`${address}/session`, {
        capabilities: { alwaysMatch: { 'webkitgtk:browserOptions': options } },
      });
      await work(new WebKit(`${address}/session/${sessionId}`));
    } finally {
      process.kill(-driver.pid!);
    }
  }

  goto(url: string) {
    return send(`${this.session}/url`, { url });
  }

  reload() {
    return send(`${this.session}/refresh`, {});
  }

  /** Runs in the page. */
  evaluate<T>(work: () => T): Promise<Awaited<T>> {
    return send(`${this.session}/execute/sync`, { script: `return (${work})()`, args: [] });
  }

  /** Waits for an element, by XPath. */
  async find(path: string) {
    let found: Record<string, string> = {};
    await expect(async () => {
      found = await send(`${this.session}/element`, { using: 'xpath', value: path });
    })
      .toPass(PATIENCE)
      .catch(async () => {
        throw new Error(
          `No ${path} in:\n${await this.evaluate(() => document.body.innerText.slice(0, 2000))}`,
        );
      });
    return `${this.session}/element/${found[ELEMENT]}`;
  }

  async click(path: string) {
    await send(`${await this.find(path)}/click`, {});
  }

  /** For a file input, the text is a path. */
  async type(path: string, text: string) {
    await send(`${await this.find(path)}/value`, { text });
  }
}

async function send(url: string, body: object) {
  const response = await fetch(url, { method: 'POST', body: JSON.stringify(body) });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
  return value;
}
