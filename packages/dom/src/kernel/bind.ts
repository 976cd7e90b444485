import type { BindingDescription, LiveBinding } from '@bindloom/binding-core';
import { describeValue, isolated, kindOf, Scope } from '@bindloom/binding-core/internal';
import { isElement } from '../page/nodes.js';
import { ContextScope } from './context.js';
import type { TargetDeclaration } from './declaration.js';
import { declareTarget } from './declare-target.js';
import { bindingsOf, ElementBinding, findBinding } from './element-binding.js';
import type { PageScope } from './environment.js';
import { type BindOptions, PageEnvironment, type PageParts } from './environment.js';
import { forEachElement } from './live-page.js';
import { forgetEndedScopes, scopeAround } from './scopes.js';

/**
 * A binding that `bind` made. It has a scope of its own to carry the call's options, and ends that scope with itself.
 */
class CodeBinding extends ElementBinding {
  protected override release(removed: boolean): void {
    super.release(removed);
    if (!this.scope.first) this.scope.end();
    if (!removed && this.target && kindOf(this.target) === 'structure')
      forgetEndedScopes(
        this.anchor.localName === 'template' ? (this.anchor.parentNode ?? this.anchor) : this.anchor,
      );
  }
}

/** The environment of the enclosing mount, with the call's options over its own. */
function environmentFor(
  all: PageParts,
  around: PageScope | undefined,
  options: BindOptions | undefined,
): PageEnvironment {
  const outer = around?.environment;
  if (outer && !options && outer.parts === all) return outer;
  const merged = { ...outer?.options, ...options };
  if (outer?.options.resources && options?.resources)
    merged.resources = { ...outer.options.resources, ...options.resources };
  const parts = {
    ...all,
    targets: { ...all.targets, ...outer?.targets },
    converters: { ...all.converters, ...outer?.converters },
  };
  return new PageEnvironment(parts, merged);
}

/** Starts a binding. Rows or a branch that an earlier binding of the target left on the page go first. */
function takeOver(binding: ElementBinding): ElementBinding {
  const { anchor, declaration } = binding;
  findBinding(anchor, declaration.key)?.endForReplacement();
  const parent =
    anchor.localName === 'template' ? anchor.parentNode : declaration.definition.usesTemplates && anchor;
  if (parent) for (const reader of binding.scope.environment.readers) reader.beforeChildren?.(parent);
  return binding.open();
}

/**
 * Ends the markup's bindings that take their context from `around` through an element that is about to get a
 * context of its own. Gives the function that starts them again, under the new one.
 */
function suspend(element: Element, around: PageScope): () => void {
  const suspended: [Element, TargetDeclaration[]][] = [];
  const inherits = (scope: PageScope | undefined): boolean =>
    scope === around || (scope instanceof ContextScope && inherits(scope.owner));
  forEachElement(element, (inner) => {
    const bindings = bindingsOf(inner).filter(
      ({ scope, declaration }) => inherits(scope) && declaration.inMarkup,
    );
    suspended.unshift([inner, bindings.map(({ declaration }) => declaration)]);
    for (const binding of bindings) binding.end(true);
    if (bindings.length) ContextScope.on(inner)?.end();
  });
  return () => {
    for (const [inner, declarations] of suspended) {
      for (const declaration of declarations)
        takeOver(new ElementBinding(declaration, scopeAround(inner) as PageScope, inner));
    }
  };
}

export function bindWith(
  parts: PageParts,
  element: Element | null,
  target: string,
  description: BindingDescription | string,
  options?: BindOptions,
): LiveBinding {
  if (!isElement(element)) throw new TypeError(`bind needs an element, but got ${describeValue(element)}.`);
  return isolated(() => {
    const ownContext = target === 'context' ? ContextScope.on(element) : undefined;
    const around = ownContext ? ownContext.owner : scopeAround(element);
    const environment = environmentFor(parts, around, options);
    const declaration = declareTarget(element, target, description, environment, 'code');
    const resume = target === 'context' && around && !ownContext ? suspend(element, around) : undefined;
    const source = around ? undefined : (description as BindingDescription | null)?.source;
    const scope = new Scope(environment, around, undefined, false, source);
    const binding = takeOver(new CodeBinding(declaration, scope, element));
    resume?.();
    return binding as unknown as LiveBinding;
  });
}
