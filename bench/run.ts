import { cpus, totalmem } from 'node:os';
import { basename } from 'node:path';
import { formatTable, missesTarget, type Measurement, type Section } from './report';

const sections = new Map(
  Object.entries(import.meta.glob<Section>('./sections/*.ts')).map(([path, load]) => [
    basename(path, '.ts'),
    load,
  ]),
);
const wanted = process.argv.slice(2);
const unknown = wanted.find((name) => !sections.has(name));
if (unknown) {
  console.error(`There is no section “${unknown}”. There are: ${[...sections.keys()].join(', ')}.`);
  process.exit(1);
}

const lines: [section: string, Measurement][] = [];
for (const [name, load] of sections) {
  if (wanted.length > 0 && !wanted.includes(name)) continue;
  try {
    const section = await load();
    await section.run((measurement) => {
      console.error(`${name}: ${measurement.label}: ${measurement.value.toFixed(1)}`);
      lines.push([name, measurement]);
    });
  } catch (error) {
    console.error(`The section “${name}” failed.`, error);
    process.exitCode = 1;
  }
}

const memory = Math.round(totalmem() / 2 ** 30);
console.log(`\n${cpus().length} × ${cpus()[0].model}, ${memory} GB, Node ${process.version}\n`);
console.log(formatTable(lines));
if (lines.some(([, measurement]) => missesTarget(measurement))) process.exitCode = 1;
