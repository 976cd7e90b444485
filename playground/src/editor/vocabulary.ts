// What can be written in markup. The library does not export all of it as lists, so test/vocabulary.test.ts
// holds those that are written here against its parser.
import { converters, type TargetDefinition, targets } from 'bindloom';

/** Each option, with the values that it can have if those are few. */
export const options: Readonly<Record<string, readonly string[]>> = {
  Path: [],
  Source: [],
  ElementName: [],
  RelativeSource: [],
  Mode: ['OneWay', 'TwoWay', 'OneWayToSource', 'OneTime'],
  Converter: [],
  ConverterParameter: [],
  ConverterCulture: [],
  StringFormat: [],
  FallbackValue: [],
  TargetNullValue: [],
  UpdateSourceTrigger: ['PropertyChanged', 'LostFocus', 'Explicit'],
  UpdateSourceEventName: [],
  Delay: [],
  Initial: ['Target', 'Source'],
  ValidationRules: [],
};

export const extensions = ['Binding', 'MultiBinding', 'PriorityBinding', 'StaticResource', 'RelativeSource'];

export const pathStarts = ['$self', '$parent', '$root', '$index', '$selected'];

export const converterNames = Object.keys(converters);

/** The attributes that are no targets. */
export const directives = [
  'key',
  'template',
  'when',
  'empty',
  'else',
  'skip',
  'cloak',
  'prerendered',
  'control',
  'inputs',
  'is',
  'animate.enter',
  'animate.leave',
  'name',
  'type',
];

/** What may follow `bind:`. A name that ends in a dot needs more. */
export const targetNames = Object.entries<TargetDefinition>(targets).flatMap(
  ([key, { create, argument }]) => {
    const name = key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
    return create ? [...(argument === 'required' ? [] : [name]), ...(argument ? [`${name}.`] : [])] : [];
  },
);
