import { scale, type ScaleOptions, type ScaleResult } from '$lib/analysis/commands/scale';
import { ANALYSIS_HELP, runAnalysis } from '../analysis-command';

export const help = `Usage: dna-field scale FILE [--dimensions N] [--options JSON_FILE] [--out OUT]

Estimates the actors' positions with an item response model, as JSON.

  --dimensions N          1 or 2. Default: 1
  --threshold SHARE       Of an actor's statements on a concept, the share that may be on the
                          other side, 0 to 0.5. Default: 0
  --silence missing|zero  What a silent or mixed cell counts as. Default: missing
  --iterations N          Rounds after the first 1,000; every tenth is kept. Default: 20000
  --seed N                Default: 1. Compare two seeds to see whether the chain is long enough
${ANALYSIS_HELP}`;

export function run(args: string[]): Promise<void> {
  return runAnalysis<ScaleOptions, ScaleResult>(args, {
    compute: scale,
    flags: {
      dimensions: 'number',
      threshold: 'number',
      silence: 'text',
      iterations: 'number',
      seed: 'number',
    },
  });
}
