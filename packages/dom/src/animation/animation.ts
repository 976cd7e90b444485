import type { Target } from '@bindloom/binding-core';
import { isolated } from '@bindloom/binding-core/internal';
import type { Definition } from '../kernel/declaration.js';
import type { MarkupReader } from '../kernel/environment.js';
import type { TargetDefinition, TargetSite } from '../kernel/target.js';
import { focusedIn, keepFocus } from '../lists/focus.js';
import { hasLeavingChildren, leaving, type Motion, motions } from '../lists/motion.js';
import { elementChanged } from '../page/element-state.js';
import { classOf, isSvg, withDescendants } from '../page/nodes.js';
import { play, stopPlaying } from './play.js';

/** Hides a copy from forms, labels and ids, which the next copy may need. `disabled` would change its look. */
function withdraw(root: Element): void {
  for (const element of withDescendants(root)) {
    if ('validity' in element || element.hasAttribute('name')) element.setAttribute('form', 'bindloom-none');
    // A drawing refers to its own gradients and clips by id.
    if (!isSvg(element))
      for (const name of ['id', 'for']) classOf(element).removeAttribute.call(element, name);
  }
}

function motionOf(prefix: string): Motion {
  return {
    enter(root) {
      const classes = root.getAttribute(`${prefix}animate.enter`);
      if (classes) play(root, classes);
    },
    leave(root) {
      const classes = root.getAttribute(`${prefix}animate.leave`);
      // An option would still be one of its select's.
      if (!classes || /^opt(ion|group)$/.test(root.localName)) return;
      leaving.add(root);
      hasLeavingChildren.add(root.parentNode as Node);
      root.toggleAttribute('inert', true);
      withdraw(root);
      play(root, classes, () => classOf(root).remove.call(root));
    },
  };
}

/** `visibility`, with each change after the first animated. */
function animated(visibility: Definition, prefix: string): Definition {
  const create: TargetDefinition['create'] = (element, site) => {
    const target = visibility.create?.(element, site) as Target<unknown, TargetSite>;
    let wanted: unknown;
    let madeInert = false;
    const show = (): void => {
      if (madeInert) element.removeAttribute('inert');
      madeInert = false;
      target.write(wanted, site);
    };
    const write = (value: unknown): void => {
      const [isFirst, wasVisible] = [!wanted, wanted === 'Visible'];
      wanted = value;
      if (wasVisible === (value === 'Visible') && madeInert) return;
      const classes =
        !isFirst &&
        wasVisible !== (value === 'Visible') &&
        element.getAttribute(`${prefix}animate.${wasVisible ? 'leave' : 'enter'}`);
      if (classes && wasVisible) {
        const focused = focusedIn(element);
        if (focused && element.contains(focused)) keepFocus(focused, [element], { replacement: () => [] });
        madeInert = !element.hasAttribute('inert');
        element.toggleAttribute('inert', true);
        play(element, classes, () => isolated(() => [show(), elementChanged(element)]));
        return;
      }
      if (!isFirst) stopPlaying(element);
      show();
      if (classes) play(element, classes);
    };
    return { ...target, write, reset: () => write('Collapsed') };
  };
  return { ...visibility, create };
}

/** The part that reads `bind:animate.enter` and `bind:animate.leave`. */
export const animation: MarkupReader = {
  claims: (name) => name.startsWith('animate.'),
  visit(element, declarations, environment, where) {
    const { prefix } = environment;
    const attributes = classOf(element)
      .getAttributeNames.call(element)
      .filter((name) => name.startsWith(`${prefix}animate.`));
    if (!attributes.length) return;
    const content = where === 'template' && element.parentNode?.nodeType === 11 && element.parentNode;
    if (content) motions.set(content, motionOf(prefix));
    const index = declarations.findIndex(({ key }) => key === 'visibility');
    const visibility = declarations[index];
    if (visibility)
      declarations[index] = { ...visibility, definition: animated(visibility.definition, prefix) };
    for (const attribute of attributes) {
      if (/\.(enter|leave)$/.test(attribute) && element.localName !== 'template' && (content || visibility))
        continue;
      const message =
        'Put `animate.enter` or `animate.leave` on a root element of a row or a branch, or beside `visibility`.';
      environment.report({ code: 'unknown-target', message }, element, { attribute });
    }
  },
};
