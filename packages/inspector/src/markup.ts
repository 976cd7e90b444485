// The inspector's markup and styles are made without parsing HTML and without `<style>`, which a page's content
// security policy may forbid.

type Attributes = Readonly<Record<string, string | (() => void)>>;
type Child = Node | string;

/** Makes an element. A function among the attributes listens for the event of its name. */
export function element(tag: string, attributes: Attributes = {}, ...children: Child[]): HTMLElement {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'string') made.setAttribute(name, value);
    else made.addEventListener(name, value);
  }
  (made instanceof HTMLTemplateElement ? made.content : made).append(...children);
  return made;
}

export function template(attributes: Attributes, ...children: Child[]): HTMLElement {
  return element('template', attributes, ...children);
}

const svg = 'http://www.w3.org/2000/svg';

/** A line drawing on a grid of 16 by 16. */
export function icon(outline: string): Element {
  const picture = document.createElementNS(svg, 'svg');
  const path = document.createElementNS(svg, 'path');
  picture.setAttribute('viewBox', '0 0 16 16');
  picture.setAttribute('aria-hidden', 'true');
  path.setAttribute('d', outline);
  picture.append(path);
  return picture;
}

export function sheetOf(styles: string): CSSStyleSheet {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(styles);
  return sheet;
}
