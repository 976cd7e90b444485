import { AttributeTarget } from '../display/attr.js';
import { refuseScript } from '../display/safety.js';
import type { TargetDeclaration } from '../kernel/declaration.js';
import { boundBefore } from '../page/element-state.js';
import { builtIn, classOf, folded } from '../page/nodes.js';

/**
 * An observing mount notes in this attribute what the server sent for each bound element. A saved copy of
 * the page keeps it, and so can be told from the server's work. A morph removes it, and so gives itself away.
 * It is no `data-` attribute, because sanitizers let those through.
 */
export const originalMark = 'bindloom-original';

/** The attributes that bindings overwrite, null if absent; under the empty name, the text. */
type Original = Record<string, string | null>;

const marked = /* @__PURE__ */ new WeakSet<Element>();

/** The attribute that a target may write, if there is one. */
function attributeOf({ key, name, argument }: TargetDeclaration): string | undefined {
  if (key.startsWith('attr.')) return argument;
  if (key.startsWith('style')) return 'style';
  // One class is off when it has no value, and a handler writes nothing.
  if (argument) return undefined;
  // These are no attributes.
  if (/^(context|items|if|command|enabled|visibility)$/.test(key)) return undefined;
  if (key === 'classname') return 'class';
  return /^(aria|data)-/.test(name) ? name : folded(name);
}

function restore(element: Element, original: Original): void {
  for (const [name, text] of Object.entries(original)) {
    if (!name) {
      refuseScript(element);
      if (element.textContent !== text) element.textContent = text;
    } else if (classOf(element).getAttribute.call(element, name) !== text) {
      // As a binding would write it, so that what is refused there is refused here.
      const target = new AttributeTarget(element, name);
      target.write(target.prepare(text));
    }
  }
}

/** Takes back what earlier bindings showed on an element, and notes what the coming ones will cover. */
export function keepOriginal(element: Element, declarations: readonly TargetDeclaration[]): void {
  const { getAttribute, setAttribute } = classOf(element);
  const saved = getAttribute.call(element, originalMark);
  if (saved) {
    try {
      restore(element, JSON.parse(saved));
    } catch {
      // What cannot be put back stays as it is, and the bindings write over it.
    }
  }
  if (!saved && !declarations.length && builtIn(element, 'localName') !== 'template') return;
  const original: Original = {};
  for (const declaration of declarations) {
    // With `OneWayToSource` the element holds the value, and restoring its attribute would overwrite the source.
    if (declaration.plan.mode === 'OneWayToSource') continue;
    const { ownsContent, order = 0 } = declaration.definition;
    const name = ownsContent ? undefined : attributeOf(declaration);
    if (ownsContent) original[''] = element.textContent;
    if (name) original[name] = getAttribute.call(element, name);
    // The targets that can be edited are among those that come late.
    if (order > 0) original['aria-invalid'] = getAttribute.call(element, 'aria-invalid');
  }
  if (saved || marked.has(element)) boundBefore.add(element);
  marked.add(element);
  setAttribute.call(element, originalMark, JSON.stringify(original));
}
