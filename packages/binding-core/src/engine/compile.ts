import { UnsetValue } from '../base/converter.js';
import { type BindingDescription, NestedBinding } from '../syntax/description.js';
import { BindingError } from '../base/errors.js';
import { limits } from '../base/limits.js';
import { memoize } from '../base/memoize.js';
import { checkKey } from './members.js';
import { walk } from './walk.js';
import { suggest } from '../base/suggest.js';
import { parseBinding, parsePath } from '../syntax/markup.js';
import {
  camelCase,
  checkDelay,
  ignoredOption,
  initialValues,
  modes,
  oneOf,
  optionNames,
  relativeModes,
  triggers,
} from '../syntax/options.js';
import type { PathNode, Reference, ResourceNode } from '../syntax/tree.js';
import { isObject } from '../base/values.js';
import { unwrap } from '../base/tracking.js';
import { watch } from '../view-model/watch.js';
import { describe, describeNode, Lookup } from './describe.js';
import { evaluateChild } from './evaluate.js';
import type { Operand, Path, Plan, Stage } from './plan.js';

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

function compilePlan(given: BindingDescription | string, around: Surroundings): Plan {
  const description = typeof given === 'string' ? describe(parseBinding(given)) : given;
  checkKeys(description);
  if (around.depth > limits.bindingDepth) {
    throw new BindingError('limit', `Bindings may nest ${limits.bindingDepth} deep at most.`);
  }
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
  const ownSource = compileSource(description, inner);
  const source = ownSource ?? around.source;
  const culture = option(description.converterCulture) ?? around.culture;
  const passedOn = inherited + size.total - sizeBefore;
  const children = bindings ?? priority;
  if (children && (!Array.isArray(children) || description.path !== undefined || (bindings && priority))) {
    throw new BindingError('syntax', 'Give one of `path`, a `bindings` array or a `priority` array.');
  }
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
    mode: oneOf(modes, description.mode ?? 'Default', 'a mode'),
    trigger: oneOf(triggers, description.updateSourceTrigger ?? 'Default', 'a trigger'),
    delay: checkDelay(description.delay ?? 0),
    initial: description.initial && oneOf(initialValues, description.initial, 'a value for Initial'),
    event: description.updateSourceEventName,
    lenient,
  };
}

function checkKeys(description: BindingDescription): void {
  if (!isObject(description)) throw new BindingError('syntax', 'A binding is markup text or a description.');
  const keys = [...optionNames.map(camelCase), 'bindings', 'priority', 'pipes'];
  for (const key of Object.keys(description)) {
    if (!keys.includes(key) && !ignoredOption.test(key)) {
      throw new BindingError('syntax', `\`${key}\` is not an option.${suggest(key, keys)}`);
    }
  }
}

function operand(value: unknown, around: Surroundings): Operand {
  if (value instanceof NestedBinding) {
    const plan = compilePlan(value.description, around);
    return (site) => evaluateChild(plan, site, 'any');
  }
  if (!(value instanceof Lookup)) return () => unwrap(value);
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

function locator(reference: Reference): Operand {
  return (site) => site.scope.environment.locate(reference, site);
}

/** The start that `source`, `elementName` or `relativeSource` gives. A signal stays shut, to be written. */
function compileSource(description: BindingDescription, around: Surroundings): Operand | undefined {
  const { source, elementName, relativeSource } = description;
  const given = [source, elementName, relativeSource].filter((value) => value !== undefined);
  if (given.length > 1)
    throw new BindingError('syntax', 'Give one of Source, ElementName and RelativeSource.');
  const [value] = given;
  if (value instanceof Lookup && 'members' in value.node && !value.node.members.length) {
    const { name } = value.node;
    return (site) => watch(site.scope.environment.resource(name, site));
  }
  if (value instanceof Lookup || value instanceof NestedBinding) return operand(value, around);
  if (elementName !== undefined) return locator({ to: 'name', name: elementName });
  if (relativeSource === undefined) return 'source' in description ? () => source : undefined;
  const relative = typeof relativeSource === 'string' ? { mode: relativeSource } : relativeSource;
  return locator({
    to: oneOf(relativeModes, relative.mode ?? 'FindAncestor', 'a relative source'),
    name: relative.ancestorType,
    level: relative.ancestorLevel,
  });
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
      steps: steps.map(({ kind, key, optional, start: at }) => ({
        kind,
        key: isObject(key) ? operand(describeNode(key), around) : checkKey(key, at),
        optional,
      })),
    };
  };
  if (typeof path === 'string') return fromNode(parsePath(path));
  if (path instanceof Lookup && 'steps' in path.node) return fromNode(path.node);
  const read = operand(path, around);
  const fromData = memoize((text) => {
    const node = parsePath(text);
    // A path from data stays under its source: data may not reach the page, or the resources.
    if (node.origin !== 0 || node.steps.some(({ key }) => isObject(key))) {
      throw new BindingError('unsafe', `A bound path must be a plain one, such as \`a.b\`, not \`${text}\`.`);
    }
    const found = fromNode(node);
    return { ...found, steps: found.steps.map((step) => ({ ...step, key: () => step.key })) };
  });
  return (site) => {
    const text = read(site);
    try {
      return text == null || text === UnsetValue ? undefined : fromData(String(text));
    } catch (error) {
      if (!(error instanceof BindingError)) throw error;
      site.fault({ code: error.code, message: `In the bound path: ${error.message}` });
      return undefined;
    }
  };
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
