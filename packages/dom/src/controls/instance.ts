import { observable } from '@bindloom/binding-core';
import { type ContentTarget, DEV, devHooks, faultOf } from '@bindloom/binding-core/internal';
import { setTemplateAbsence } from '../editing/absent-template.js';
import { type ControlContext, controlContexts } from '../editing/editor-chain.js';
import type { ElementBinding } from '../kernel/element-binding.js';
import { Copy } from '../lists/copy.js';
import { withinDepth } from '../lists/depth.js';
import { Region } from '../lists/region.js';
import { asTypeOf, Input, InputBinding, ModelInput } from './inputs.js';
import { type HostMarkup, reportUnforwarded, wire, wirings } from './wiring.js';

/** HTML's own attributes that mean true by being there. */
const flags = /^(autofocus|checked|disabled|multiple|open|readonly|required|selected)$/i;

/** A control's own view model. */
export interface Model {
  dispose?(): void;
}

/** One instance of a control: a copy of its template, with a data context and names of its own. */
export class ControlInstance extends Copy implements ControlContext {
  #model: Model | undefined;
  readonly #outer: Record<string, InputBinding | undefined> = Object.create(null);

  constructor(
    readonly markup: HostMarkup,
    readonly binding: ElementBinding,
  ) {
    super(binding.scope.environment, binding.scope, undefined, true);
  }

  override get host(): Element {
    return this.binding.anchor;
  }

  outer(key: unknown, forEditing: boolean): ElementBinding | undefined {
    const binding = this.#outer[key as string];
    return forEditing ? binding?.forEditing() : binding;
  }

  /** Makes the data context, binds the inputs, and shows the template. */
  open(before: ChildNode | undefined): void {
    const { markup, binding, host } = this;
    const model = this.makeModel();
    const context = (model ?? {}) as Record<string, unknown>;
    this.#model = model;
    this.context = context;
    controlContexts.set(context, this);
    const known = wirings.get(markup);
    const wiring = known ?? wire(markup, model, binding);
    for (const name of wiring.names) if (!(name in context)) context[name] = model ? undefined : new Input();
    if (model) observable(model);
    for (const [name, text] of wiring.plain) this.#setPlain(context, name, text);
    for (const [name, declaration] of wiring.bound) {
      const outer = new InputBinding(declaration, binding.scope, host);
      outer.instance = this;
      outer.input = model ? new ModelInput(context, name, host) : (context[name] as Input);
      if (outer.input instanceof Input) outer.input.binding = outer;
      this.#outer[name] = outer;
      outer.open();
    }
    if (!this.disposed) this.stamp(markup.control.parsed.template, before, host);
    if (!known) reportUnforwarded(binding, wiring.names);
  }

  makeModel(): Model | undefined {
    const { model } = this.markup.control.definition;
    if (DEV) devHooks.makingModel?.(this.binding);
    try {
      return model && new model();
    } finally {
      if (DEV) devHooks.makingModel?.(undefined);
    }
  }

  endModel(model: Model): void {
    model.dispose?.();
  }

  #setPlain(context: Record<string, unknown>, name: string, text: string): void {
    try {
      if (this.#model) new ModelInput(context, name, this.host).write(asTypeOf(context[name], text, name));
      else (context[name] as Input).value = flags.test(name) ? asTypeOf(false, text, name) : text;
    } catch (error) {
      this.binding.fault(faultOf(error, 'conversion-failed', `Setting \`${name}\` failed`));
    }
  }

  protected override release(removed: boolean): void {
    // What is inside first, since its unsaved edits go through the inputs.
    super.release(removed);
    for (const outer of Object.values(this.#outer)) outer?.end(removed);
    if (this.#model) this.endModel(this.#model);
  }
}

/** The target behind a control's host. It takes no value: making it shows the control. */
export class ControlTarget implements ContentTarget {
  readonly targetKind = 'content';
  readonly #region: Region | undefined;
  readonly #binding: ElementBinding;
  #instance: ControlInstance | undefined;

  constructor(
    readonly markup: HostMarkup,
    binding: ElementBinding,
  ) {
    const { name, loading } = markup.control;
    this.#binding = binding;
    // Comments mark what the control rendered, so that mounting a saved copy of the page removes it first. In a row,
    // the list's own marks cover it.
    if (!binding.declaration.repeated) this.#region = new Region(binding.anchor, null);
    if (!loading) {
      this.#show(markup, binding);
      return;
    }
    setTemplateAbsence(binding, 'pending');
    loading.then(
      () =>
        binding.act(() => {
          this.#show(markup, binding);
          setTemplateAbsence(binding, undefined);
        }),
      (error) =>
        binding.disposed ||
        binding.act(() => {
          binding.fault(faultOf(error, 'source-threw', `Loading \`${name}\` failed`));
          setTemplateAbsence(binding, 'rejected');
        }),
    );
  }

  #show(markup: HostMarkup, binding: ElementBinding): void {
    withinDepth(binding, [markup], (allowed) => {
      if (!allowed.length || binding.disposed) return;
      try {
        this.#instance = new ControlInstance(markup, binding);
        this.#instance.open(this.#region?.end);
      } catch (error) {
        binding.fault(faultOf(error, 'source-threw', `Making \`${markup.control.name}\` failed`));
      }
    });
  }

  dispose(): void {
    setTemplateAbsence(this.#binding, undefined);
    this.#instance?.end(true);
    this.#region?.abandon();
  }
}
