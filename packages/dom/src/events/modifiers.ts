import { BindingError } from '@bindloom/binding-core';
import { suggest } from '@bindloom/binding-core/internal';
import { camelCase, folded } from '../page/nodes.js';
import type { Filter } from './filter.js';

const systemKeys = ['ctrl', 'shift', 'alt', 'meta'];
const flags = ['prevent', 'stop', 'once', 'self', 'camel'];
const places = ['outside', 'window', 'document'];
const keyNames =
  'enter escape esc space tab backspace delete insert home end pageup pagedown up down left right';

/** Every word that may follow an event's name, but for single letters and function keys. */
export function modifierNames(): string[] {
  return [...flags, ...places, ...systemKeys, ...keyNames.split(' ')];
}

/** A key's name as a modifier spells it. */
function keyName(key: string): string {
  return key === ' '
    ? 'space'
    : key.length === 1
      ? key.toLowerCase()
      : folded(key)
          .replace(/^arrow/, '')
          .replace(/^esc$/, 'escape');
}

/** Reads `keydown.ctrl.enter`. Throws if a word is no modifier. */
export function readModifiers(argument: string): Filter {
  const [written = '', ...words] = argument.split('.');
  const type = words.includes('camel') ? camelCase(written) : written;
  const known = [...flags, ...places, ...systemKeys];
  const keys = words.filter((word) => !known.includes(word)).map(keyName);
  const names = keyNames.split(' ');
  const strange = keys.find((key) => !names.includes(key) && !/^(.|f\d\d?)$/u.test(key));
  if (strange !== undefined) {
    const hint = suggest(strange, [...known, ...names]);
    throw new BindingError('unknown-target', `\`${strange}\` is not a modifier or a key.${hint}`);
  }
  if (keys.length && /^(mouse|pointer|touch|(dbl|aux)?click$|input$|change$|submit$)/.test(type))
    throw new BindingError('unknown-target', `\`${type}\` has no key. For \`${keys[0]}\`, use \`keydown\`.`);
  const modifiers = new Set(words);
  return {
    type,
    modifiers,
    hasKeys: keys.length > 0,
    isElsewhere: words.some((word) => places.includes(word)),
    passes: (event) => passes(modifiers, keys, event),
  };
}

function passes(modifiers: ReadonlySet<string>, keys: readonly string[], event: Event): boolean {
  const { key, isComposing } = event as KeyboardEvent;
  if (modifiers.has('self') && event.target !== event.currentTarget) return false;
  // The Enter that confirms IME text is not meant for the page.
  if (keys.length && (isComposing || !key || !keys.includes(keyName(key)))) return false;
  return systemKeys.every((name) => !modifiers.has(name) || Reflect.get(event, `${name}Key`));
}
