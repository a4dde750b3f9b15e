import {
  backbone,
  type BackboneOptions,
  type BackboneResult,
} from '$lib/analysis/commands/backbone';
import { ANALYSIS_HELP, runAnalysis } from '../analysis-command';

export const help = `Usage: dna-field backbone FILE [--method METHOD] [--options JSON_FILE] [--out OUT]

Finds the few concepts that give nearly the same network as all of them, as JSON.

  --method nested         Removes the concepts one by one (the default)
  --method fixed          The best set of --size N concepts
  --method penalty        The best set of any size. A higher --penalty (3.5) gives a smaller one
  --method evaluate       The loss of the concepts given with --concept NAME (repeatable)
${ANALYSIS_HELP}`;

export function run(args: string[]): Promise<void> {
  return runAnalysis<BackboneOptions, BackboneResult>(args, {
    compute: backbone,
    flags: { method: 'text', size: 'number', penalty: 'number', concept: 'list', seed: 'number' },
  });
}
