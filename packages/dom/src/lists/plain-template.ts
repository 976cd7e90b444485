import { text } from '../display/text.js';
import { choiceTarget } from '../fields/choice-value.js';
import type { TargetDeclaration } from '../kernel/declaration.js';
import { declareTarget } from '../kernel/declare-target.js';
import type { ElementBinding } from '../kernel/element-binding.js';
import type { TargetDefinition } from '../kernel/target.js';
import { copyMark } from './region.js';
import type { Template } from './template.js';

const plainTemplates = /* @__PURE__ */ new WeakMap<TargetDeclaration, Template>();

/** Each item as text, in the element that suits the host. */
export function plainTemplate({ anchor: host, declaration, scope }: ElementBinding): Template {
  const known = plainTemplates.get(declaration);
  if (known) return known;
  const environment = scope.environment;
  const tag = /^(select|datalist|optgroup)$/.test(host.localName)
    ? 'option'
    : /^(ul|ol|menu)$/.test(host.localName)
      ? 'li'
      : 'div';
  const prototype = host.ownerDocument.createElement(tag);
  if (environment.options.observe) prototype.setAttribute(copyMark, '');
  const parts: [string, TargetDefinition][] = [['text', text]];
  if (tag === 'option') parts.push(['value', { create: choiceTarget }]);
  const declarations = parts.map(([name, definition]) => ({
    ...declareTarget(prototype, name, '', environment, 'template'),
    definition,
  }));
  const template = {
    prototype,
    hasOneRoot: true,
    size: 1,
    plans: [{ gap: 0, index: 0, declarations, children: [], names: [] }],
    names: [],
    inner: [],
    wrappers: [],
  };
  plainTemplates.set(declaration, template);
  return template;
}
