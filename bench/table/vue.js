import { createApp, shallowRef } from 'vue/dist/vue.esm-browser.prod.js';
import { copyingOperations } from './copying-operations.js';

export default function table(container, makeRows) {
  const rows = shallowRef([]);
  const chosen = shallowRef();
  const show = (next) => {
    rows.value = next;
  };
  const operations = copyingOperations(() => rows.value, show, makeRows);
  createApp({
    setup: () => ({ rows, chosen, remove: operations.remove }),
    template: `
      <table><tbody>
        <tr v-for="row of rows" :key="row.id" :class="{ on: row.id === chosen }" v-memo="[row.label, row.id === chosen]">
          <td>{{ row.id }}</td>
          <td><a @click="chosen = row.id">{{ row.label }}</a></td>
          <td><a @click="remove(row)">×</a></td>
          <td></td>
        </tr>
      </tbody></table>`,
  }).mount(container);
  return operations;
}
