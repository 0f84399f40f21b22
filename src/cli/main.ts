#!/usr/bin/env node
/** The `tdl` command. It exits with 0, with 1 for errors, or with 2 for a wrong call. */
import { runCommand } from './command-line';
import { Failure, reasonFor } from './failure';
import { printProblem } from './problems';

// A reader such as `head` may close the pipe early. That is no error, and the work, such as a save, continues.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') return;
  printProblem(new Failure('output-unwritable', `Cannot write the output: ${reasonFor(error)}.`));
});
process.stderr.on('error', () => undefined);

await runCommand(process.argv.slice(2));
