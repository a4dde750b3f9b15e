import type { Plugin } from 'vite';

/**
 * Safari runs a worker's first file a second time when another file imports it, which gives the worker
 * two sets of state. So that file only imports the rest, and the build fails if anything imports it.
 */
export function workerEntries(): Plugin {
  return {
    name: 'worker-entries',
    options: (options) => ({ ...options, preserveEntrySignatures: 'strict' }),
    generateBundle(_, bundle) {
      const chunks = Object.values(bundle).filter((file) => file.type === 'chunk');
      const imported = new Set(
        chunks.flatMap(({ imports, dynamicImports }) => [...imports, ...dynamicImports]),
      );
      const entry = chunks.find(({ isEntry, fileName }) => isEntry && imported.has(fileName));
      if (entry) this.error(`${entry.fileName} is imported, so Safari would run it twice.`);
    },
  };
}
