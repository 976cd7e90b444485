#!/usr/bin/env node
import type { Outcome } from './command.js';
import { help } from './help.js';

const args = process.argv.slice(2);

/** Loading the command loads the compiler, which the app may lack. */
function withoutCommand({ name, message, stack }: Error): Outcome {
  if (args.includes('--help') || args.includes('-h')) return { status: 0, output: help };
  return { status: 2, error: `bindloom-check: ${name === 'NoCompiler' ? message : stack}` };
}

const { status, output, note, error } = await import('./command.js').then(
  ({ runCommand }) => runCommand(args),
  withoutCommand,
);
if (output) console.log(output);
if (note ?? error) console.error(note ?? error);
process.exitCode = status;
