// Usage: node scripts/build.js [app] [cli] [library]. Builds what is missing or out of date.
import { run, whenChanged } from './shell.js';

const SOURCES = [
  'src',
  'scripts',
  'ocr-languages',
  'package.json',
  'package-lock.json',
  'tsconfig.json',
];
const asked = process.argv.slice(2);
const parts = asked.length > 0 ? asked : ['app', 'cli', 'library'];

if (parts.includes('app')) {
  const inputs = [...SOURCES, 'static', 'docs', 'svelte.config.js', 'vite.config.ts'];
  whenChanged('build/.sources', inputs, () => {
    console.error('Building the app…');
    run('vite build --logLevel warn');
  });
}
if (parts.includes('cli')) {
  whenChanged('dist/.sources', [...SOURCES, 'vite.node.config.ts'], () => {
    run('svelte-kit sync');
    run('vite build --config vite.node.config.ts --mode cli');
  });
}
if (parts.includes('library')) {
  whenChanged('dist/.library-sources', [...SOURCES, 'vite.library.config.ts'], () => {
    run('svelte-kit sync');
    run('vite build --config vite.library.config.ts');
  });
}
