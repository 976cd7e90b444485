// The state of controls: their models, and inputs that they have changed themselves.
import { ObjectProperty } from '@bindloom/binding-core/internal';
import { ControlInstance, type Model, wirings } from '@bindloom/dom/internal';
import { identityOfInstance, Waiting } from './members.js';

interface State {
  readonly use: ControlInstance;
  readonly context: object;
  readonly inputs: readonly (readonly [name: string, value: unknown])[];
}

function stateOf(use: ControlInstance): State {
  const context = use.context as object;
  const hasModel = !!use.markup.control.definition.model;
  // Without a model, a bound input has no state of its own.
  const names = (wirings.get(use.markup)?.names ?? []).filter((name) => hasModel || !use.outer(name, false));
  return { use, context, inputs: names.map((name) => [name, new ObjectProperty(context, name).read()]) };
}

/** Runs `replace`. A use that it makes in the place of one that it ends takes over the state of that. */
export function keepingModels(uses: readonly ControlInstance[], replace: () => void): void {
  const waiting = new Waiting<State>();
  for (const use of uses) waiting.add(identityOfInstance(use), stateOf(use));
  const heirs = new Map<ControlInstance, State>();
  const unclaimed = new Map<Model, ControlInstance>();
  const { makeModel, endModel } = ControlInstance.prototype;
  ControlInstance.prototype.endModel = function (model) {
    unclaimed.set(model, this);
  };
  ControlInstance.prototype.makeModel = function () {
    const state = waiting.take(identityOfInstance(this), ({ use }) => use.disposed);
    if (state) heirs.set(this, state);
    return state && unclaimed.delete(state.context) ? state.context : makeModel.call(this);
  };
  try {
    replace();
  } finally {
    Object.assign(ControlInstance.prototype, { makeModel, endModel });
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
