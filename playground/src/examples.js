const descriptions = import.meta.glob('../examples/*/example.json', { eager: true, import: 'default' });
const sources = import.meta.glob('../examples/*/{view.html,view-model.js}', {
  query: '?raw',
  import: 'default',
});
const modules = import.meta.glob('../examples/*/view-model.js');

const first = 'tour';

/** Every example as `{ name, title, topic, description }`: the first one, then the rest by topic and title. */
export const examples = Object.entries(descriptions)
  .map(([path, description]) => ({ ...description, name: path.split('/').at(-2) }))
  .sort(
    (a, b) =>
      (b.name === first) - (a.name === first) ||
      a.topic.localeCompare(b.topic) ||
      a.title.localeCompare(b.title),
  );

/** The text of an example's two files, and the exports of its view model. */
export async function loadExample(name) {
  const folder = `../examples/${name}`;
  const [view, viewModel, exports] = await Promise.all([
    sources[`${folder}/view.html`](),
    sources[`${folder}/view-model.js`](),
    modules[`${folder}/view-model.js`](),
  ]);
  return { view, viewModel, exports };
}
