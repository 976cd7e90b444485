// The words of a binding that are neither members nor resources.
import { initialValues, modes, type optionNames, triggers } from '@bindloom/binding-core/internal';

export const options: Readonly<Record<(typeof optionNames)[number], string>> = {
  Path: 'The path to read. It may itself be a binding.',
  Source: 'The object to read the path on, instead of the data context.',
  ElementName: 'Reads the path on the element of this name, as `#name` does.',
  RelativeSource:
    'Reads the path on this element, an ancestor, the host of the template or the previous item.',
  Mode: 'Which way values go. The default is two-way on a field, and otherwise one-way.',
  Converter: 'A converter that runs after those in pipes.',
  ConverterParameter: 'The parameter of `Converter`.',
  ConverterCulture: "The culture for converters and formats, instead of the page's.",
  StringFormat: "A .NET format, such as `N2` or `'Due {0:d}'`. Typed text is read back through it.",
  FallbackValue: 'What to show when the binding has no value.',
  TargetNullValue: 'What to show for null.',
  UpdateSourceTrigger: 'When an edit is written to the source.',
  UpdateSourceEventName: 'One more event at which the element is read.',
  Delay: 'The milliseconds to wait after the last edit before it is written.',
  Initial: 'Whose value counts at the start: that of the source, or that of the element.',
  ValidationRules: 'The rules that an edit must pass.',
};

export const optionValues: ReadonlyMap<string, readonly string[]> = new Map<string, readonly string[]>([
  ['Mode', modes],
  ['UpdateSourceTrigger', triggers],
  ['Initial', initialValues],
]);

export const pathStarts: Readonly<Record<string, string>> = {
  $parent: 'The data context around this one.',
  $root: "The mount's view model.",
  $self: 'This element.',
  $index: "The row's place in its list, from 0.",
  $selected: 'Whether the row is selected.',
};
