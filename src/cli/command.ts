import { parseArgs, type ParseArgsConfig } from 'node:util';
import { messageOf, UserError } from '$lib/model/errors';

/** What each file in `commands/` exports. */
export interface Command {
  /** Printed for `--help`. */
  readonly help: string;
  run(args: string[]): Promise<void>;
}

type Flags = NonNullable<ParseArgsConfig['options']>;
type Parsed<F extends Flags> = ReturnType<
  typeof parseArgs<{ args: string[]; options: F; allowPositionals: true }>
>;

export function parseFlags<const F extends Flags>(args: string[], options: F): Parsed<F> {
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    const dashed = /'(--[\w-]+)' argument is ambiguous/.exec(messageOf(error))?.[1];
    if (dashed)
      throw new UserError(
        `${dashed} needs a value. If that begins with a dash, write ${dashed}=VALUE.`,
      );
    throw new UserError(`${messageOf(error).split(/\.\s/)[0]}. Add --help to see the options.`);
  }
}

/** Messages go to standard error, so that standard output holds the result alone. */
export function tell(message: string): void {
  process.stderr.write(`${message}\n`);
}
