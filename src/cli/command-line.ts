/** The commands, their arguments and their help. The engine is loaded only by those that need it. */
import { Command, CommanderError } from 'commander';
import { description, version } from '../../package.json';
import { Failure, reasonFor, WrongCall } from './failure';
import { OPTIONS, type ProgramOptions, wholeNumber } from './options';
import { printProblem } from './problems';

/** The browser keeps projects by address, so the app must come back on the same port. */
const STUDIO_PORT = 4180;

const TALLY_PORT = 9000;

const MAX_SAMPLE_VOUCHERS = 1_000_000;

const EXAMPLES = `
Examples:
  tdl studio --open
  tdl summary --data masters.xml --data daybook.xml
  tdl check dues.tdl
  tdl run dues.tdl --data masters.xml --data daybook.xml --out dues.csv
  tdl eval '$ClosingBalance:Ledger:"Cash"' --set SVToDate=30-Sep-2025
  tdl call "Post Rent" rent.tdl --keys Y --data books.xml --save after.xml
  tdl request ledgers.xml --data books.xml
  tdl serve --data books.xml --port 9000
  tdl sample --vouchers 100000 --out large.xml`;

const commands = () => import('./commands');

function commandLine(): Command {
  const tdl = new Command('tdl')
    .description(description)
    .version(version, '--version')
    .addHelpText('after', EXAMPLES)
    .showHelpAfterError('Add --help to see how to call it.')
    .exitOverride();

  /** Declares a command that loads a program. */
  const programCommand = (usage: string, summary: string, ...options: (keyof ProgramOptions)[]): Command =>
    (['data', 'set', ...options, 'allowNet', 'steps', 'remoteUser', 'nodef'] as const).reduce(
      (command, name) => command.addOption(OPTIONS[name]),
      tdl.command(usage).description(summary),
    );

  tdl
    .command('studio')
    .description('serve the report designer to this computer, and print its address')
    .option('--port <n>', 'the port; 0 takes any that is free', wholeNumber(0, 65_535), STUDIO_PORT)
    .option('--open', 'open it in the browser too')
    .action(async (options: { port: number; open?: boolean }) => (await import('./studio')).studio(options));

  programCommand('check <file...>', 'report the mistakes in a program', 'json').action(
    async (files: string[], options: ProgramOptions) => (await commands()).check(files, options),
  );

  programCommand(
    'run <file...>',
    'open a report, and print the screen on top',
    'report',
    'object',
    'format',
    'out',
    'keys',
    'save',
  ).action(async (files: string[], options: ProgramOptions) => (await commands()).run(files, options));

  programCommand('eval <expression> [file...]', 'print one value, as a field shows it', 'save')
    // An expression may start with a minus, so unknown options are separated from it here.
    .allowUnknownOption()
    .action(async (expression: string, files: string[], options: ProgramOptions) => {
      const unknown = /^--[a-z]/i.test(expression) ? expression : files.find((file) => file.startsWith('-'));
      if (unknown) throw new WrongCall(`There is no option ${unknown}.`);
      await (await commands()).evaluate(expression, files, options);
    });

  programCommand(
    'call <function> <file...>',
    'run a function, and print each Log on a line',
    'keys',
    'save',
  ).action(async (name: string, files: string[], options: ProgramOptions) =>
    (await commands()).call(name, files, options),
  );

  programCommand(
    'request <envelope> [file...]',
    'answer one Tally XML request; - reads it from standard input',
    'save',
  ).action(async (envelope: string, files: string[], options: ProgramOptions) =>
    (await import('./protocol')).request(envelope, files, options),
  );

  programCommand(
    'serve [file...]',
    "answer Tally XML requests from this computer, as Tally's own port does",
    'save',
  )
    .option('--port <n>', 'the port; 0 takes any that is free', wholeNumber(0, 65_535), TALLY_PORT)
    .action(async (files: string[], options: ProgramOptions & { port: number }) =>
      (await import('./protocol')).serve(files, options),
    );

  tdl
    .command('fmt <file...>')
    .description('format source in place, keeping its encoding and line ends')
    .option('--check', 'change nothing, and exit with 1 if a file is not formatted')
    .action(async (files: string[], options: { check?: boolean }) =>
      (await import('./fmt')).fmt(files, options),
    );

  tdl
    .command('summary')
    .description('say what exports hold, whether it adds up, and what is missing')
    .addOption(OPTIONS.data)
    .option('--json', 'print it as JSON')
    .action(async (options: ProgramOptions) => (await import('./summary')).summary(options));

  tdl
    .command('sample')
    .description('write the demo company as Tally XML, the same every time')
    .option('--vouchers <n>', 'how many vouchers it has', wholeNumber(0, MAX_SAMPLE_VOUCHERS))
    .requiredOption('--out <file>', 'the file to write')
    .action(async (options: { vouchers?: number; out: string }) => (await commands()).sample(options));

  return tdl;
}

/** Does what the arguments ask. A failure is printed, and sets the process's exit status. */
export async function runCommand(args: readonly string[]): Promise<void> {
  try {
    await commandLine().parseAsync(args, { from: 'user' });
  } catch (error) {
    if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : 2;
    else if (error instanceof Failure) printProblem(error);
    else printProblem(new Failure('internal-error', `TDL Studio itself failed: ${reasonFor(error)}.`));
  }
}
