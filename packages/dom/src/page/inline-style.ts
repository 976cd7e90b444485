import { builtIn, kebabCase } from './nodes.js';

/** A declaration's value and priority. */
export type Declared = readonly [value: string, priority: string];

export const undeclared: Declared = ['', ''];

/** A property's name as CSS spells it. A custom property keeps its case. */
export function cssName(written: string): string {
  return written.startsWith('--') ? written : kebabCase(written);
}

// While `visibility` overrides `display`, the element's own value waits in a custom property. There it
// survives a copy of the page, such as the one Turbo keeps for the back button.
const nothingWaits = 'no-value';

function waitingRoom(name: string): string {
  return `--bindloom-${name}`;
}

export function styleOf(element: Element): CSSStyleDeclaration {
  return builtIn(element as HTMLElement, 'style');
}

/** The property that holds the element's own value for `name` just now. */
function ownProperty(style: CSSStyleDeclaration, name: string): string {
  const overridden =
    (name === 'display' || name === 'visibility') && style.getPropertyValue(waitingRoom(name));
  return overridden ? waitingRoom(name) : name;
}

export function getStyle(element: Element, name: string): Declared {
  const style = styleOf(element);
  const property = ownProperty(style, name);
  const value = style.getPropertyValue(property);
  return value === nothingWaits ? undeclared : [value, style.getPropertyPriority(property)];
}

export function setStyle(element: Element, name: string, [value, priority]: Declared): void {
  const style = styleOf(element);
  const property = ownProperty(style, name);
  if (value || property !== name) style.setProperty(property, value || nothingWaits, priority);
  else style.removeProperty(name);
}

/** Forces a value over the element's own and over style sheets; without one, lifts that again. */
export function overrideStyle(element: Element, name: 'display' | 'visibility', forced?: string): void {
  const style = styleOf(element);
  const own = getStyle(element, name);
  if (forced) {
    style.setProperty(waitingRoom(name), own[0] || nothingWaits, own[1]);
    style.setProperty(name, forced, 'important');
  } else if (style.getPropertyValue(waitingRoom(name))) {
    style.removeProperty(waitingRoom(name));
    setStyle(element, name, own);
  }
}
