// Buttons have plain listeners, because a command would first save the edits that are waiting in the app.
import { element, icon, inspectionView, template } from '@bindloom/inspector';

type Actions = Readonly<Record<'pick' | 'move' | 'clear' | 'close', () => void>>;

export const logo = (): Element => icon('M6 2v1.5m0 5V14M10 2v5.5m0 5V14M2 6h5.5m5 0H14M2 10h1.5m5 0H14');

function iconButton(id: string, title: string, outline: string, click: () => void): Element {
  return element(
    'button',
    { id, type: 'button', class: 'icon', title, 'aria-label': title, click },
    icon(outline),
  );
}

function header({ pick, move, close }: Actions): Element {
  return element(
    'header',
    {},
    element('h2', {}, logo(), element('span', {}, 'Bindloom')),
    element('small', { role: 'status', 'bind:text': 'status' }),
    element(
      'button',
      { id: 'pick', type: 'button', 'bind:aria-pressed': 'inspector.isPicking', click: pick },
      icon('M3 2l10 5-4.5 1.5L7 13z'),
      'Pick an element',
    ),
    iconButton('move', 'Move to the other side', 'M5 5L2 8l3 3M11 5l3 3-3 3M2 8h12', move),
    iconButton('close', 'Close', 'M4 4l8 8M12 4l-8 8', close),
  );
}

function problemList({ clear }: Actions): Element {
  const row = element(
    'button',
    { type: 'button', 'bind:onclick': 'show', 'bind:data-severity': 'problem.severity' },
    element('b', { 'bind:text': 'problem.code' }),
    ' ',
    element('samp', { 'bind:text': 'problem.message' }),
    template(
      { 'bind:if': '$root.lost | equals:{Binding problem}' },
      element('small', { role: 'status' }, ' Its element is not on the page.'),
    ),
  );
  return element(
    'section',
    { id: 'problems', 'aria-labelledby': 'count' },
    element(
      'header',
      {},
      element('h2', { id: 'count', 'bind:text': "rows.length | plural:'{0} problem;{0} problems'" }),
      element(
        'button',
        { id: 'clear', type: 'button', 'bind:visibility': 'rows.length', click: clear },
        'Clear',
      ),
    ),
    element('ul', { 'bind:items': 'rows', 'bind:key': 'problem' }, template({}, element('li', {}, row))),
  );
}

export function panelView(actions: Actions): HTMLElement {
  return element(
    'aside',
    {
      id: 'panel',
      'aria-label': 'Bindloom inspector',
      'bind:class.left': 'isLeft',
      'bind:class.folded': 'inspector.isPicking',
    },
    header(actions),
    element('div', { id: 'inspector', 'bind:context': 'inspector' }, ...inspectionView()),
    problemList(actions),
  );
}
