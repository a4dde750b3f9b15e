import { sveltekit } from '@sveltejs/kit/vite';
import { defineConfig } from 'vite';
import { LANGUAGE_PACKAGES, licences } from './scripts/licences.ts';
import { manual } from './scripts/manual.ts';
import { ocrFiles } from './scripts/ocr-files.ts';
import { workerEntries } from './scripts/worker-entries.ts';

/** The floor that docs/devices.md states. Newer syntax is rewritten; newer functions are a lint error. */
const OLDEST_BROWSERS = ['safari16.4', 'ios16.4', 'chrome111', 'edge111', 'firefox121'];
// The service worker is bundled apart from all else.
const notices = licences(
  ['precaching', 'routing', 'strategies', 'core']
    .map((name) => `workbox-${name}`)
    .concat(LANGUAGE_PACKAGES),
);

export default defineConfig({
  plugins: [manual(), ocrFiles('app'), notices.write, sveltekit()],
  server: { fs: { allow: ['docs'] } },
  // sql.js and the text recognition name Node's modules, which they load only there.
  worker: {
    format: 'es',
    plugins: () => [notices.collect(), workerEntries()],
    rolldownOptions: { external: [/^node:/, 'fs', 'crypto'], checks: { pluginTimings: false } },
  },
  optimizeDeps: { include: ['sql.js/dist/sql-wasm-inline.js'] },
  // The CSP allows no data: requests, so wasm and workers must stay files.
  build: {
    target: OLDEST_BROWSERS,
    assetsInlineLimit: 0,
    reportCompressedSize: false,
    chunkSizeWarningLimit: 2500,
    rolldownOptions: {
      checks: { pluginTimings: false },
    },
  },
});
