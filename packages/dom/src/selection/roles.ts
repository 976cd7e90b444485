// The roles that a widget and its rows get, and what the ARIA Authoring Practices ask of each.
import { bindingsOf } from '../kernel/element-binding.js';
import { findScope, scopeAround } from '../kernel/scopes.js';
import { Row } from '../lists/row.js';
import { uniqueId } from '../page/nodes.js';

export interface Pattern {
  readonly row?: string;
  /** The arrow keys that move, unless `aria-orientation` says. Without it, all four do. */
  readonly orientation?: 'horizontal' | 'vertical';
  /** After the last row comes the first. */
  readonly wraps?: boolean;
  /** Typing a row's first letters goes to it. */
  readonly typesAhead?: boolean;
}

const menu: Pattern = { row: 'menuitemradio', orientation: 'vertical', wraps: true, typesAhead: true };
const grid: Pattern = { row: 'row', orientation: 'vertical' };
const patterns = /* @__PURE__ */ new Map<string | null, Pattern>([
  ['listbox', { row: 'option', typesAhead: true }],
  ['tablist', { row: 'tab', orientation: 'horizontal', wraps: true }],
  ['tree', { row: 'treeitem', orientation: 'vertical', typesAhead: true }],
  ['radiogroup', { row: 'radio', wraps: true }],
  ['menu', menu],
  ['menubar', { ...menu, orientation: 'horizontal' }],
  ['grid', grid],
  ['treegrid', grid],
]);

export function patternOf(widget: Element): Pattern {
  return patterns.get(widget.getAttribute('role')) ?? {};
}

/** The attribute that says whether a row is chosen. */
export function stateOfRow(row: Element): string {
  return /radio$|checkbox$/.test(row.getAttribute('role') ?? '') ? 'aria-checked' : 'aria-selected';
}

/** An author's own role is kept. */
export function giveRole(element: Element, role: string): void {
  if (!element.hasAttribute('role')) element.setAttribute('role', role);
}

function parentOfRows(host: Element): Element {
  return (host.localName === 'template' && host.parentElement) || host;
}

/** The row of a list that an element is in, or is. */
export function rowAround(element: Element, test: (row: Row) => unknown = () => true): Row | undefined {
  return findScope(
    scopeAround(element),
    (scope) => scope instanceof Row && !scope.list.single && test(scope),
  ) as Row | undefined;
}

/** The row for a group, if this host shows one group: a view's, or one of several with one selection. */
function groupAround(host: Element): Row | undefined {
  const row = rowAround(host);
  if (!row || bindingsOf(row.host).some(({ declaration }) => declaration.key.startsWith('selected')))
    return undefined;
  const group = Object(row.context);
  const isShared = bindingsOf(host).some(
    ({ declaration: { key, plan } }) => /^selecteditem/.test(key) && Number(Object(plan.path).origin) > 0,
  );
  return isShared || ('key' in group && 'items' in group) ? row : undefined;
}

/** A list box may hold only groups and options. What else stands in a group's row is the group's label. */
function tidyGroup(group: Element, widget: Element, row: Row): void {
  const isText = (element: Element): boolean => element.localName !== 'template' && !element.contains(group);
  const beside = (row.nodes().filter((node) => node.nodeType === 1) as Element[]).filter(isText);
  for (let around = group.parentElement; around && around !== widget; around = around.parentElement) {
    giveRole(around, 'presentation');
    beside.push(...[...around.children].filter(isText));
  }
  const headings = beside.flatMap((element) =>
    element.matches('h1,h2,h3,h4,h5,h6,header,li')
      ? element
      : [...element.querySelectorAll('h1,h2,h3,h4,h5,h6')],
  );
  for (const heading of headings) giveRole(heading, 'presentation');
  const [label = beside[0]] = headings;
  const isNamed = bindingsOf(group).some(({ declaration }) => /aria-?label/.test(declaration.key));
  if (!label || isNamed || group.matches('[aria-label],[aria-labelledby]')) return;
  label.id ||= uniqueId(label, 'group');
  group.setAttribute('aria-labelledby', label.id);
}

/** The element that has the role and takes the focus for a host's rows: for a table's body, the table. */
export function widgetFor(host: Element): Element {
  const own = parentOfRows(host);
  const outer = own.closest(
    '[role=tree],[role=listbox],[role=menu],[role=tablist],[role=radiogroup],[role=grid],select',
  );
  const isNode = outer?.getAttribute('role') === 'tree';
  const group = isNode ? undefined : groupAround(host);
  const parent = isNode ? (outer as Element) : parentOfRows(group?.host ?? host);
  const table = /^(tbody|table)$/.test(parent.localName) && !isNode ? parent.closest('table') : null;
  const element = table ?? parent;
  giveRole(element, table ? 'grid' : 'listbox');
  if (own !== parent && !table) {
    giveRole(own, patternOf(element).row === 'row' ? 'rowgroup' : 'group');
    if (group) tidyGroup(own, element, group);
  }
  return element;
}
