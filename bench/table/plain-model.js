/** The view model for libraries that watch plain objects. */
export function plainModel() {
  return {
    rows: [],
    chosen: null,
    choose(row) {
      this.chosen = row.id;
    },
    remove(row) {
      this.rows.splice(this.rows.indexOf(row), 1);
    },
  };
}

/** The operations, on the reactive form of that model. */
export function plainOperations(model, makeRows) {
  return {
    create(count) {
      model.rows = makeRows(count);
    },
    append(count) {
      model.rows.push(...makeRows(count));
    },
    clear() {
      model.rows = [];
    },
    update(step) {
      const { rows } = model;
      for (let index = 0; index < rows.length; index += step) rows[index].label += ' !';
    },
    swap(a, b) {
      const { rows } = model;
      [rows[a], rows[b]] = [rows[b], rows[a]];
    },
  };
}

class Row {
  constructor({ id, label }) {
    this.id = id;
    this.label = label;
  }
}

/** Makes the same rows as instances of an ordinary class. */
export function instancesFrom(makeRows) {
  return (count) => makeRows(count).map((row) => new Row(row));
}
