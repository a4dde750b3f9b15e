import js from '@eslint/js';
import { defineConfig, includeIgnoreFile } from 'eslint/config';
import svelte from 'eslint-plugin-svelte';
import * as espree from 'espree';
import globals from 'globals';
import { fileURLToPath } from 'node:url';
import ts from 'typescript-eslint';

/** From the top down: a layer imports only from those after it. */
const LAYERS = [
  'routes',
  'ui',
  'workers',
  'db',
  'formats',
  'figures',
  'merge',
  'assist',
  'analysis',
  'network',
  'model',
];
const PORTABLE_LAYERS = LAYERS.slice(LAYERS.indexOf('formats'));
const PLATFORM_GLOBALS = [
  'window',
  'document',
  'navigator',
  'location',
  'localStorage',
  'indexedDB',
  'DOMParser',
  'process',
  'Buffer',
];

/** Missing from the oldest browsers that docs/devices.md promises. */
const TOO_NEW = [
  ...['Object.groupBy', 'Map.groupBy', 'Promise.withResolvers', 'Promise.try', 'Array.fromAsync']
    .concat([
      'AbortSignal.any',
      'Intl.Segmenter',
      'Intl.DurationFormat',
      'URL.parse',
      'URL.canParse',
    ])
    .concat(['RegExp.escape', 'Math.sumPrecise', 'Iterator.from', 'Uint8Array.fromBase64'])
    .map((name) => name.split('.'))
    .map(([object, property]) => ({ object, property })),
  ...[
    'isSubsetOf',
    'isSupersetOf',
    'isDisjointFrom',
    'symmetricDifference',
    'intersection',
    'union',
  ]
    .concat(['getOrInsert', 'getOrInsertComputed', 'toBase64', 'checkVisibility', 'showPopover'])

    // `v` is valibot, which has a `union` of its own.
    .map((property) => ({ property, allowObjects: ['v'] })),
].map((entry) => ({ ...entry, message: 'The oldest supported browsers lack this.' }));
const ITERATOR_HELPER =
  'CallExpression[callee.property.name=/^(map|filter|find|some|every|reduce|flatMap|forEach|take|drop|toArray)$/]' +
  "[callee.object.callee.property.name=/^(keys|values|entries|matchAll)$/]:not([callee.object.callee.object.name='Object'])";
const NO_ITERATOR_HELPERS = {
  selector: ITERATOR_HELPER,
  message: 'The oldest supported browsers lack iterator helpers: spread into an array first.',
};
const ONE_WAY_TO_WAIT = {
  selector:
    'CallExpression[callee.name=/^(setTimeout|requestAnimationFrame|requestIdleCallback)$/]',
  message: 'Put work off with ui/kit/schedule.ts.',
};

function layerRules(folder, forbiddenLayers, forbiddenPackages) {
  const patterns = [
    {
      regex: `^(\\$lib/|(\\.\\./)+(lib/)?)(${forbiddenLayers.join('|')})(/|$)`,
      message: 'Imports point down the layers in docs/architecture.md.',
    },
  ];
  if (forbiddenPackages) {
    patterns.push({ regex: forbiddenPackages, message: 'This layer cannot depend on that.' });
  }
  return {
    files: [`${folder}/**`],
    ignores: ['**/*.test.ts'],
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  };
}

function packagesForbiddenIn(layer) {
  if (PORTABLE_LAYERS.includes(layer)) return '^(svelte|\\$app/|dexie|comlink|node:)';
  return layer === 'db' || layer === 'workers' ? '^(svelte|\\$app/|node:)' : '^(dexie|node:)';
}

export default defineConfig(
  includeIgnoreFile(fileURLToPath(new URL('.gitignore', import.meta.url))),
  js.configs.recommended,
  ts.configs.strict,
  svelte.configs.recommended,
  svelte.configs.prettier,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
      // Links are built in one place, ui/session/links.ts, which resolves them.
      'svelte/no-navigation-without-resolve': 'off',
      // Collections are replaced whole, never changed in place.
      'svelte/prefer-svelte-reactivity': 'off',
    },
  },
  {
    files: ['**/*.svelte', '**/*.svelte.ts'],
    languageOptions: { parserOptions: { parser: ts.parser } },
  },
  {
    files: ['src/**', 'bench/**/*.ts'],
    ignores: ['**/*.test.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    files: ['**/*.test.ts', 'tests/**'],
    rules: { '@typescript-eslint/no-non-null-assertion': 'off' },
  },
  {
    files: ['src/**'],
    ignores: ['**/*.test.ts'],
    rules: {
      'no-restricted-properties': ['error', ...TOO_NEW],
      'no-restricted-syntax': ['error', NO_ITERATOR_HELPERS],
    },
  },
  {
    files: ['src/lib/ui/**', 'src/routes/**'],
    ignores: ['**/*.test.ts', 'src/lib/ui/kit/schedule.ts'],
    rules: { 'no-restricted-syntax': ['error', NO_ITERATOR_HELPERS, ONE_WAY_TO_WAIT] },
  },
  {
    // These run in browsers that are too old for the app.
    files: ['static/**/*.js'],
    languageOptions: { parser: espree, ecmaVersion: 5, sourceType: 'script' },
    rules: {
      'no-var': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { caughtErrors: 'none' }],
    },
  },
  layerRules('src/routes', ['cli'], packagesForbiddenIn('routes')),
  LAYERS.slice(1).map((layer, above) =>
    layerRules(
      `src/lib/${layer}`,
      [...LAYERS.slice(0, above + 1), 'cli'],
      packagesForbiddenIn(layer),
    ),
  ),
  layerRules('src/cli', ['routes', 'ui', 'workers', 'db'], '^(svelte|\\$app/|dexie)'),
  {
    files: PORTABLE_LAYERS.map((layer) => `src/lib/${layer}/**`),
    ignores: ['**/*.test.ts'],
    rules: { 'no-restricted-globals': ['error', ...PLATFORM_GLOBALS] },
  },
);
