import type { TargetDeclaration } from '../kernel/declaration.js';
import { declareTarget } from '../kernel/declare-target.js';
import type { ElementBinding } from '../kernel/element-binding.js';

/** The `key` and `template` that go with each items binding, read once however many rows repeat it. */
const declared = /* @__PURE__ */ new WeakMap<
  TargetDeclaration,
  Record<string, TargetDeclaration | undefined>
>();

export function companionOf(
  { declaration, anchor, scope }: ElementBinding,
  name: 'key' | 'template',
): TargetDeclaration | undefined {
  const environment = scope.environment;
  const written = anchor.getAttribute(environment.prefix + name);
  if (written === null) return undefined;
  const known = declared.get(declaration) ?? {};
  declared.set(declaration, known);
  known[name] ??= declareTarget(anchor, name, written, environment, 'template');
  return known[name];
}
