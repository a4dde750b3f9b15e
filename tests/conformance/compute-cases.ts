import { readFileSync } from 'node:fs';
import { ColumnCache } from '../../src/lib/network/statements/columns';
import { computeNetworks } from '../../src/lib/network/compute';
import { loadDna } from '../support/dna';
import { plainNetwork } from '../support/networks';

// A process of its own, because the zone and the locale are fixed when a process starts.
const results = [];
for (const { project: path, cases } of JSON.parse(process.argv[2])) {
  const project = await loadDna(path);
  const cache = new ColumnCache();
  results.push(
    JSON.parse(readFileSync(cases, 'utf8')).map(({ options }: { options: object }) => {
      const result = computeNetworks(project, options, cache);
      return {
        networks: Array.from(result.networks(), plainNetwork),
        statementIds: result.statements().map(({ number }) => number),
      };
    }),
  );
}
const { locale, timeZone } = new Intl.DateTimeFormat().resolvedOptions();
console.log(JSON.stringify({ locale, timeZone, results }));
