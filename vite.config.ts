import { sveltekit } from '@sveltejs/kit/vite';
import { defineConfig } from 'vite';
import { manual } from './scripts/manual.ts';
import { staticIcons } from './scripts/static-icons.ts';

export default defineConfig({
  plugins: [manual(), staticIcons(), sveltekit()],
  server: { fs: { allow: ['docs'] } },
  // sql.js names Node's modules, which it loads only there.
  worker: {
    format: 'es',
    rolldownOptions: { external: [/^node:/], checks: { pluginTimings: false } },
  },
  optimizeDeps: { include: ['sql.js/dist/sql-wasm-inline.js'] },
  // The CSP allows no data: requests, so wasm and workers must stay files.
  build: {
    assetsInlineLimit: 0,
    reportCompressedSize: false,
    chunkSizeWarningLimit: 2500,
    rolldownOptions: {
      checks: { pluginTimings: false },
      // Each file costs time, even from the offline copy: the start page and coding get one each.
      output: {
        codeSplitting: {
          groups: [
            { name: 'start', test: /routes\/\+(layout|page|error)\.svelte$/, priority: 2 },
            {
              name: 'code',
              test: /routes\/\(project\)\/(\+layout|code\/\+page)\.svelte$/,
              priority: 1,
            },
          ],
        },
      },
    },
  },
});
