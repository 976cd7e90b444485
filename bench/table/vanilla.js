const template = document.createElement('template');
template.innerHTML = '<tr><td> </td><td><a> </a></td><td><a>×</a></td><td></td></tr>';

export default function table(container, makeRows) {
  container.innerHTML = '<table><tbody></tbody></table>';
  const body = container.querySelector('tbody');
  let rows = [];
  let chosen;

  function append(count) {
    for (const row of makeRows(count)) {
      const element = template.content.firstChild.cloneNode(true);
      element.firstChild.firstChild.data = row.id;
      row.text = element.firstChild.nextSibling.firstChild.firstChild;
      row.text.data = row.label;
      row.element = element;
      element.row = row;
      rows.push(row);
      body.appendChild(element);
    }
  }

  function clear() {
    rows = [];
    chosen = undefined;
    body.textContent = '';
  }

  body.addEventListener('click', ({ target }) => {
    const element = target.closest('tr');
    if (target.parentNode.cellIndex === 1) {
      if (chosen) chosen.className = '';
      chosen = element;
      chosen.className = 'on';
    } else {
      rows.splice(rows.indexOf(element.row), 1);
      element.remove();
    }
  });

  return {
    append,
    clear,
    create(count) {
      clear();
      append(count);
    },
    update(step) {
      for (let index = 0; index < rows.length; index += step) {
        rows[index].label += ' !';
        rows[index].text.data = rows[index].label;
      }
    },
    swap(a, b) {
      const afterB = rows[b].element.nextSibling;
      body.insertBefore(rows[b].element, rows[a].element);
      body.insertBefore(rows[a].element, afterB);
      [rows[a], rows[b]] = [rows[b], rows[a]];
    },
  };
}
