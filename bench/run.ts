import { fork } from 'node:child_process';
import { once } from 'node:events';
import { cpus, totalmem } from 'node:os';
import { basename } from 'node:path';
import { formatTable, missesTarget, type Measurement, type Section } from './report';

const sections = new Map(
  Object.entries(import.meta.glob<Section>('./sections/*.ts')).map(([path, load]) => [
    basename(path, '.ts'),
    load,
  ]),
);
const IN_CHILD = '--only';

/** In a process of its own, so that no section pays for the memory of another. */
async function measure(name: string): Promise<Measurement[]> {
  const measurements: Measurement[] = [];
  const child = fork(process.argv[1], [IN_CHILD, name], { serialization: 'advanced' });
  child.on('message', (measurement: Measurement) => {
    console.error(`${name}: ${measurement.label}: ${measurement.value.toFixed(1)}`);
    measurements.push(measurement);
  });
  const [status] = await once(child, 'close');
  if (status !== 0) {
    console.error(`The section “${name}” failed.`);
    process.exitCode = 1;
  }
  return measurements;
}

async function runAll(wanted: readonly string[]): Promise<void> {
  const unknown = wanted.find((name) => !sections.has(name));
  if (unknown) {
    console.error(
      `There is no section “${unknown}”. There are: ${[...sections.keys()].join(', ')}.`,
    );
    process.exit(1);
  }
  const lines: [section: string, Measurement][] = [];
  for (const name of sections.keys()) {
    if (wanted.length > 0 && !wanted.includes(name)) continue;
    for (const measurement of await measure(name)) lines.push([name, measurement]);
  }
  const memory = Math.round(totalmem() / 2 ** 30);
  console.log(`\n${cpus().length} × ${cpus()[0].model}, ${memory} GB, Node ${process.version}\n`);
  console.log(formatTable(lines));
  if (lines.some(([, measurement]) => missesTarget(measurement))) process.exitCode = 1;
}

const [first, name] = process.argv.slice(2);
if (first !== IN_CHILD) await runAll(process.argv.slice(2));
else await (await sections.get(name)?.())?.run((measurement) => process.send?.(measurement));
