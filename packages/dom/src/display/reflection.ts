// How the browser's own properties and attributes stand to each other.
import { builtIn, isCustom } from '../page/nodes.js';

const otherNames: Record<string, string> = {
  acceptCharset: 'accept-charset',
  ch: 'char',
  chOff: 'charoff',
  classList: 'class',
  className: 'class',
  encoding: 'enctype',
  htmlFor: 'for',
  httpEquiv: 'http-equiv',
  relList: 'rel',
};

/** The attribute behind a built-in property, if it has one. */
export function attributeOf(property: string): string {
  return (
    otherNames[property] ??
    property
      .replace(/^default|Elements?$/, '')
      .replace(/^aria/, 'aria-')
      .toLowerCase()
  );
}

/** What a built-in property is on a new element of the same kind. */
export function defaultOf(element: Element, property: string): unknown {
  // Making a custom element would run the app's code.
  const tag = isCustom(element) ? 'span' : element.localName;
  return Reflect.get(builtIn(element, 'ownerDocument').createElementNS(element.namespaceURI, tag), property);
}

/** The words for true and false, on attributes for which mere presence does not mean true. */
export function booleanWords(element: Element, name: string): readonly [string, string] | undefined {
  if (name === 'translate') return ['yes', 'no'];
  if (/^auto(complete|correct|capitalize)$/.test(name)) return ['on', 'off'];
  // MathML spells out all of its own booleans.
  return (element.namespaceURI?.endsWith('MathML') && !/^(autofocus|hidden|data-.*)$/.test(name)) ||
    /^(aria-.*|draggable|spellcheck|contenteditable|writingsuggestions|focusable|preservealpha|externalresourcesrequired)$/.test(
      name,
    )
    ? ['true', 'false']
    : undefined;
}

/** A boolean as an attribute's text; null for no attribute. */
export function booleanText(element: Element, name: string, on: boolean): string | null {
  return booleanWords(element, name)?.[on ? 0 : 1] ?? (on ? '' : null);
}
