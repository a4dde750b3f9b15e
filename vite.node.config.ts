import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';
import { LANGUAGE_PACKAGES, licences } from './scripts/licences.ts';
import { ocrFiles } from './scripts/ocr-files.ts';

// `cli` takes its libraries along, so that the installed package needs no other. `bench` is bundled
// too, so that it times the code as it is shipped and not as a loader rewrites it.
export default defineConfig(({ mode }) => ({
  logLevel: 'warn',
  publicDir: false,
  plugins: mode === 'cli' ? [ocrFiles('cli'), licences(LANGUAGE_PACKAGES).write] : [],
  resolve: { alias: { $lib: fileURLToPath(new URL('src/lib', import.meta.url)) } },
  ssr: mode === 'cli' ? { noExternal: true } : {},
  build: {
    target: 'node20',
    assetsDir: '',
    ssr: true,
    outDir: mode === 'cli' ? 'dist/cli' : '.cache/bench',
    rolldownOptions: {
      input: mode === 'cli' ? ['src/cli/main.ts', 'src/lib/index.ts'] : 'bench/run.ts',
      checks: { pluginTimings: false },
      output: { postBanner: ({ name }) => (name === 'main' ? '#!/usr/bin/env node' : '') },
    },
  },
}));
