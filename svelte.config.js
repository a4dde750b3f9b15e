import adapter from '@sveltejs/adapter-static';
import { writeOfflineManifest } from './scripts/offline-manifest.js';

const site = adapter();

// Every screen is prerendered as an empty shell with relative links, and the project is named in
// the query. One build then works under any path, on a host with no rewrite rules.
/** @type {import('@sveltejs/kit').Config} */
export default {
  compilerOptions: { runes: true },
  kit: {
    adapter: {
      ...site,
      async adapt(builder) {
        await site.adapt(builder);
        writeOfflineManifest('build');
      },
    },
    serviceWorker: { register: false },
    csp: {
      mode: 'hash',
      directives: {
        'default-src': ['self'],
        'script-src': ['self', 'wasm-unsafe-eval'],
        'style-src': ['self', 'unsafe-inline'],
        'img-src': ['self', 'data:', 'blob:'],
        'connect-src': ['self'],
        'worker-src': ['self'],
        'object-src': ['none'],
        'base-uri': ['none'],
        'form-action': ['self'],
      },
    },
    typescript: {
      config(config) {
        config.include = config.include.filter((path) => !path.startsWith('../test'));
        config.include.push('../bench/**/*.ts');
        config.exclude.push('../src/**/*.test.ts', '../bench/*.test.ts');
      },
    },
  },
};
