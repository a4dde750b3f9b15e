import { nodesOf } from '$lib/analysis/picture/nodes';
import type { Network } from '$lib/network/results';
import { edgesOf } from './edges';

/** What would end a label or be read as an escape. Pajek reads `&#34;` as the character, and `\n` as a line break. */
const NEEDS_ESCAPE = /\r\n|["\\\p{Cc}]|&(?=#|\w+;)/gu;
/** Pajek is a Windows program. */
const LINE_END = '\r\n';

export function* writePajek(network: Network): Generator<string> {
  const nodes = nodesOf(network);
  const firstMode = network.mode === 'twomode' ? ` ${network.rows.labels.length}` : '';
  // Pajek reads UTF-8 only after a byte-order mark. Some other readers refuse one, so ASCII gets none.
  if (nodes.some(({ name }) => /\P{ASCII}/u.test(name))) yield '\ufeff';
  yield `*Vertices ${nodes.length}${firstMode}${LINE_END}`;
  for (const [index, { name }] of nodes.entries()) {
    const label = name.replace(NEEDS_ESCAPE, (found) =>
      /[\r\n]/.test(found) ? '\\n' : `&#${found.charCodeAt(0)};`,
    );
    yield `${index + 1} "${label}"${LINE_END}`;
  }
  yield `${network.directed ? '*Arcs' : '*Edges'}${LINE_END}`;
  for (const { row, target, weight } of edgesOf(network))
    yield `${row + 1} ${target + 1} ${weight}${LINE_END}`;
}
