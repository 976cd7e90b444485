// biome-ignore-all lint/a11y: every contestant makes the same bare markup
import { batch, createSelector, createSignal, For } from 'solid-js';
import { render } from 'solid-js/web';

export default function table(container, makeRows) {
  const [rows, setRows] = createSignal([]);
  const [chosen, setChosen] = createSignal();
  const make = (count) =>
    makeRows(count).map(({ id, label: text }) => {
      const [label, setLabel] = createSignal(text);
      return { id, label, setLabel };
    });
  const remove = (row) => setRows((all) => all.toSpliced(all.indexOf(row), 1));

  render(() => {
    const isChosen = createSelector(chosen);
    return (
      <table>
        <tbody>
          <For each={rows()}>
            {(row) => {
              const { id } = row;
              return (
                <tr class={isChosen(id) ? 'on' : ''}>
                  <td textContent={id} />
                  <td>
                    <a onClick={[setChosen, id]} textContent={row.label()} />
                  </td>
                  <td>
                    <a onClick={[remove, row]}>×</a>
                  </td>
                  <td />
                </tr>
              );
            }}
          </For>
        </tbody>
      </table>
    );
  }, container);

  return {
    create: (count) => setRows(make(count)),
    append: (count) => setRows((all) => [...all, ...make(count)]),
    clear: () => setRows([]),
    update: (step) =>
      batch(() => {
        const all = rows();
        for (let index = 0; index < all.length; index += step) all[index].setLabel((label) => `${label} !`);
      }),
    swap(a, b) {
      const all = [...rows()];
      [all[a], all[b]] = [all[b], all[a]];
      setRows(all);
    },
  };
}
