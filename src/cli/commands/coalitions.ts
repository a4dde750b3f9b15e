import { coalitions } from '$lib/analysis/commands/coalitions';
import { ANALYSIS_HELP, runAnalysis } from '../analysis-command';

export const help = `Usage: dna-field coalitions FILE [--options JSON_FILE] [--out OUT]

Prints the distances between actors, their clusters, a scaling and their centralities, as JSON.

${ANALYSIS_HELP}`;

export function run(args: string[]): Promise<void> {
  return runAnalysis(args, { compute: coalitions });
}
