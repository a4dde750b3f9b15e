import { gzipSync } from 'node:zlib';
import { withApp } from '../browser';
import type { Report } from '../report';

export async function run(report: Report): Promise<void> {
  await withApp(async (page) => {
    const bodies: Promise<Buffer>[] = [];
    page.on('response', (response) => {
      if (/(\.m?js|\.wasm|\/)$/.test(response.url())) bodies.push(response.body());
    });
    await page.reload({ waitUntil: 'networkidle' });
    const bytes = (await Promise.all(bodies)).reduce((sum, body) => sum + gzipSync(body).length, 0);
    report({
      label: 'Gzipped script of the start page',
      value: bytes / 1000,
      unit: 'kB',
      under: 150,
    });
  });
}
