import { html, nothing, render } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { copyingOperations } from './copying-operations.js';

export default function table(container, makeRows) {
  let rows = [];
  let chosen;
  const click = ({ target }) => {
    const row = rows[target.closest('tr').sectionRowIndex];
    if (target.parentNode.cellIndex === 1) {
      chosen = row.id;
      show(rows);
    } else operations.remove(row);
  };
  const rowView = ({ id, label }) =>
    html`<tr class=${id === chosen ? 'on' : ''}><td>${id}</td><td><a>${label}</a></td><td><a>×</a></td><td></td></tr>`;
  const show = (next) => {
    rows = next;
    // `repeat` leaves a comment behind for each row that it removes. Those must not pile up between rounds.
    const body = rows.length ? repeat(rows, ({ id }) => id, rowView) : nothing;
    render(html`<table><tbody @click=${click}>${body}</tbody></table>`, container);
  };
  const operations = copyingOperations(() => rows, show, makeRows);
  show(rows);
  return operations;
}
