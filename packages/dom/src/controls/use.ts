import { observable, type Target } from '@bindloom/binding-core';
import { faultOf, suggest } from '@bindloom/binding-core/internal';
import { type Relay, relays } from '../editing/field.js';
import type { TargetDeclaration } from '../kernel/declaration.js';
import { ElementBinding } from '../kernel/element-binding.js';
import { Copy } from '../lists/copy.js';
import { withinDepth } from '../lists/depth.js';
import { Region } from '../lists/region.js';
import { camelCase, folded } from '../page/nodes.js';
import { asTypeOf, Input, ModelInput } from './inputs.js';
import type { Control } from './registry.js';

/** A use as it was written. All copies of a template share one. */
export interface Usage {
  readonly control: Control;
  readonly bound: readonly TargetDeclaration[];
  /** The host's plain attributes. */
  readonly attributes: readonly (readonly [name: string, text: string])[];
  /** The host's children, in a template for each slot. */
  readonly contents: ReadonlyMap<string, Element>;
}

/** How the control's inputs meet a use's attributes. */
interface Wiring {
  readonly names: readonly string[];
  readonly bound: readonly (readonly [name: string, declaration: TargetDeclaration])[];
  readonly plain: readonly (readonly [name: string, text: string])[];
}

const wirings = /* @__PURE__ */ new WeakMap<Usage, Wiring>();

/** Matches attributes with inputs, and reports what matches none. A model's fields are known only once it is made. */
function wire(usage: Usage, model: object | undefined, binding: ElementBinding): Wiring {
  const { control, contents } = usage;
  const names = control.inputs ?? Object.keys(model ?? {});
  const inputFor = (written: string): string | undefined =>
    names.find((name) => folded(name) === folded(written));
  const report = (attribute: string, mend: string): void =>
    control.environment.report(
      { code: 'unknown-target', message: `\`${control.name}\` has no such input.${mend}` },
      binding.anchor,
      { attribute },
    );
  const bound = usage.bound.flatMap((declaration) => {
    const name = inputFor(declaration.name);
    if (!name)
      report(
        declaration.attribute as string,
        suggest(camelCase(declaration.name), names) || ` It has: ${names.join(', ') || 'none'}.`,
      );
    return name ? [[name, declaration] as const] : [];
  });
  const plain = usage.attributes.flatMap(([attribute, text]) => {
    const name = inputFor(attribute);
    const mend =
      !name &&
      !(attribute in binding.anchor) &&
      !/^(class|data-|aria-)/.test(attribute) &&
      suggest(camelCase(attribute), names);
    if (mend) report(attribute, mend);
    return name ? [[name, text] as const] : [];
  });
  const { slots } = control.shape;
  for (const slot of contents.keys()) {
    if (slots.includes(slot)) continue;
    const message = `\`${control.name}\` has no \`<slot${slot && ` name="${slot}"`}>\` for its content.${suggest(slot, slots)}`;
    binding.report({ code: 'unknown-element', message });
  }
  const wiring = { names, bound, plain };
  wirings.set(usage, wiring);
  return wiring;
}

/** One use of a control: a copy of its template, with a data context and names of its own. */
export class Use extends Copy implements Relay {
  #model: { dispose?(): void } | undefined;
  readonly #outer: Record<string, ElementBinding | undefined> = {};

  constructor(
    readonly usage: Usage,
    readonly binding: ElementBinding,
  ) {
    super(binding.scope.environment, binding.scope, undefined, true);
  }

  override get host(): Element {
    return this.binding.anchor;
  }

  outer(key: unknown, forEditing: boolean): ElementBinding | undefined {
    const input =
      !this.#model && forEditing && (this.context as Record<string, unknown> | undefined)?.[key as string];
    return input instanceof Input ? input.forEditing() : this.#outer[key as string];
  }

  /** Makes the data context, binds the inputs, and shows the template. */
  open(before: ChildNode | undefined): void {
    const { usage, binding, host } = this;
    const Model = usage.control.definition.model;
    const model = Model && new Model();
    const context = (model ?? {}) as Record<string, unknown>;
    this.#model = model;
    this.context = context;
    relays.set(context, this);
    const wiring = wirings.get(usage) ?? wire(usage, model, binding);
    for (const name of wiring.names) if (!(name in context)) context[name] = model ? undefined : new Input();
    if (model) observable(model);
    for (const [name, text] of wiring.plain) this.#setPlain(context, name, text);
    for (const [name, declaration] of wiring.bound) {
      const outer = new InputBinding(declaration, binding.scope, host);
      outer.use = this;
      outer.input = model ? new ModelInput(context, name, host) : (context[name] as Input);
      if (outer.input instanceof Input) outer.input.binding = outer;
      this.#outer[name] = outer;
      outer.open();
    }
    if (!this.disposed) this.stamp(usage.control.shape.template, before, host);
  }

  #setPlain(context: Record<string, unknown>, name: string, text: string): void {
    try {
      if (this.#model) new ModelInput(context, name, this.host).write(asTypeOf(context[name], text, name));
      else (context[name] as Input).value = text;
    } catch (error) {
      this.binding.fault(faultOf(error, 'conversion-failed', `Setting \`${name}\` failed`));
    }
  }

  protected override release(removed: boolean): void {
    // What is inside first, since its unsaved edits go through the inputs.
    super.release(removed);
    for (const outer of Object.values(this.#outer)) outer?.end(removed);
    this.#model?.dispose?.();
  }
}

/** The binding of an input. It ends with its use, and not before the edits inside have been saved. */
class InputBinding extends ElementBinding {
  use!: Use;
  input!: Target;

  protected override createTarget(): Target {
    return this.input;
  }

  override end(removed = false): void {
    if (removed) this.use.end(removed);
    super.end(removed);
  }
}

/** The target behind a control's host. It takes no value: making it shows the control. */
export class Host implements Target {
  readonly onDemand = true;
  readonly #region: Region | undefined;
  #use: Use | undefined;

  constructor(usage: Usage, binding: ElementBinding) {
    const { name, loading } = usage.control;
    // A saved copy of the page must tell what a control made. Inside a template's copy, that copy's marks do.
    if (!binding.declaration.repeated) this.#region = new Region(binding.anchor, null);
    if (!loading) this.#show(usage, binding);
    else
      loading.then(
        () => binding.act(() => this.#show(usage, binding)),
        (error) =>
          binding.disposed || binding.fault(faultOf(error, 'source-threw', `Loading \`${name}\` failed`)),
      );
  }

  #show(usage: Usage, binding: ElementBinding): void {
    withinDepth(binding, [usage], (allowed) => {
      if (!allowed.length || binding.disposed) return;
      try {
        this.#use = new Use(usage, binding);
        this.#use.open(this.#region?.end);
      } catch (error) {
        binding.fault(faultOf(error, 'source-threw', `Making \`${usage.control.name}\` failed`));
      }
    });
  }

  write(): void {}

  reset(): void {}

  dispose(): void {
    this.#use?.end(true);
    this.#region?.abandon();
  }
}
