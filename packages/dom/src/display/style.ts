import { BindingError, type Target } from '@bindloom/binding-core';
import { describeValue, entriesOf, isObject, suggest, unwrap } from '@bindloom/binding-core/internal';
import type { TargetDefinition } from '../kernel/target.js';
import { cssName, type Declared, getStyle, undeclared } from '../page/inline-style.js';
import { builtIn, kebabCase } from '../page/nodes.js';
import { type Declarations, styleLayer } from './style-layers.js';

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
  const hint = supports(name, `${text}px`) ? ` Add a unit, as in \`style.${name}.px\`.` : '';
  throw new BindingError(
    'conversion-failed',
    `${describeValue(text)} is not a value for \`${name}\`.${hint}`,
  );
}

function oneDeclaration(element: Element, argument: string): Target<Declarations> {
  const [written = '', unit] = argument.split('.');
  const name = cssName(written);
  if (!supports(name, 'inherit')) {
    const known: string[] = [];
    for (const key in (element as HTMLElement).style) known.push(kebabCase(key));
    const hint = suggest(name, known);
    throw new BindingError('unknown-target', `\`${name}\` is not a CSS property.${hint}`);
  }
  return {
    ...styleLayer(element),
    prepare: (value) => [[name, declared(name, value, unit === 'percent' ? '%' : unit)]],
  };
}

/** Up to a semicolon that is outside strings, comments and brackets. */
const declarationText = /(?:(["'])(?:\\.|(?!\1)[^\\])*\1|\/\*.*?\*\/|\([^()"']*\)|{[^{}]*}|\\.|[^;])+/gs;

function parse(element: Element, text: string): Declarations {
  const scratch = builtIn(element, 'ownerDocument').createElement('i');
  const { style } = scratch;
  return (text.match(declarationText) ?? []).flatMap((one) => {
    style.cssText = one;
    const longhands = Array.from(style);
    // The longhands of a shorthand with `var()` read as blank, so it stays whole.
    const names = longhands.every((name) => style.getPropertyValue(name))
      ? longhands
      : style.cssText.split(':', 1);
    return names.map((name) => [name, getStyle(scratch, name)] as const);
  });
}

function manyDeclarations(element: Element): Target<Declarations> {
  return {
    ...styleLayer(element),
    prepare(value) {
      if (!isObject(value)) return parse(element, String(value ?? ''));
      return entriesOf(value).map(([name, text]) => [
        cssName(String(name)),
        declared(cssName(String(name)), unwrap(text)),
      ]);
    },
  };
}

/** `bind:style.NAME[.UNIT]`: one declaration. `bind:style`: an object of them, or CSS text. */
export const style: TargetDefinition = {
  argument: 'optional',
  create: (element, { argument }) =>
    argument ? oneDeclaration(element, argument) : manyDeclarations(element),
};
