import ko from 'knockout';
import { copyingOperations } from './copying-operations.js';

export default function table(container, makeRows) {
  const rows = ko.observableArray();
  const chosen = ko.observable();
  const make = (count) => makeRows(count).map(({ id, label }) => ({ id, label: ko.observable(label) }));
  const operations = copyingOperations(rows, rows, make);
  container.innerHTML =
    '<table><tbody data-bind="foreach: rows"><tr data-bind="css: { on: $root.chosen() === id }"><td data-bind="text: id"></td><td><a data-bind="text: label, click: $root.choose"></a></td><td><a data-bind="click: $root.remove">×</a></td><td></td></tr></tbody></table>';
  ko.applyBindings({ rows, chosen, choose: (row) => chosen(row.id), remove: operations.remove }, container);
  return {
    ...operations,
    update(step) {
      const all = rows();
      for (let index = 0; index < all.length; index += step) all[index].label(`${all[index].label()} !`);
    },
  };
}
