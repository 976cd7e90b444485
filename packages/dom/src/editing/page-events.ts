// What a field must hear of that happens neither on it nor, perhaps, on a form that it knows of.
import { editors, isolated, pollControls } from '@bindloom/binding-core/internal';
import { type ElementBinding } from '../kernel/element-binding.js';
import { all, isElement, listen, sharedListeners } from '../page/nodes.js';
import { formOf, isSubmitButton } from './owner.js';

/** After Back or a reload, a browser puts old values into controls. They may be another record's. */
function showSources(event: Event): void {
  const window = event.currentTarget as Window;
  const [visit] = window.performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  if (!(event as PageTransitionEvent).persisted && visit?.type === 'navigate') return;
  const show = (): void => {
    for (const editor of editors) {
      const binding = editor.binding as ElementBinding;
      if (binding.anchor.ownerDocument === window.document && !editor.pending) editor.showAgain();
    }
  };
  isolated(show);
  // Some browsers restore controls only after this event.
  window.setTimeout(() => isolated(show));
}

const hearWindow = /* @__PURE__ */ sharedListeners((window) =>
  all(
    listen(window, 'pageshow', showSources),
    listen(window, 'pagehide', () => isolated(pollControls)),
  ),
);

/** What the forms of a tree are told. */
export interface FormHearer {
  /** A form is about to be submitted or reset, so each field must be with its present owner. */
  rejoin(): void;
  /** A control outside its form was edited. */
  edited(form: HTMLFormElement, event: Event): void;
}

/** Gives the function that listens in the tree of an element, for as long as any field there needs it. */
export function hearing(forms: FormHearer): (element: Element) => () => void {
  const handle = (event: Event): void => {
    const target = event.target as Element;
    const { type } = event;
    if (!isElement(target)) return;
    if (type === 'input' || type === 'change') {
      const form = target.hasAttribute('form') && formOf(target);
      if (form && !form.contains(target)) forms.edited(form, event);
    } else if (type === 'click' || type === 'keydown') {
      // The browser checks a form before `submit`, and must not find the error of a value that has gone.
      const button = type === 'click' && target.closest('button,input');
      if (button ? isSubmitButton(button as HTMLButtonElement) : (event as KeyboardEvent).key === 'Enter')
        isolated(pollControls);
    } else {
      isolated(forms.rejoin);
    }
  };
  const hearTree = sharedListeners((root) =>
    listen(root, 'input change click keydown submit reset', handle, true),
  );
  return (element) => {
    const { ownerDocument } = element;
    const window = ownerDocument.defaultView;
    return all(
      hearTree(element.isConnected ? element.getRootNode() : ownerDocument),
      window ? hearWindow(window) : undefined,
    );
  };
}
