import Alpine from 'alpinejs';
import { plainModel, plainOperations } from './plain-model.js';

export default function table(container, makeRows) {
  const model = Alpine.reactive(plainModel());
  container.innerHTML = `
    <table x-data="table"><tbody><template x-for="row in rows" :key="row.id">
      <tr :class="chosen === row.id && 'on'"><td x-text="row.id"></td><td><a x-text="row.label" @click="choose(row)"></a></td><td><a @click="remove(row)">×</a></td><td></td></tr>
    </template></tbody></table>`;
  Alpine.data('table', () => model);
  Alpine.start();
  return plainOperations(model, makeRows);
}
