import type { EditableTarget } from '@bindloom/binding-core/internal';
import { refuseScript } from '../display/safety.js';
import { caretAfter, hasFocus } from '../editing/caret.js';
import { isElement } from '../page/nodes.js';
import type { ValueKind } from './field-target.js';
import { FieldTarget } from './field-target.js';

/** Appends a node's text, with line breaks. Not `innerText`, which applies `text-transform` and folds spaces. */
function appendText(start: string, parent: Node): string {
  let text = start;
  const endLine = (): void => {
    if (text && !text.endsWith('\n')) text += '\n';
  };
  for (const node of parent.childNodes) {
    if (node.nodeType === 3) text += node.nodeValue;
    if (!isElement(node)) continue;
    const isLine = /^(div|p|li|h\d)$/.test(node.localName);
    if (isLine) endLine();
    text = node.localName === 'br' ? `${text}\n` : appendText(text, node);
    if (isLine) endLine();
  }
  return text;
}

/** The text of an editable element. Browsers keep one more line break at the end, to hold the caret. */
function textOf(element: Element): string {
  const text = appendText('', element).replace(/\n$/, '');
  if (!text.includes('\u00a0')) return text;
  // Where spaces collapse, one that would is typed as a no-break space.
  return keepsSpaces(element) ? text : text.replaceAll('\u00a0', ' ');
}

function keepsSpaces(element: Element): boolean {
  return /^(pre|pre-wrap|break-spaces)$/.test(getComputedStyle(element).whiteSpace);
}

/** White space that collapses is not shown, and the browser takes it out at the first key. */
function keepWhiteSpace(element: HTMLElement): void {
  if (keepsSpaces(element)) return;
  element.style.whiteSpace = getComputedStyle(element).whiteSpace === 'nowrap' ? 'pre' : 'pre-wrap';
}

/** How much text lies before the caret, if it is in the element. */
function caretIn(element: Element): number | undefined {
  const selection = hasFocus(element) ? element.ownerDocument.getSelection() : null;
  if (!selection?.focusNode || !element.contains(selection.focusNode)) return undefined;
  const range = element.ownerDocument.createRange();
  range.setStart(element, 0);
  range.setEnd(selection.focusNode, selection.focusOffset);
  const isInText = selection.focusNode.nodeType === 3 && selection.focusNode.parentNode === element;
  const text = appendText('', range.cloneContents());
  // A line that the range only cuts into has not ended yet.
  return (isInText ? text : text.replace(/\n$/, '')).length;
}

/** `value` on a `contenteditable` element: plain text both ways. */
class EditableText extends FieldTarget<HTMLElement, string | null> implements EditableTarget<string | null> {
  readonly type = 'string';
  readonly localized = true;
  readonly canUndo = true;
  readonly #original = textOf(this.element);

  snapshot(): string {
    return this.read();
  }

  protected show(value: string | null): void {
    const { element } = this;
    const [before, text] = [this.read(), value ?? ''];
    // While a person types, the browser keeps what is typed in its own way.
    if (before === text && hasFocus(element)) return;
    if (/[\n\t]|^ | $| {2}/.test(text)) keepWhiteSpace(element);
    else if (before === text) return;
    const caret = caretIn(element);
    element.textContent = text.endsWith('\n') ? `${text}\n` : text;
    if (caret === undefined || !element.firstChild) return;
    const at = Math.min(caretAfter(caret, before, text), text.length);
    element.ownerDocument.getSelection()?.collapse(element.firstChild, at);
  }

  reset(): void {
    this.write(this.#original);
  }

  read(): string {
    return textOf(this.element);
  }
}

export const editableText: ValueKind = {
  create({ anchor }) {
    refuseScript(anchor);
    return new EditableText(anchor as HTMLElement);
  },
  read: textOf,
};
