import { element, template } from './markup.js';

const hint = (attributes: Record<string, string>, text = ''): Element =>
  element('p', { class: 'hint', ...attributes }, text);

const badge = (path: string, visibility: string): Element =>
  element('span', {
    class: 'badge',
    'bind:text': path,
    'bind:data-tone': path,
    'bind:visibility': visibility,
  });

function outline(): Element {
  const entry = element(
    'li',
    { 'bind:in-view': '$selected' },
    element('code', { 'bind:text': 'label' }),
    badge('note', '!!note'),
    element(
      'small',
      {},
      element('span', { 'bind:text': 'targets' }),
      ' ',
      element('q', { 'bind:text': 'excerpt', 'bind:visibility': '!!excerpt' }),
    ),
  );
  const list = {
    id: 'outline',
    class: 'scrolls',
    'aria-label': 'Bound elements',
    'bind:items': 'entries',
    'bind:key': 'id',
    'bind:selected-item': 'selected',
  };
  return element(
    'div',
    {},
    element('ul', list, template({}, entry)),
    element('small', {
      class: 'hint',
      'bind:visibility': 'hasMore',
      'bind:text': "entries.length, StringFormat='The first {0}. Pick to reach the rest.'",
    }),
  );
}

function binding(): Element {
  const facts = element(
    'div',
    {},
    badge('pipeline.status', 'pipeline.status | equals:active | not'),
    element('span', { class: 'badge mode', 'bind:text': 'mode' }),
    template(
      { 'bind:if': '!!source' },
      element('button', {
        type: 'button',
        class: 'link',
        'bind:text': 'source.label',
        'bind:command': 'source.open',
      }),
    ),
  );
  const title = element(
    'h3',
    {},
    element('b', { 'bind:text': 'target' }),
    ' ',
    element('span', { 'bind:text': 'text' }),
  );
  return element(
    'article',
    { 'bind:data-mode': 'mode', 'bind:data-target': 'target' },
    element('header', {}, facts, title),
    element('div', { 'bind:content': 'pipeline', 'bind:template': '#pipeline' }),
    template(
      { 'bind:items': 'errors' },
      element('p', { class: 'reason invalid', 'bind:text': "., StringFormat='Invalid: {0}'" }),
    ),
  );
}

function details(): Element {
  const about = (news: string): string => `entry.label, StringFormat='{0} ${news}'`;
  return element(
    'section',
    {
      id: 'details',
      // It scrolls, so the keyboard must reach it.
      tabindex: '0',
      'aria-label': 'Bindings of the element',
      'bind:content': 'details',
      'bind:key': 'entry.id',
    },
    template(
      {},
      hint({
        'bind:visibility': 'isRemoved',
        'bind:text': about('has left the page, and its bindings have ended.'),
      }),
      hint({
        'bind:visibility': '{MultiBinding !isRemoved, !bindings.length, Converter=all}',
        'bind:text': about('has no binding at work.'),
      }),
      template({ 'bind:items': 'bindings', 'bind:key': '$index' }, binding()),
    ),
  );
}

function pipeline(): Element {
  const station = element(
    'li',
    { 'bind:data-kind': 'kind' },
    element('b', { 'bind:text': 'name' }),
    ' ',
    // A new value gets a new element, which flashes.
    template(
      { 'bind:content': 'value', 'bind:key': '.' },
      element('code', { 'bind:text': '.', 'bind:title': '.' }),
    ),
  );
  return template(
    { id: 'pipeline' },
    element('p', {
      class: 'reason',
      'bind:text': 'reason',
      'bind:visibility': '!!reason',
      'bind:data-status': 'status',
    }),
    element(
      'ol',
      {
        class: 'children',
        'aria-label': 'Children',
        'bind:items': 'children',
        'bind:key': '$index',
        'bind:visibility': 'children.length',
      },
      template({}, element('li', { 'bind:content': '.', 'bind:template': '#pipeline' })),
    ),
    element(
      'ol',
      { class: 'stations', 'bind:items': 'stations', 'bind:key': '$index', 'bind:data-status': 'status' },
      template({}, station),
    ),
  );
}

/** The markup that shows an `Inspector`. It goes in an element with the id `inspector`, and needs `inView`. */
export function inspectionView(): Element[] {
  const isShown = '{MultiBinding entries.length, details, Converter=any}';
  return [
    hint(
      { 'bind:visibility': '!entries.length' },
      'Bound elements appear here, each with the way its values take.',
    ),
    element('div', { id: 'inspection', 'bind:visibility': isShown }, outline(), details()),
    pipeline(),
  ];
}
