import {
  polarization,
  type PolarizationOptions,
  type PolarizationResult,
} from '$lib/analysis/commands/polarization';
import { ANALYSIS_HELP, runAnalysis } from '../analysis-command';

export const help = `Usage: dna-field polarization FILE [--groups N] [--options JSON_FILE] [--out OUT]

Splits the actors into the camps with the highest signed modularity, as JSON.

  --groups N              The most camps, 2 to 8. Default: 2
  --period PERIOD         Also for each day, week, month, quarter or year
  --seed N                Default: 1
${ANALYSIS_HELP}`;

export function run(args: string[]): Promise<void> {
  return runAnalysis<PolarizationOptions, PolarizationResult>(args, {
    compute: polarization,
    flags: { groups: 'number', seed: 'number' },
    readsPeriod: true,
  });
}
