import { sveltekit } from '@sveltejs/kit/vite';
import { defineConfig } from 'vite';
import { manual } from './scripts/manual.ts';

export default defineConfig({
  plugins: [manual(), sveltekit()],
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
    },
  },
});
