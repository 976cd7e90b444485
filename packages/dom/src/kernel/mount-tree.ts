import {
  Binding,
  type DisposeMethod,
  describeValue,
  disposeKey,
  isolated,
  linkError,
  observeViewModel,
  planFor,
  Scope,
  suggest,
} from '@bindloom/binding-core/internal';
import { type Signal, signal } from '@preact/signals-core';
import { isElement, isShadowRoot } from '../page/nodes.js';
import { contextTarget } from './context.js';
import { type MountOptions, PageEnvironment, type PageParts } from './environment.js';
import { bindTree, MountScope, namingScopeAt, releaseTree } from './live-page.js';
import { findScope, forgetEndedScopes, scopeAround, scopeAt, setScope } from './scopes.js';

/** A mounted tree. */
export type View<Context = unknown> = {
  /** The view model; undefined after `dispose`. Assign another, and every binding follows. */
  context: Context;
  /** Ends every binding. The page keeps what it shows. */
  dispose(): void;
} & DisposeMethod;

/** Binds the `bind:` attributes of a tree to a view model. */
export type Mount = <Context = unknown>(
  root: Element | DocumentFragment | null,
  viewModel?: Context,
  options?: MountOptions,
) => View<Context>;

const views = /* @__PURE__ */ new WeakMap<Node, View>();

/** Takes a tree over from the mount that was on it or around it. */
function takeOver(root: ParentNode): void {
  views.get(root)?.dispose();
  const outer = findScope(scopeAround(root), (scope) => scope instanceof MountScope);
  if (outer) releaseTree(root, outer as MountScope, false);
}

/** What a view needs of its mount. */
interface Mounted {
  readonly current: Signal<unknown>;
  observe(viewModel: unknown): unknown;
  dispose(): void;
}

/** A function of its own, so that a disposed view holds on to nothing. */
function createView(mounted: Mounted | undefined): View {
  const dispose = (): void => {
    const ending = mounted;
    mounted = undefined;
    ending?.dispose();
  };
  return {
    get context(): unknown {
      return mounted?.current.value;
    },
    set context(value: unknown) {
      const live = mounted;
      if (live) live.current.value = isolated(() => live.observe(value));
    },
    dispose,
    [disposeKey]: dispose,
  } as unknown as View;
}

function mountTree(root: ParentNode, viewModel: unknown, environment: PageEnvironment): View {
  takeOver(root);
  const scope = new MountScope(environment, undefined, undefined, true);
  // The context goes through a signal and a guard, so that replacing it takes part in a batch.
  const current = signal(observeViewModel(viewModel, root, environment));
  const guard = new Binding(
    { plan: planFor(current) },
    new Scope(environment, undefined, undefined, true),
    root,
  );
  scope.guard = guard;
  guard.attach(contextTarget(scope));

  // A plain fragment is emptied when it is inserted, so its children carry the scope.
  const lasts = isElement(root) || isShadowRoot(root);
  const roots = lasts ? [root] : [root, ...root.children].filter((node) => !namingScopeAt(node));
  const before = roots.map(scopeAt);
  for (const node of roots) setScope(node, scope);
  const stopObserving = environment.options.observe
    ? environment.parts.observe?.start(root, scope)
    : undefined;

  const dispose = (): void => {
    stopObserving?.();
    views.delete(root);
    guard.act(() => {
      guard.end();
      scope.end();
      for (const [index, node] of roots.entries()) {
        // A clean-up may have mounted it again.
        if (scopeAt(node) === scope) setScope(node, before[index]);
        forgetEndedScopes(node);
      }
    });
  };
  const view = createView({
    current,
    observe: (value) => observeViewModel(value, root, environment),
    dispose,
  });
  views.set(root, view);
  bindTree(root, scope, scope);
  return view;
}

const optionNames: readonly (keyof MountOptions)[] = [
  'resources',
  'targets',
  'culture',
  'currency',
  'messages',
  'onDiagnostic',
  'prefix',
  'observe',
  'initial',
  'controls',
];

/** Only near misses, since an app may pass an object that has other uses too. */
function checkOptions(options: MountOptions, root: Node, environment: PageEnvironment): void {
  if (!/^(Source|Target|undefined)$/.test(String(options.initial)))
    environment.report(
      { code: 'syntax', message: "The option `initial` takes 'Source' or 'Target'." },
      root,
      {},
    );
  if (options.observe && !environment.parts.observe) environment.report(linkError('observe'), root, {});
  for (const name of Object.keys(options)) {
    const hint = !optionNames.includes(name as keyof MountOptions) && suggest(name, optionNames);
    if (hint)
      environment.report(
        { code: 'syntax', message: `\`${name}\` is not an option of mount.${hint}` },
        root,
        {},
      );
  }
}

export function mountWith(parts: PageParts): Mount {
  return <Context>(
    root: Element | DocumentFragment | null,
    viewModel?: Context,
    options: MountOptions = {},
  ) => {
    if (root?.nodeType !== 1 && root?.nodeType !== 11) {
      throw new TypeError(
        `mount needs an element, a shadow root or a fragment, but got ${describeValue(root)}.`,
      );
    }
    const environment = new PageEnvironment(parts, options);
    checkOptions(options, root, environment);
    return isolated(() => mountTree(root, viewModel, environment)) as View<Context>;
  };
}
