import { type Completion, type CompletionSource, snippetCompletion } from '@codemirror/autocomplete';
import { converterNames, directives, extensions, options, pathStarts, targetNames } from './vocabulary.js';

/** The names in the running view model. */
interface Names {
  readonly members: readonly string[];
  readonly resources: readonly string[];
}

function named(labels: readonly string[], detail: string, boost = 0): Completion[] {
  return [...new Set(labels)].map((label) => ({ label, detail, boost }));
}

const attributes = [
  ...targetNames.map((name) =>
    // biome-ignore lint/suspicious/noTemplateCurlyInString: These are the fields of a CodeMirror snippet.
    snippetCompletion(`bind:${name}${name.endsWith('.') ? '${name}' : ''}="\${}"`, {
      label: `bind:${name}`,
      detail: 'target',
      boost: 1,
    }),
  ),
  ...directives.map((name) => ({ label: `bind:${name}` })),
];

const optionNames = Object.keys(options).map((label) => ({ label, apply: `${label}=`, detail: 'option' }));

/** What can follow this much of a binding. */
function choicesAfter(binding: string, { members, resources }: Names): Completion[] {
  const unquoted = binding.replace(/\\.|'[^']*'/g, '_');
  if (unquoted.includes("'")) return [];
  const paths = [...named(members, 'view model', 1), ...named(pathStarts, 'path')];
  const ownResources = named(resources, 'resource', 1);
  if (/(\||\bConverter\s*=|Resource\s)\s*$/i.test(unquoted)) {
    return [...ownResources, ...named(converterNames, 'converter')];
  }
  const option = /(\w+)\s*=\s*$/.exec(unquoted)?.[1]?.toLowerCase();
  if (option === 'validationrules') return ownResources;
  if (option === 'path') return paths;
  if (option) {
    const [name, values] = Object.entries(options).find(([name]) => name.toLowerCase() === option) ?? [
      '',
      [],
    ];
    return named(values, name);
  }
  if (/\{\s*$/.test(unquoted)) return named(extensions, 'extension');
  if (/,\s*$/.test(unquoted))
    return /(Multi|Priority)Binding/.test(unquoted) ? [...paths, ...optionNames] : optionNames;
  return /(^|Binding\s|!|\$root\.)\s*$/.test(unquoted) ? paths : [];
}

/** Completes `bind:` attributes, and the paths, converters and options in them. */
export function completeBindings(names: () => Names): CompletionSource {
  return ({ state, pos, explicit }) => {
    // By the text, since the syntax tree of a half-typed attribute is guesswork.
    const before = state.sliceDoc(Math.max(0, pos - 2000), pos);
    const binding = /\sbind:[^\s=]+\s*=\s*"([^"]*)$/.exec(before)?.[1];
    if (binding !== undefined) {
      const word = /[\w$]*$/.exec(binding)?.[0] ?? '';
      const choices = choicesAfter(binding.slice(0, binding.length - word.length), names());
      return { from: pos - word.length, options: choices, validFor: /^[\w$]*$/ };
    }
    const attribute = /<[a-z](?:[^<>"]|"[^"]*")*\s([\w:.-]*)$/i.exec(before)?.[1];
    if (attribute === undefined || (!attribute && !explicit)) return null;
    return { from: pos - attribute.length, options: attributes, validFor: /^[\w:.-]*$/ };
  };
}
