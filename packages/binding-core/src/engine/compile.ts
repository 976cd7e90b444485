import type { ReadonlySignal } from '@preact/signals-core';
import { BindingError, nestingError } from '../base/errors.js';
import { limits } from '../base/limits.js';
import { memoize } from '../base/memoize.js';
import { unwrap } from '../base/tracking.js';
import { isObject } from '../base/values.js';
import { type BindingDescription, NestedBinding } from '../syntax/description.js';
import { parseBinding, parsePath } from '../syntax/markup.js';
import type { PathNode, Reference, ResourceNode } from '../syntax/tree.js';
import { watch } from '../view-model/watch.js';
import { describe, describeNode, isParsed, Lookup } from './describe.js';
import { checkDescription } from './descriptions.js';
import { evaluateChild } from './evaluate.js';
import { checkKey } from './members.js';
import type { Operand, Path, Plan, Stage } from './plan.js';
import { locator } from './plan.js';
import { boundPath, compileSource } from './sources.js';
import { walk } from './walk.js';

/** What a child takes from the composite around it. */
interface Surroundings {
  readonly source?: Operand;
  readonly lenient?: boolean;
  readonly culture?: Operand;
  readonly depth: number;
  /** How many bindings one evaluation of the whole may run, as far as it has been compiled. */
  readonly size: { total: number };
  /** How many of them each reading of the inherited source and culture runs. */
  readonly inherited?: number;
}

const compileText = /* @__PURE__ */ memoize((text) => compilePlan(text, { depth: 0, size: { total: 0 } }));

/** Checks a description, or markup text, and makes its plan. Throws a `BindingError`. */
export function compile(description: BindingDescription | string): Plan {
  return typeof description === 'string'
    ? compileText(description)
    : compilePlan(description, { depth: 0, size: { total: 0 } });
}

/** The plan that reads a signal, and no more. */
export function planFor(source: ReadonlySignal<unknown>): Plan {
  const plan = compileText('');
  return { ...plan, path: { ...(plan.path as Path), origin: () => source } };
}

function compilePlan(given: BindingDescription | string, around: Surroundings): Plan {
  const description = typeof given === 'string' ? describe(parseBinding(given)) : given;
  const {
    mode = 'Default',
    updateSourceTrigger = 'Default',
    initial,
    delay = 0,
  } = typeof given === 'string' || isParsed(given) ? description : checkDescription(description);
  if (around.depth > limits.bindingDepth) throw nestingError();
  const { size, inherited = 0 } = around;
  size.total += 1 + inherited;
  if (size.total > limits.bindingSize) {
    throw new BindingError('limit', `A binding may run ${limits.bindingSize} others at most.`);
  }
  const { bindings, priority, converter, fallbackValue } = description;
  const lenient = around.lenient || fallbackValue !== undefined;
  const inner: Surroundings = { depth: around.depth + 1, lenient, size };
  const option = (value: unknown): Operand | undefined =>
    value === undefined ? value : operand(value, inner);
  const sizeBefore = size.total;
  const hasSource =
    'source' in description ||
    description.elementName !== undefined ||
    description.relativeSource !== undefined;
  const ownSource = hasSource ? compileSource(description, (value) => operand(value, inner)) : undefined;
  const source = ownSource ?? around.source;
  const culture = option(description.converterCulture) ?? around.culture;
  const passedOn = inherited + size.total - sizeBefore;
  const children = bindings ?? priority;
  const pipes = [...(description.pipes ?? [])];
  if (converter !== undefined) pipes.push({ converter, parameter: description.converterParameter });

  return {
    kind: bindings ? 'multi' : priority ? 'priority' : 'binding',
    path: children ? undefined : compileAnyPath(description.path ?? '', source, !!ownSource, inner),
    children: (children ?? []).map((child, index) =>
      compilePlan(child, {
        ...inner,
        source,
        culture,
        inherited: passedOn,
        lenient: lenient || (priority && index < priority.length - 1),
      }),
    ),
    stages: pipes.map((pipe) => compileStage(pipe.converter, option(pipe.parameter), inner)),
    culture,
    format: option(description.stringFormat),
    fallback: option(fallbackValue),
    nullValue: option(description.targetNullValue),
    rules: option(description.validationRules),
    mode,
    trigger: updateSourceTrigger,
    delay,
    initial,
    event: description.updateSourceEventName,
    lenient,
  };
}

function operand(value: unknown, around: Surroundings): Operand {
  if (value instanceof NestedBinding) {
    const plan = compilePlan(value.description, around);
    return (site) => evaluateChild(plan, site, 'any');
  }
  return value instanceof Lookup ? lookUp(value) : () => unwrap(value);
}

function lookUp(value: Lookup): Operand {
  const node = value.node as ResourceNode | (Reference & { kind: 'reference' });
  if (node.kind === 'reference') return locator(node);
  const path: Path = {
    negations: 0,
    origin: (site) => {
      const resource = site.scope.environment.resource(node.name, site);
      return node.members.length ? watch(resource) : resource;
    },
    originName: node.name,
    steps: node.members.map((key) => ({ kind: 'member', key: checkKey(key, node.start), optional: false })),
  };
  return (site) => walk(path, site, false);
}

function compileAnyPath(
  path: unknown,
  source: Operand | undefined,
  ownSource: boolean,
  around: Surroundings,
): Plan['path'] {
  const fromNode = ({ negations, origin, steps, start }: PathNode): Path => {
    if (ownSource && origin !== 0)
      throw new BindingError('syntax', 'This path has its own start, and a source too.', start);
    return {
      negations,
      origin: isObject(origin) ? locator(origin) : origin || (source ?? 0),
      originName: nameOfOrigin(origin, source),
      steps: steps.map(({ kind, key, optional, advice, start: at }) => ({
        kind,
        key: isObject(key) ? operand(describeNode(key), around) : checkKey(key, at),
        optional,
        advice,
      })),
    };
  };
  if (typeof path === 'string') return fromNode(parsePath(path));
  if (path instanceof Lookup && 'steps' in path.node) return fromNode(path.node);
  return boundPath(operand(path, around), fromNode);
}

function nameOfOrigin(origin: PathNode['origin'], source: Operand | undefined): string {
  if (isObject(origin)) return origin.to === 'name' ? `#${origin.name}` : `$${origin.to.toLowerCase()}`;
  if (origin === Infinity) return '$root';
  return origin ? Array(origin).fill('$parent').join('.') : source ? '(source)' : '(context)';
}

function compileStage(given: unknown, parameter: Operand | undefined, around: Surroundings): Stage {
  const name =
    typeof given === 'string'
      ? given
      : ((given instanceof Lookup ? given.node : given) as { name?: string } | null)?.name;
  return { name: name || 'converter', converter: operand(given, around), parameter };
}
