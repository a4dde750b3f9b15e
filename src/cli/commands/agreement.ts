import { agreementReport } from '$lib/analysis/agreement/report';
import { codedPassages, finalCoding } from '$lib/model/double-coding/final-coding';
import { UserError } from '$lib/model/errors';
import type { Project } from '$lib/model/project';
import { statementCount } from '$lib/model/queries';
import { counted, formatCount } from '$lib/model/text/words';
import { parseFlags, tell } from '../command';
import { writeOutput } from '../files';
import { checkNotInput } from '../network-options';
import { notesOnJsonName } from '../output-names';
import { onlyFile, openProject, PROJECT_FLAGS, PROJECT_HELP, saveProject } from '../projects';

export const help = `Usage: dna-field agreement FILE [--rater NAME]... [--intervals] [--out OUT]

Prints the figures of the Agreement page as JSON: for all raters together and for each pair.

  --statement-type LABEL  Default: the most used type
  --rater NAME            Once for each. Default: the raters chosen in the app, else the coders
                          with assignments, else everyone
  --position VARIABLE     Once for each variable of a position. Default: actor, concept, qualifier
  --only-done             Only documents that the raters marked as done
  --with-corrections      Compare the statements as they are now, not as their coders left them
  --intervals             Add 95% bootstrap intervals for alpha
  --round NAME            Print a frozen round instead, with its paragraph for a paper
  --final-coding OUT.dna  Write the final coding instead, as a plain file for desktop DNA and rDNA
  --out OUT               Default: standard output
${PROJECT_HELP}`;

const FLAGS = {
  ...PROJECT_FLAGS,
  'statement-type': { type: 'string' },
  rater: { type: 'string', multiple: true },
  position: { type: 'string', multiple: true },
  'only-done': { type: 'boolean' },
  'with-corrections': { type: 'boolean' },
  intervals: { type: 'boolean' },
  round: { type: 'string' },
  'final-coding': { type: 'string' },
  out: { type: 'string' },
} as const;

export async function run(args: string[]): Promise<void> {
  const { values: flags, positionals } = parseFlags(args, FLAGS);
  const path = onlyFile(positionals);
  checkNotInput(flags.out, path);
  checkNotInput(flags['final-coding'], path, '--final-coding');
  const project = await openProject(path, flags);
  if (flags['final-coding'] !== undefined) {
    const other = Object.keys(flags).find(
      (name) => name !== 'final-coding' && !(name in PROJECT_FLAGS),
    );
    if (other) throw new UserError(`--${other} does not apply to --final-coding.`);
    return writeFinalCoding(project, flags['final-coding']);
  }
  const report = agreementReport(project, {
    statementType: flags['statement-type'],
    raters: flags.rater,
    position: flags.position,
    onlyDone: flags['only-done'],
    withCorrections: flags['with-corrections'],
    intervals: flags.intervals,
    round: flags.round,
  });
  await writeOutput(`${JSON.stringify(report, null, 2)}\n`, flags.out);
  notesOnJsonName(flags.out).forEach((note) => tell(note));
  if (report.overall.documents === 0)
    tell('Agreement cannot be computed: no two raters share a document.');
  if (report.corrected > 0 && !report.round)
    tell(
      `Someone other than the coder changed or deleted ${counted(report.corrected, 'statement')}. The figures ${flags['with-corrections'] ? 'include those corrections' : 'are from before that'}.`,
    );
}

async function writeFinalCoding(project: Project, out: string): Promise<void> {
  const final = finalCoding(project);
  await saveProject(final, out, { plain: true });
  const undecided = [...project.statementTypes.keys()]
    .flatMap((type) => codedPassages(project, type))
    .filter(({ status }) => status === 'open').length;
  tell(
    `The final coding has ${formatCount(statementCount(final))} of ${counted(statementCount(project), 'statement')}.`,
  );
  if (undecided > 0)
    tell(`It holds every version of ${counted(undecided, 'undecided disagreement')}.`);
}
