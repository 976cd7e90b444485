import { BindingError, type Target } from '@bindloom/binding-core';
import { memoize, suggest } from '@bindloom/binding-core/internal';
import { run, toHandler } from '../commands/run.js';
import type { ElementBinding } from '../element-binding.js';
import { type Listening, listenLater } from '../late-listeners.js';
import { folded, listen } from '../page/nodes.js';
import type { TargetDefinition } from '../target.js';

const systemKeys = ['ctrl', 'shift', 'alt', 'meta'];
const flags = ['prevent', 'stop', 'once', 'self'];
const keyNames =
  'enter escape esc space tab backspace delete insert home end pageup pagedown up down left right';

/** Events that come in a stream while someone types, points or watches. Saving on each would defeat `Delay`. */
const streaming =
  /^((before)?input|key|composition|select|scroll|wheel|timeupdate|progress|animation|transition|(mouse|pointer|touch|drag)(move|over|out|enter|leave))/;

interface Filter {
  readonly type: string;
  readonly modifiers: ReadonlySet<string>;
  readonly keys: readonly string[];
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

const readFilter = /* @__PURE__ */ memoize((argument): Filter => {
  const [type = '', ...words] = argument.split('.');
  const known = [...flags, ...systemKeys];
  const keys = words.filter((word) => !known.includes(word)).map(keyName);
  const names = keyNames.split(' ');
  const strange = keys.find((key) => !names.includes(key) && !/^(.|f\d\d?)$/u.test(key));
  if (strange !== undefined) {
    const mend = suggest(strange, [...known, ...names]);
    throw new BindingError('unknown-target', `\`${strange}\` is not a modifier or a key.${mend}`);
  }
  if (keys.length && /^(mouse|pointer|touch|(dbl|aux)?click$|input$|change$|submit$)/.test(type))
    throw new BindingError('unknown-target', `\`${type}\` has no key. For \`${keys[0]}\`, use \`keydown\`.`);
  return { type, modifiers: new Set(words), keys };
});

function handle(binding: ElementBinding, { modifiers, keys, type }: Filter, event: Event): void {
  const { key, isComposing } = event as KeyboardEvent;
  if (modifiers.has('self') && event.target !== event.currentTarget) return;
  // The Enter that confirms IME text is not meant for the page.
  if (keys.length && (isComposing || !key || !keys.includes(keyName(key)))) return;
  if (systemKeys.some((name) => modifiers.has(name) && !Reflect.get(event, `${name}Key`))) return;
  if (modifiers.has('prevent')) event.preventDefault();
  if (modifiers.has('stop')) event.stopPropagation();
  if (modifiers.has('once')) binding.target.dispose?.(binding);
  run(binding, event, keys.length > 0 || !streaming.test(type));
}

function eventTarget(filter: Filter): Target<null, ElementBinding> & Listening {
  const { type } = filter;
  const eventTypes = [type];
  const canWait = !streaming.test(type) || type.startsWith('key');
  /** For each binding that has started to listen: the way to stop. */
  const stops = new WeakMap<ElementBinding, () => void>();
  const listenNow = (binding: ElementBinding): void => {
    if (!stops.has(binding))
      stops.set(
        binding,
        listen(binding.anchor, type, (event) => handle(binding, filter, event)),
      );
  };
  return {
    shared: true,
    // The handler is read when the event comes.
    onDemand: true,
    eventTypes,
    listenNow,
    start(binding) {
      if (!canWait || !listenLater(binding, eventTypes)) listenNow(binding);
    },
    prepare(value) {
      toHandler(value);
      return null;
    },
    write() {},
    reset() {},
    dispose: (binding) => stops.get(binding)?.(),
  };
}

/** `bind:on.EVENT[.modifier…]`: runs a function or a command for an event. */
export const on: TargetDefinition = {
  argument: 'required',
  // After `value` and `checked`, so that a handler for `input` or `change` finds the source written.
  order: 3,
  create: (_element, { argument }) => eventTarget(readFilter(argument)),
};
