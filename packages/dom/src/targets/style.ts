import { BindingError, type Target } from '@bindloom/binding-core';
import { describeValue, isObject, suggest, unwrap } from '@bindloom/binding-core/internal';
import { cssName, type Declared, getStyle, setStyle, undeclared } from '../page/inline-style.js';
import { kebabCase } from '../page/nodes.js';
import type { TargetDefinition } from '../target.js';

function supports(name: string, value: string): boolean {
  return globalThis.CSS?.supports?.(name, value) ?? true;
}

/** Browsers drop a bad value without a word, and keep the old one. Here it is refused. */
function declared(name: string, value: unknown, unit = ''): Declared {
  const given = value == null || value === false ? '' : String(value).trim();
  if (!given) return undeclared;
  const important = /!\s?important$/i.exec(given);
  const bare = important ? given.slice(0, important.index).trim() : given;
  const text = Number.isFinite(Number(bare)) ? bare + unit : bare;
  if (supports(name, text)) return [text, important ? 'important' : ''];
  const mend = supports(name, `${text}px`) ? ` Add a unit, as in \`style.${name}.px\`.` : '';
  throw new BindingError(
    'conversion-failed',
    `${describeValue(text)} is not a value for \`${name}\`.${mend}`,
  );
}

function oneDeclaration(element: Element, argument: string): Target<Declared> {
  const [written = '', unit] = argument.split('.');
  const name = cssName(written);
  if (!supports(name, 'inherit')) {
    const known: string[] = [];
    for (const key in (element as HTMLElement).style) known.push(kebabCase(key));
    const mend = suggest(name, known);
    throw new BindingError('unknown-target', `\`${name}\` is not a CSS property.${mend}`);
  }
  const original = getStyle(element, name);
  return {
    prepare: (value) => declared(name, value, unit === 'percent' ? '%' : unit),
    write: (value) => setStyle(element, name, value),
    reset: () => setStyle(element, name, original),
  };
}

type Declarations = Map<string, Declared>;

function manyDeclarations(element: Element): Target<Declarations> {
  /** What the page had for each property that the value sets. */
  const before: Declarations = new Map();
  const write = (declarations: Declarations): void => {
    for (const [name, original] of before) {
      if (declarations.has(name)) continue;
      setStyle(element, name, original);
      before.delete(name);
    }
    for (const [name, value] of declarations) {
      if (!before.has(name)) before.set(name, getStyle(element, name));
      setStyle(element, name, value);
    }
  };
  const prepare = (value: unknown): Declarations => {
    if (isObject(value)) {
      const entries = value instanceof Map ? [...value] : Object.entries(value);
      return new Map(entries.map(([name, text]) => [cssName(name), declared(cssName(name), unwrap(text))]));
    }
    const scratch = element.ownerDocument.createElement('i');
    scratch.style.cssText = String(value ?? '');
    return new Map(Array.from(scratch.style, (name) => [name, getStyle(scratch, name)]));
  };
  return { prepare, write, reset: () => write(new Map()) };
}

/** `bind:style.NAME[.UNIT]`: one declaration. `bind:style`: an object of them, or CSS text. */
export const style: TargetDefinition = {
  argument: 'optional',
  create: (element, { argument }) =>
    argument ? oneDeclaration(element, argument) : manyDeclarations(element),
};
