import { DoNothing, type TargetType } from '@bindloom/binding-core';
import { type EditableTarget, sameItems, track } from '@bindloom/binding-core/internal';
import { Chosen } from '../fields/chosen.js';
import type { ElementBinding } from '../kernel/element-binding.js';
import { stateOf } from '../page/element-state.js';
import { all } from '../page/nodes.js';
import { ListBox } from './list-box.js';
import { selectChoices } from './select-choices.js';
import { type Choices, keepInStep } from './selection.js';

/** What differs between `selected-item`, `selected-items` and `selected-index`. */
export interface SelectionKind {
  readonly name: string;
  readonly none: unknown;
  readonly type?: TargetType;
  /** It says all that is selected, and not only the first. */
  readonly many?: boolean;
  /** When two bindings agree, the higher rank leads. So after a sort the item stays selected, and not the index. */
  readonly rank: number;
  /** The part of a value that `indexes` needs. Tracked. */
  digest(value: unknown, chosen: Chosen): readonly unknown[];
  indexes(wanted: readonly unknown[], choices: Choices, chosen: Chosen): number[];
  value(choices: Choices, chosen: Chosen): unknown;
}

/** The selection of one host, shared by all that are bound to it or read it. */
interface Selection {
  readonly choices: Choices;
  /** The `OneWayToSource` bindings, which also report what another binding selects. */
  readonly reporters: Set<() => void>;
  /**
   * The binding whose source changed last. With both `selected-item` and `selected-index` bound, the other's source
   * may be out of date.
   */
  leader?: SelectionKind | undefined;
  users: number;
  stop(): void;
}

const selections = /* @__PURE__ */ new WeakMap<Element, Selection>();

export function useSelection(host: Element): readonly [selection: Selection, release: () => void] {
  let selection = selections.get(host);
  if (!selection) {
    const choices =
      host.localName === 'select' ? selectChoices(host as HTMLSelectElement) : new ListBox(host);
    const stop = all(keepInStep(host, choices), choices.dispose);
    selection = { choices, reporters: new Set(), users: 0, stop };
    selections.set(host, selection);
  }
  const used = selection;
  used.users++;
  const release = (): void => {
    if (--used.users) return;
    used.stop();
    selections.delete(host);
  };
  return [used, release];
}

/** A host's choices, for a single read. A select has them even while nothing listens. */
export function findChoices(host: Element): Choices | undefined {
  const known = selections.get(host)?.choices;
  if (known || host.localName !== 'select') return known;
  const choices = selectChoices(host as HTMLSelectElement);
  choices.dispose();
  return choices;
}

export function selectionTarget(
  binding: ElementBinding,
  kind: SelectionKind,
): EditableTarget<readonly unknown[]> {
  const host = binding.anchor;
  const [selection, release] = useSelection(host);
  const { choices, reporters } = selection;
  const chosen = new Chosen(host);
  // At first, a source that selects nothing does not overrule one that selects something.
  let last: readonly unknown[] = kind.many ? [] : [kind.none];

  const write = (wanted: readonly unknown[]): void => {
    const hasChanged = !sameItems(wanted, last);
    last = wanted;
    const { leader = kind } = selection;
    if (!hasChanged && leader !== kind) return;
    const indexes = kind.indexes(wanted, choices, chosen);
    const selected = choices.selected();
    const agrees = sameItems(indexes, kind.many ? selected : selected.slice(0, 1));
    const isEcho = agrees && indexes.length > 0 && kind.rank < leader.rank;
    if (!isEcho) selection.leader = kind;
    choices.select(agrees ? selected : indexes);
    if (hasChanged && !agrees) for (const report of [...reporters]) report();
  };

  return {
    ...(kind.type && { type: kind.type }),
    twoWay: true,
    prepare(value) {
      // Items that come or go show the source again. They never write it.
      track(stateOf(host).setting);
      return kind.digest(value ?? null, chosen);
    },
    write,
    reset: () => write([]),
    read: () => (choices.items().length ? kind.value(choices, chosen) : DoNothing),
    listen(edits) {
      const changed = (): void => {
        edits.changed();
        edits.finished();
      };
      if (binding.declaration.plan.mode === 'OneWayToSource') reporters.add(changed);
      return all(choices.listen(edits), () => reporters.delete(changed));
    },
    dispose() {
      if (selection.leader === kind) selection.leader = undefined;
      release();
    },
  };
}
