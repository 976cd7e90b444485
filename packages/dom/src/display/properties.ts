import { folded } from '../page/nodes.js';

/** For each class of element: its properties' names, by folded name. */
const namesByPrototype = /* @__PURE__ */ new WeakMap<object, Map<string, string>>();

function inheritedNames(prototype: object | null): Map<string, string> {
  if (!prototype || prototype === Object.prototype) return new Map([['for', 'htmlFor']]);
  let names = namesByPrototype.get(prototype);
  if (!names) {
    names = new Map(inheritedNames(Object.getPrototypeOf(prototype)));
    for (const name of Object.getOwnPropertyNames(prototype))
      if (name !== 'constructor') names.set(folded(name), name);
    namesByPrototype.set(prototype, names);
  }
  return names;
}

/** The true name of an element's property, given in kebab-case or any case. */
export function propertyName(element: Element, written: string): string | undefined {
  const key = folded(written);
  const name = inheritedNames(Object.getPrototypeOf(element)).get(key);
  return name && name in element ? name : Object.keys(element).find((own) => folded(own) === key);
}

export function propertyNames(element: Element): string[] {
  return [...inheritedNames(Object.getPrototypeOf(element)).values(), ...Object.keys(element)];
}

/** The SVG attributes in mixed case that no property is named after. */
const otherSvgNames =
  'attributeName attributeType baseFrequency calcMode kernelUnitLength keyPoints keySplines keyTimes repeatCount repeatDur stdDeviation';

/** An SVG attribute's true case, which the HTML parser took out of `bind:viewBox`. */
export function svgAttributeName(element: Element, written: string): string {
  const key = folded(written);
  const name = propertyName(element, written);
  // Those that reflect an attribute of their own name hold an SVGAnimated… object.
  const value = name && Reflect.get(element, name);
  if (name && name !== 'className' && typeof value === 'object' && value && 'baseVal' in value) return name;
  return otherSvgNames.split(' ').find((other) => folded(other) === key) ?? written;
}
