import { formOf, isSubmitButton } from '../editing/form-owner.js';
import { isDisabledField } from '../editing/validity.js';
import { classOf, isCustom, isElement, listen, sharedListeners } from '../page/nodes.js';

/** A kit's button that is written `type="submit"` but has no such property, as Vaadin's, would do nothing. */
function clicked(event: Event): void {
  const button = event.target as Element;
  const found = event
    .composedPath()
    .find(
      (node) =>
        isElement(node as Node) &&
        isCustom(node as Element) &&
        !('type' in node) &&
        isSubmitButton(node as Element),
    ) as Element | undefined;
  const form =
    found && found.getRootNode() === button.getRootNode() && !isDisabledField(found) && formOf(found);
  if (!form) return;
  // It may submit by itself after all, from its attribute.
  let wasTried = false;
  const stop = listen(
    form,
    'submit invalid',
    () => {
      wasTried = true;
    },
    true,
  );
  setTimeout(() => {
    stop();
    if (wasTried || event.defaultPrevented) return;
    const native = Object.assign(form.ownerDocument.createElement('button'), {
      hidden: true,
      formNoValidate: found.hasAttribute('formnovalidate'),
    });
    classOf(form).append.call(form, native);
    submitters.set(native, found);
    native.click();
    native.remove();
  });
}

/** For each native button that was made to submit a form, the kit's button that it stands for. */
export const submitters = /* @__PURE__ */ new WeakMap<Element, Element>();

/** Makes such buttons work in a tree, until the returned function is called. */
export const listenForKitSubmits = /* @__PURE__ */ sharedListeners((root) =>
  listen(root, 'click', clicked, true),
);
