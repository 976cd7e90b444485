import { roots, Scope } from '@bindloom/binding-core/internal';
import { ControlInstance, type ElementBinding } from '@bindloom/dom/internal';

/** Every binding and scope at work, each before those that it made. */
export function allMembers(): object[] {
  const members: object[] = [];
  const visit = (scope: Scope): void => {
    members.push(scope);
    for (let member = scope.first; member; member = member.next) {
      if (member instanceof Scope) visit(member);
      else members.push(member);
    }
  };
  for (const root of roots) if (root instanceof Scope) visit(root);
  return members;
}

/** What tells a binding or a use from others, and is the same for its successor in a view that was drawn again. */
export interface Identity {
  /** The data that it shows. */
  readonly data: unknown;
  readonly markup: string;
}

function identityIn(scope: Scope, markup: string): Identity {
  const { frame } = scope;
  // A use without a model gets a new context each time.
  if (!(frame instanceof ControlInstance) || frame.markup.control.definition.model)
    return { data: frame.context, markup };
  const around = identityOfInstance(frame);
  return { data: around.data, markup: `${around.markup} > ${markup}` };
}

export function identityOfBinding({ scope, declaration }: ElementBinding): Identity {
  return identityIn(scope, `${declaration.key}=${declaration.text}`);
}

export function identityOfInstance({ binding, markup }: ControlInstance): Identity {
  const { control, attributes, bound } = markup;
  const { inputs, name } = control;
  const telling = attributes.filter(
    ([key]) => !/^(class|style|title|data-.*|aria-.*)$/.test(key) || inputs?.includes(key),
  );
  return identityIn(binding.scope, JSON.stringify([name, telling, bound.map(({ text }) => text)]));
}

/** Things that wait for their successors. Those with one identity are taken in the order they came. */
export class Waiting<Thing> {
  readonly #byData = new Map<unknown, Map<string, Thing[]>>();

  add({ data, markup }: Identity, thing: Thing): void {
    const byMarkup = this.#byData.get(data) ?? new Map<string, Thing[]>();
    this.#byData.set(data, byMarkup);
    if (!byMarkup.get(markup)?.push(thing)) byMarkup.set(markup, [thing]);
  }

  take({ data, markup }: Identity, isFree: (thing: Thing) => boolean): Thing | undefined {
    const things = this.#byData.get(data)?.get(markup) ?? [];
    const index = things.findIndex(isFree);
    return index < 0 ? undefined : things.splice(index, 1)[0];
  }
}
