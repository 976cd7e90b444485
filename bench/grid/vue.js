import { computed, createApp, h, reactive } from 'vue';
import { render as renderOrder } from './order.vue';
import { render as renderRow } from './row.vue';

export default function grid(container, order) {
  const show = new Intl.NumberFormat('en-US', { minimumFractionDigits: 2, maximumFractionDigits: 2 }).format;
  // A component for each row and one for the total, so that a keystroke renders those two alone.
  const Row = {
    props: ['line'],
    render: renderRow,
    setup: ({ line }) => ({
      show,
      price: computed({
        get: () => show(line.price),
        set(text) {
          line.price = Number(text.replaceAll(',', ''));
        },
      }),
    }),
  };
  const Total = { props: ['order'], setup: (props) => () => h('output', show(props.order.total)) };
  createApp({
    components: { Row, Total },
    render: renderOrder,
    setup: () => ({ order: reactive(order) }),
  }).mount(container);
}
