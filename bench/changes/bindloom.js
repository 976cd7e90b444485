import { batch, collectionView, mount, observable, virtualItems } from 'bindloom';

class Log {
  lines = [];
}

function list(container, attributes, model, linesOf) {
  container.innerHTML = `<ul ${attributes}><template><li><b bind:text="id"></b> <i bind:text="label"></i></li></template></ul>`;
  const { dispose } = mount(container, model);
  return { lines: linesOf(model), dispose };
}

export default {
  batch,
  lists: {
    plain: (container) => list(container, 'bind:items="lines"', { lines: [] }, ({ lines }) => lines),
    keyed: (container) =>
      list(container, 'bind:items="lines" bind:key="id"', { lines: [] }, ({ lines }) => lines),
    'in an instance': (container) =>
      list(container, 'bind:items="log.lines"', { log: new Log() }, ({ log }) => log.lines),
  },
  view(container, data) {
    const model = observable({ products: data });
    const view = collectionView(model.products, { filter: ({ price }) => price >= 0, sort: 'price' });
    container.innerHTML = `<ul bind:virtual-items="view" style="height: 400px; overflow: auto">
      <template><li bind:text="price"></li></template></ul>`;
    const { dispose } = mount(container, { view }, { targets: { virtualItems } });
    return { products: model.products, dispose };
  },
};
