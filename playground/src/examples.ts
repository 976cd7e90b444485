import type { Code } from './formats/code.js';

interface Description {
  readonly title: string;
  readonly topic: string;
  readonly description: string;
}

export interface Example extends Description, Code {
  /** Its folder. */
  readonly name: string;
}

const descriptions = import.meta.glob<Description>('../examples/*/example.json', {
  eager: true,
  import: 'default',
});
const sources = import.meta.glob<string>('../examples/*/{view.html,view-model.js}', {
  eager: true,
  query: '?raw',
  import: 'default',
});

export const firstExample = 'tour';

/** Each builds on those before it. Any other topic follows them. */
const topics = [
  'Start here',
  'Converters',
  'Forms and commands',
  'Lists',
  'Selection',
  'Templates',
  'Controls and animation',
  'Views and long lists',
];

function rank({ name, topic }: Example): number {
  if (name === firstExample) return -1;
  return topics.includes(topic) ? topics.indexOf(topic) : topics.length;
}

const size = ({ view, viewModel }: Code): number => view.length + viewModel.length;

/** In the order to read them: by topic, and the shortest of a topic first. */
export const examples: readonly Example[] = Object.entries(descriptions)
  .map(([path, description]) => {
    const folder = path.slice(0, path.lastIndexOf('/'));
    return Object.freeze({
      ...description,
      name: folder.slice(folder.lastIndexOf('/') + 1),
      view: sources[`${folder}/view.html`] ?? '',
      viewModel: sources[`${folder}/view-model.js`] ?? '',
    });
  })
  .sort((a, b) => rank(a) - rank(b) || a.topic.localeCompare(b.topic) || size(a) - size(b));

const fold = (text: string): string =>
  text.normalize('NFKD').replace(/\p{M}/gu, '').replaceAll('’', "'").toLowerCase();

/** Whether every word of the query is somewhere in the example, its code included. */
export function matches(example: Example, query: string): boolean {
  const text = fold(Object.values(example).join('\n'));
  return fold(query)
    .split(/\s+/)
    .every((word) => text.includes(word));
}
