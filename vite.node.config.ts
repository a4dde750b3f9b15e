import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';

// `cli` takes its libraries along, so that the installed package needs no other. `bench` is bundled
// too, so that it times the code as it is shipped and not as a loader rewrites it.
export default defineConfig(({ mode }) => ({
  logLevel: 'warn',
  publicDir: false,
  resolve: { alias: { $lib: fileURLToPath(new URL('src/lib', import.meta.url)) } },
  ssr: mode === 'cli' ? { noExternal: true } : {},
  build: {
    target: 'node20',
    assetsDir: '',
    ssr: mode === 'cli' ? 'src/cli/main.ts' : 'bench/run.ts',
    outDir: mode === 'cli' ? 'dist/cli' : '.cache/bench',
    rolldownOptions: {
      checks: { pluginTimings: false },
      output: { postBanner: ({ isEntry }) => (isEntry ? '#!/usr/bin/env node' : '') },
    },
  },
}));
