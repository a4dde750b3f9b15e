import {
  stability,
  type StabilityOptions,
  type StabilityResult,
} from '$lib/analysis/commands/stability';
import { fewDocumentsWarning } from '$lib/analysis/uncertainty/bootstrap';
import { ANALYSIS_HELP, runAnalysis } from '../analysis-command';

export const help = `Usage: dna-field stability FILE [--options JSON_FILE] [--out OUT]

Says how firmly actors belong to their coalitions, and tests modularity and polarization
against chance, as JSON.

  --resamples N           Of the documents. Default: 500
  --runs N                Shuffles for each test. Default: 999
  --groups N              The most camps of the polarization, 2 to 8. Default: 2
  --period PERIOD         Also tests each day, week, month, quarter or year, and the phases
  --seed N                Default: 1
${ANALYSIS_HELP}`;

export function run(args: string[]): Promise<void> {
  return runAnalysis<StabilityOptions, StabilityResult>(args, {
    compute: stability,
    flags: { resamples: 'number', runs: 'number', groups: 'number', seed: 'number' },
    readsPeriod: true,
    warnings: ({ documents }) => [fewDocumentsWarning(documents) ?? []].flat(),
  });
}
