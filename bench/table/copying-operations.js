/** The operations for libraries that render a whole array again. `set` is given each new one. */
export function copyingOperations(get, set, makeRows) {
  return {
    create: (count) => set(makeRows(count)),
    append: (count) => set([...get(), ...makeRows(count)]),
    clear: () => set([]),
    remove: (row) => set(get().toSpliced(get().indexOf(row), 1)),
    update(step) {
      const rows = [...get()];
      for (let index = 0; index < rows.length; index += step) rows[index].label += ' !';
      set(rows);
    },
    swap: (a, b) => set(get().with(a, get()[b]).with(b, get()[a])),
  };
}
