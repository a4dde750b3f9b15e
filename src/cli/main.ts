import { messageOf, UserError } from '$lib/model/errors';
import { version } from '../../package.json';
import { tell, type Command } from './command';

/** Loaded on demand, so that no command pays for the libraries of another. */
const COMMANDS = new Map<string, readonly [summary: string, load: () => Promise<Command>]>([
  ['serve', ['Serve the app on this computer', () => import('./commands/serve')]],
  ['info', ['Count what a project file holds', () => import('./commands/info')]],
  ['convert', ['Write a project file as .dna or .qdpx', () => import('./commands/convert')]],
  ['network', ['Compute a network', () => import('./commands/network')]],
  [
    'import',
    ['Bring texts, press downloads and tables into a project', () => import('./commands/import')],
  ],
  ['merge', ['Merge copies of a project', () => import('./commands/merge')]],
  ['coalitions', ['Find the coalitions in a debate', () => import('./commands/coalitions')]],
  [
    'suggest',
    ['Propose passages and values, or measure the proposals', () => import('./commands/suggest')],
  ],
  ['agreement', ['Measure how far coders agree', () => import('./commands/agreement')]],
  ['stability', ['Test coalitions against chance', () => import('./commands/stability')]],
  [
    'polarization',
    ['Measure how far camps oppose each other', () => import('./commands/polarization')],
  ],
  ['backbone', ['Find the few concepts that carry a debate', () => import('./commands/backbone')]],
  ['scale', ['Estimate the positions of actors', () => import('./commands/scale')]],
  ['publish', ['Make a copy for an archive or a journal', () => import('./commands/publish')]],
  ['tables', ['Write the tables of the Analysis screen', () => import('./commands/tables')]],
]);

function overview(): string {
  const lines = [...COMMANDS].map(([name, [summary]]) => `  ${name.padEnd(14)}${summary}`);
  return ['Usage: dna-field COMMAND [--help]', '', ...lines].join('\n');
}

async function main([name = '--help', ...args]: string[]): Promise<void> {
  const isHelp = (word: string): boolean => word === '--help' || word === '-h';
  if (name === 'help' && args.length > 0) return main([args[0], '--help']);
  if (isHelp(name) || name === 'help') return console.log(overview());
  if (name === '--version') return console.log(version);
  const entry = COMMANDS.get(name);
  if (!entry)
    throw new UserError(
      `There is no command “${name}”. The commands are: ${[...COMMANDS.keys()].join(', ')}.`,
    );
  const command = await entry[1]();
  return args.some(isHelp) ? console.log(command.help) : command.run(args);
}

main(process.argv.slice(2)).catch((error) => {
  // A reader such as `head` may close the pipe early.
  if (error?.code === 'EPIPE') return;
  tell(`dna-field: ${messageOf(error).replace(/\s*\n\s*/g, ' ')}`);
  process.exitCode = 1;
});
