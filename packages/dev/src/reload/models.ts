// The state of controls: their models, and inputs that they have changed themselves.
import { ObjectProperty } from '@bindloom/binding-core/internal';
import { type Model, Use, wirings } from '@bindloom/dom/internal';
import { identityOfUse, Waiting } from './members.js';

interface State {
  readonly use: Use;
  readonly context: object;
  readonly inputs: readonly (readonly [name: string, value: unknown])[];
}

function stateOf(use: Use): State {
  const context = use.context as object;
  const hasModel = !!use.usage.control.definition.model;
  // Without a model, a bound input has no state of its own.
  const names = (wirings.get(use.usage)?.names ?? []).filter((name) => hasModel || !use.outer(name, false));
  return { use, context, inputs: names.map((name) => [name, new ObjectProperty(context, name).read()]) };
}

/** Runs `replace`. A use that it makes in the place of one that it ends takes over the state of that. */
export function keepingModels(uses: readonly Use[], replace: () => void): void {
  const waiting = new Waiting<State>();
  for (const use of uses) waiting.add(identityOfUse(use), stateOf(use));
  const heirs = new Map<Use, State>();
  const unclaimed = new Map<Model, Use>();
  const { makeModel, endModel } = Use.prototype;
  Use.prototype.endModel = function (model) {
    unclaimed.set(model, this);
  };
  Use.prototype.makeModel = function () {
    const state = waiting.take(identityOfUse(this), ({ use }) => use.disposed);
    if (state) heirs.set(this, state);
    return state && unclaimed.delete(state.context) ? state.context : makeModel.call(this);
  };
  try {
    replace();
  } finally {
    Object.assign(Use.prototype, { makeModel, endModel });
    for (const [model, use] of unclaimed) use.binding.act(() => use.endModel(model), 'handler-threw');
  }
  // The host has given its inputs again, over what the control had made of them.
  for (const [use, { inputs }] of heirs) {
    const context = use.context as object | undefined;
    use.binding.act(() => {
      for (const [name, value] of inputs)
        if (context && name in context) new ObjectProperty(context, name).write(value);
    });
  }
}
