import { computed, createApp, reactive } from 'vue/dist/vue.esm-browser.prod.js';
import { read, show } from './money.js';

// A component for each field, so that a keystroke renders that field alone.
const Money = {
  props: ['field'],
  setup: ({ field }) => ({
    text: computed({
      get: () => show(field.cents),
      set(text) {
        field.cents = read(text, field.cents);
      },
    }),
  }),
  template: '<input v-model="text">',
};

export default function form(container, data) {
  const fields = reactive(data);
  const app = createApp({
    components: { Money },
    setup: () => ({ fields }),
    template: '<form><Money v-for="(field, index) of fields" :key="index" :field="field" /></form>',
  });
  app.mount(container);
  return { centsAt: (index) => fields[index].cents, dispose: () => app.unmount() };
}
