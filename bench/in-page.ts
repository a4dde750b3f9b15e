import type { JSHandle, Page } from '@playwright/test';
import { join } from 'node:path';
import { build } from 'vite';
import { ROOT } from '../tests/support/paths';

/** Gives a page the exports of a source file, so that the app's own client is what is timed. */
export async function loadInPage<Exports>(page: Page, source: string): Promise<JSHandle<Exports>> {
  const built = await build({
    configFile: false,
    logLevel: 'silent',
    resolve: { alias: { $lib: join(ROOT, 'src/lib') } },
    worker: { format: 'es' },
    build: { write: false, lib: { entry: join(ROOT, source), formats: ['iife'], name: 'loaded' } },
  });
  const [result] = [built].flat();
  if (!('output' in result)) throw new Error(`${source} was not built.`);
  return page.evaluateHandle(`(() => { ${result.output[0].code}; return loaded; })()`);
}
