import type { Edits } from '@bindloom/binding-core';
import { faultOf, sameValue, track } from '@bindloom/binding-core/internal';
import { effect, untracked } from '@preact/signals-core';
import { bindingsOf, findBinding } from '../kernel/element-binding.js';
import { isView } from '../lists/item-source.js';
import { lists, type RowList } from '../lists/rows.js';
import { templatesIn } from '../lists/template.js';
import { elementChanged, stateOf } from '../page/element-state.js';
import { all } from '../page/nodes.js';

/** The choices of a `<select>` or of an items host, by index. */
export interface Choices {
  /** Told, in one batch, when a person changes the selection. */
  readonly listeners: Set<() => void>;
  /** Reports those changes to a binding, and gives the way to stop. */
  listen(edits: Edits): () => void;
  items(): readonly unknown[];
  /** In ascending order. */
  selected(): number[];
  select(indexes: readonly number[]): void;
  /** Brings rows up to date with the items and the selection. */
  refresh(): void;
  dispose(): void;
}

const selectionKeys = ['selecteditem', 'selecteditems', 'selectedindex', 'value'];

/** A host's list. That of a select may be on a template in it. */
function listIn(host: Element): RowList | undefined {
  if (lists.has(host) || host.localName !== 'select') return lists.get(host);
  return templatesIn(host)
    .map((template) => lists.get(template))
    .find(Boolean);
}

function viewIn(host: Element): { current: unknown } | undefined {
  const collection = listIn(host)?.source.collection;
  return isView(collection) ? collection : undefined;
}

/**
 * Keeps a host's rows, and the current item of a view that it shows, in step with its selection.
 * With no binding to say what is selected, the view's current item does.
 */
export function keepInStep(host: Element, choices: Choices): () => void {
  /** The item that was selected when the view was last told. */
  let told: unknown;
  const tellView = (): void => {
    const view = viewIn(host);
    if (!view) return;
    const [index] = choices.selected();
    const item = index === undefined ? undefined : choices.items()[index];
    if (item !== undefined && !sameValue(item, told) && listIn(host)?.items.includes(item))
      view.current = item;
    told = item;
  };
  const follow = (current: unknown): void => {
    const index = choices.items().findIndex((item) => sameValue(item, current));
    told = current;
    if (index === (choices.selected()[0] ?? -1)) return;
    choices.select(index < 0 ? [] : [index]);
    elementChanged(host);
  };
  choices.listeners.add(tellView);
  const update = (): void => {
    track(stateOf(host).changed);
    const list = listIn(host);
    if (list) track(list.changed);
    const view = viewIn(host);
    const current = view?.current;
    untracked(() => {
      choices.refresh();
      if (selectionKeys.some((key) => findBinding(host, key))) tellView();
      else if (view) follow(current);
    });
  };
  const stop = effect(() => {
    try {
      update();
    } catch (error) {
      // A view runs the app's filter and comparator. Their errors must not reach the code that changed an item.
      (listIn(host)?.binding ?? bindingsOf(host)[0])?.fault(
        faultOf(error, 'source-threw', 'The selection failed'),
      );
    }
  });
  return all(stop, () => choices.listeners.delete(tellView));
}
