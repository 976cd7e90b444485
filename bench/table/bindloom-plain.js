import { batch, mount } from 'bindloom';
import { markup } from './bindloom-markup.js';
import { plainModel, plainOperations } from './plain-model.js';

export default function table(container, makeRows) {
  const model = plainModel();
  container.innerHTML = markup;
  mount(container, model);
  const operations = plainOperations(model, makeRows);
  return {
    ...operations,
    // Updates are synchronous, so several writes go in a batch, as they would in a handler.
    update: (step) => batch(() => operations.update(step)),
    swap: (a, b) => batch(() => operations.swap(a, b)),
  };
}
