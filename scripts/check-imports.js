// Fails if source files, or the features of the interface, import each other in a circle. Imports of
// types count too, which is why ESLint's plugins for this do not serve.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { posix, sep } from 'node:path';

const IMPORT = /(?:from|import)\s*\(?'((?:\$lib\/|\.\.?\/)[^']+)'/g;
const FEATURE = /^src\/lib\/ui\/([^/]+)\//;
/** The folders of `ui` that the features build on, and what each may import. */
const FOUNDATIONS = { kit: ['styles'], session: ['kit'] };

const imports = new Map(
  readdirSync('src', { recursive: true, encoding: 'utf8' })
    .map((path) => `src/${path.replaceAll(sep, '/')}`)
    .filter((path) => /(?<!\.test)\.(ts|svelte)$/.test(path))
    .map((path) => [path, importsOf(path)]),
);

const features = new Map();
for (const [path, targets] of imports) {
  const from = FEATURE.exec(path)?.[1];
  for (const to of targets.map((target) => FEATURE.exec(target)?.[1]))
    if (from && to && from !== to) features.set(from, new Set(features.get(from)).add(to));
}

const faults = [...circlesIn(imports), ...circlesIn(features)];
for (const [from, targets] of features) {
  for (const to of targets)
    if (to === 'shell' || FOUNDATIONS[from]?.includes(to) === false)
      faults.push(`ui/${from} must not import ui/${to}`);
}
for (const fault of faults) console.error(fault);
process.exitCode = faults.length > 0 ? 1 : 0;

/** @param {string} path */
function importsOf(path) {
  return [...readFileSync(path, 'utf8').matchAll(IMPORT)].map(([, name]) => {
    const target = name.startsWith('.')
      ? posix.join(posix.dirname(path), name)
      : name.replace('$lib', 'src/lib');
    return existsSync(`${target}.ts`) ? `${target}.ts` : target;
  });
}

/** @param {Map<string, Iterable<string>>} graph */
function circlesIn(graph) {
  const circles = [];
  const visited = new Set();
  const visit = (node, trail) => {
    if (trail.includes(node))
      circles.push(`Import circle: ${[...trail.slice(trail.indexOf(node)), node].join(' → ')}`);
    if (visited.has(node)) return;
    visited.add(node);
    for (const next of graph.get(node) ?? []) visit(next, [...trail, node]);
  };
  for (const node of graph.keys()) visit(node, []);
  return circles;
}
