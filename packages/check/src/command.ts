import { parseArgs } from 'node:util';
import { messageOf } from '@bindloom/binding-core/internal';
import { check } from './check.js';
import { asJson, asText, counted, describeUnchecked, Misuse } from './finding.js';
import { help } from './help.js';
import { findFiles } from './html/files.js';

/** What a run of the command prints, and its exit status. */
export interface Outcome {
  readonly status: 0 | 1 | 2;
  readonly output?: string;
  /** For standard error, so that the output stays plain JSON. */
  readonly note?: string;
  readonly error?: string;
}

function readArguments(args: string[]) {
  try {
    return parseArgs({
      args,
      allowPositionals: true,
      options: {
        format: { type: 'string', default: 'text' },
        options: { type: 'string', multiple: true },
        prefix: { type: 'string' },
        help: { type: 'boolean', short: 'h' },
      },
    });
  } catch (error) {
    throw new Misuse(`${messageOf(error).split('. ')[0]}. See --help.`);
  }
}

function run(args: string[]): Outcome {
  const { values, positionals } = readArguments(args);
  if (values.help) return { status: 0, output: help };
  const { format } = values;
  if (format !== 'text' && format !== 'json')
    throw new Misuse(`--format takes text or json, not "${format}".`);
  if (!positionals.length) throw new Misuse(`Name a file or a folder.\n\n${help}`);
  const files = findFiles(positionals);
  if (!files.length) throw new Misuse(`There is no HTML file in ${positionals.join(', ')}.`);
  const { findings, unchecked } = check(files, { ...values, paths: positionals });
  const status = findings.length ? 1 : 0;
  const note = describeUnchecked(unchecked);
  if (format === 'json') return { status, output: asJson(findings), ...(note && { note }) };
  const summary = `${counted(findings.length, 'finding')} in ${counted(files.length, 'file')}.`;
  return { status, output: `${asText(findings)}\n\n${summary}\n${note}`.trim() };
}

export function runCommand(args: string[]): Outcome {
  try {
    return run(args);
  } catch (error) {
    // Node would end with status 1, which means findings.
    const text = error instanceof Misuse ? error.message : ((error as Error).stack ?? messageOf(error));
    return { status: 2, error: `bindloom-check: ${text}` };
  }
}
