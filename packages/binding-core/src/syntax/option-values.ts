// The options of a binding in markup: `Mode=OneWay`, `Converter=name` and the rest.
import {
  checkDelay,
  ignoredOption,
  initialValues,
  modes,
  oneOf,
  optionNames,
  relativeModes,
  triggers,
} from './options.js';
import type { Scanner } from './scanner.js';
import type { ValueNode } from './tree.js';
import { type ExtensionReader, maybeQuoted, readValue } from './values.js';

/** The true name of an option as it was written; undefined for one of WPF's that means nothing here. */
export function optionNamed(written: string, position: number): (typeof optionNames)[number] | undefined {
  return ignoredOption.test(written) ? undefined : oneOf(optionNames, written, 'an option', position);
}

export function readOption(
  scanner: Scanner,
  name: (typeof optionNames)[number],
  extension: ExtensionReader,
): ValueNode {
  // These options take no free text, so XAML's habit of quoting an extension is unambiguous.
  const takesObject = name === 'Converter' || name === 'RelativeSource' || name === 'ValidationRules';
  const value = takesObject
    ? maybeQuoted(scanner, () => readValue(scanner, extension, `,'"`))
    : readValue(scanner, extension);
  const text = value.kind === 'literal' ? value.value : scanner.text.slice(value.start, value.end);
  const { start, end } = value;
  const literal = (canonical: string | number): ValueNode => ({
    kind: 'literal',
    value: canonical,
    start,
    end,
  });
  if (text === '' && (takesObject || name.endsWith('Name'))) scanner.expected('a name');
  switch (name) {
    case 'Mode':
      return literal(oneOf(modes, text, 'a mode', start));
    case 'UpdateSourceTrigger':
      return literal(oneOf(triggers, text, 'a trigger', start));
    case 'Initial':
      return literal(oneOf(initialValues, text, 'a value for Initial', start));
    case 'UpdateSourceEventName':
      return literal(String(text));
    case 'Delay':
      return literal(checkDelay(text, start));
    case 'ElementName':
      return { kind: 'reference', to: 'name', name: String(text), start, end };
    case 'RelativeSource': {
      if (value.kind === 'reference') return value;
      const mode = value.kind === 'resource' ? value.members[0] : text; // {x:Static RelativeSource.Self}
      return {
        kind: 'reference',
        to: oneOf(relativeModes, mode ?? text, 'a relative source', start),
        start,
        end,
      };
    }
    default:
      return takesObject && typeof text === 'string' && value.kind === 'literal'
        ? { kind: 'resource', name: text, members: [], start, end }
        : value;
  }
}
