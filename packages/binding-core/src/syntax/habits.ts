// Habits from other libraries, which are recognised only to give a better message. A linked build leaves this out.
import { suggest } from '../base/suggest.js';
import { ignoredOption, optionNames } from './options.js';

/** Whether text starts as `open = !open` does, and not with an option, however that is spelt. */
export function isAssignment(text: string): boolean {
  const [, name, space] = /^([a-z_][\w.]*)(\s*)=/.exec(text) ?? [];
  if (!name || ignoredOption.test(name)) return false;
  if (optionNames.some((option) => option.toLowerCase() === name.toLowerCase()))
    return /^(mode|delay|initial)\s*=\s*!/.test(text);
  return !!space || !suggest(name, optionNames);
}

/** A sentence (with a leading space) for text that starts with a constant, such as `'notes'` or `5`; else ''. */
export function adviseSource(text: string): string {
  const [constant] = /^('.*?'|".*?"|(true|false|null|\d+(\.\d+)?)(?=\s*($|[,|}])))/.exec(text) ?? [];
  const plain = constant?.replace(/^['"](?!true|false|null)([a-z][\w-]*)['"]$/i, '$1');
  return plain ? ` For a constant, write \`Source=${plain}\`.` : '';
}
