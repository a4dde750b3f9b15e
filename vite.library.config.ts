import { fileURLToPath } from 'node:url';
import { dts } from 'rolldown-plugin-dts';
import { defineConfig } from 'vite';
import { licences } from './scripts/licences.ts';

// The library for bundlers, and its types. For Node it is built with the command line.
export default defineConfig({
  logLevel: 'warn',
  publicDir: false,
  plugins: [dts({ compilerOptions: { noCheck: true } }), licences([]).write],
  oxc: { exclude: [/\.js$/, /\.d\.ts$/] },
  resolve: { alias: { $lib: fileURLToPath(new URL('src/lib', import.meta.url)) } },
  build: {
    outDir: 'dist/library',
    minify: false,
    lib: { entry: { index: 'src/lib/index.ts' }, formats: ['es'] },

    rolldownOptions: { checks: { pluginTimings: false } },
  },
});
