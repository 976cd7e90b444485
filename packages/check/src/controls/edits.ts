import { folded, shippedTargets } from '@bindloom/dom/internal';
import type { PageReader } from '../bindings/page-reader.js';
import { isOneWay, writesBack } from '../bindings/reader.js';
import { definitionOf } from '../bindings/targets.js';
import type { Attribute } from '../html/attribute.js';
import type { Tag } from '../html/page.js';
import type { ControlTag } from './uses.js';

/** Whether a binding without a mode is two-way, on an element where a person can change its value. */
function isEditor({ name, attributes, bindings }: Tag, attribute: Attribute): boolean {
  if (attributes.has('readonly') || attributes.has('disabled')) return false;
  const isCustom = name.includes('-');
  switch (definitionOf(attribute.name)) {
    case shippedTargets.value:
      if (name !== 'input')
        return isCustom || /^(select|textarea)$/.test(name) || attributes.has('contenteditable');
      return (
        !bindings.has('attr.type') &&
        !/^(radio|checkbox|hidden|button|submit|reset|image)$/i.test(attributes.get('type') ?? '')
      );
    case shippedTargets.open:
      return isCustom || /^(details|dialog)$/.test(name) || attributes.has('popover');
    case shippedTargets.checked:
    case shippedTargets.group:
    case shippedTargets.files:
    case shippedTargets.focused:
    case shippedTargets.selectedIndex:
    case shippedTargets.selectedItem:
    case shippedTargets.selectedItems:
      return true;
    default:
      return false;
  }
}

/** Knows which inputs their control's template writes to. */
export class Edits {
  readonly #edited = new Set<object>();
  /** Those that a composite binding may write, as its converter decides. */
  readonly #perhapsEdited = new Set<object>();
  /** For an input, the inputs of other controls that uses bind it to. */
  readonly #passedFrom = new Map<object, object[]>();

  /** Takes note of what a page's bindings do to inputs. */
  learn(reader: PageReader, uses: ReadonlyMap<Tag, ControlTag>): void {
    for (const tag of reader.boundTags()) {
      const use = uses.get(tag);
      for (const attribute of [...tag.bindings.values(), ...(use?.inputs ?? [])]) {
        const isInput = use?.inputs.includes(attribute);
        if (!isInput && reader.targets.isPlain(tag, attribute.name)) continue;
        const scope = isInput ? reader.scopes.at(tag) : reader.scopes.of(tag, attribute);
        const reading = reader.read(attribute, tag, scope);
        if (!reading) continue;
        const { inputs = [], childInputs = [], mode, obstacle, isCommand } = reading;
        if (!isCommand && (obstacle || isOneWay(mode))) continue;
        if (isCommand || writesBack(mode) || (!isInput && isEditor(tag, attribute))) {
          for (const input of inputs) this.#edited.add(input);
          for (const input of childInputs) this.#perhapsEdited.add(input);
        } else if (use && isInput) {
          for (const input of childInputs) this.#perhapsEdited.add(input);
          for (const inner of use.controls.flatMap((each) => each.inputs?.get(folded(attribute.name)) ?? []))
            this.#passedFrom.set(inner, [...(this.#passedFrom.get(inner) ?? []), ...inputs]);
        }
      }
    }
    for (const edited of [this.#edited, this.#perhapsEdited])
      for (const input of edited) for (const outer of this.#passedFrom.get(input) ?? []) edited.add(outer);
  }

  /** Whether an edit may go out through the binding of an input. */
  mayReach({ controls }: ControlTag, { name }: Attribute): boolean {
    const inputs = controls.flatMap((control) => control.inputs?.get(folded(name)) ?? []);
    return inputs.some((input) => this.#edited.has(input) || this.#perhapsEdited.has(input));
  }

  /** Whether an edit certainly goes out through the binding of an input. */
  reach({ controls }: ControlTag, { name }: Attribute): boolean {
    const inputs = controls.map((control) => control.inputs?.get(folded(name)));
    return inputs.length > 0 && inputs.every((input) => input && this.#edited.has(input));
  }
}
