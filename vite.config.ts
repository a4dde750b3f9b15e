import { sveltekit } from '@sveltejs/kit/vite';
import { defineConfig } from 'vite';

export default defineConfig({
  plugins: [sveltekit()],
  worker: { format: 'es' },
  optimizeDeps: { include: ['sql.js/dist/sql-wasm-inline.js'] },
  // The CSP allows no data: requests, so wasm and workers must stay files.
  build: { assetsInlineLimit: 0, reportCompressedSize: false },
});
