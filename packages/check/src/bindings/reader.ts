import {
  type BindingNode,
  type PathNode,
  parsePath,
  type ReferenceNode,
  type ResourceNode,
  type Span,
  suggest,
  type ValueNode,
} from '@bindloom/binding-core/internal';
import { converters } from '@bindloom/converters';
import type { FindingCode } from '../finding.js';
import type { Tag } from '../html/page.js';
import { isMethod, privacyOf } from '../types/modifiers.js';
import type { Types } from '../types/types.js';
import {
  anything,
  either,
  itemsOf,
  type Key,
  labelOf,
  listOf,
  type Member,
  memberOf,
  named,
  namesOf,
  type Value,
} from '../types/value.js';
import { readsItems, results } from './converters.js';
import type { Elements } from './elements.js';
import { type NameReference, placeOf } from './name-reference.js';
import type { Resource, Resources } from './resources.js';
import { contextAt, type Scope } from './scope.js';
import { slipFor } from './spelling.js';

/** Where a binding is read. */
export interface Site {
  readonly tag: Tag;
  readonly scope: Scope;
  /** The binding's text, which spans refer to. */
  readonly text: string;
  /** Something stands in for a missing member, so that is no fault. */
  readonly lenient?: boolean | undefined;
  /** The start that a composite gives to its children. */
  readonly source?: Member | undefined;
  /** The page may stand inside another, so `$root` may not be what its outermost type says. */
  readonly isRootUncertain?: boolean;
  report(code: FindingCode, message: string, span: Span): void;
  /** Notes that some part of the binding cannot be checked. */
  markUnchecked(): void;
  see?(reference: NameReference): void;
}

export interface TypedReading extends Omit<Member, 'readOnly'> {
  /** The mode that the binding asks for. */
  readonly mode?: unknown;
  /** It gives a command that writes to its path. */
  readonly isCommand?: boolean;
  /** Its path ends at a method, and nothing converts that. */
  readonly isMethod?: boolean;
  /** The inputs of controls among its children, which its converter may or may not write. */
  readonly childInputs?: readonly object[] | undefined;
  /** Why it certainly cannot be written back. */
  readonly obstacle?: { readonly reason: string; readonly span: Span } | undefined;
}

interface Stage {
  readonly name: string;
  readonly span: Span;
  readonly converter: Resource;
  readonly parameter: ValueNode | undefined;
}

function literalOf(node: ValueNode | undefined): unknown {
  return node?.kind === 'literal' ? node.value : undefined;
}

/** The mode that a binding asks for. */
function modeOf({ options }: BindingNode): unknown {
  return literalOf(options.mode);
}

export function isOneWay(mode: unknown): boolean {
  return mode === 'OneWay' || mode === 'OneTime';
}

export function writesBack(mode: unknown): boolean {
  return mode === 'TwoWay' || mode === 'OneWayToSource';
}

/** Whether a value is always a plain function, which has no text worth showing. */
export function isOnlyFunction(value: Value): boolean {
  return !!value?.every(({ type }) => type?.getCallSignatures().length && !type.getProperties().length);
}

export const neverCalled = 'This is a function, and a binding does not call it. Make it a getter.';

/** Evaluates bindings as the engine does, with types for values. */
export class BindingReader {
  constructor(
    private readonly types: Types,
    private readonly resources: Resources,
    private readonly elements: Elements,
  ) {}

  read(node: BindingNode, around: Site): TypedReading {
    const { options } = node;
    // Options are read against the data context, whatever the source.
    const site = { ...around, lenient: around.lenient || !!options.fallbackValue, source: undefined };
    const start = options.source ?? options.elementName ?? options.relativeSource;
    const source = start ? this.#operand(start, site) : around.source;
    const input =
      node.kind === 'binding'
        ? this.#readPath(node, source, site)
        : this.#readChildren(node, { ...site, source });

    let { value } = input;
    let oneWay: TypedReading['obstacle'];
    const stages = this.#stages(node, site);
    const isCommand = !!stages[0]?.converter.writesPath;
    if (isCommand && input.obstacle) {
      const { reason, span } = input.obstacle;
      site.report('not-writable', `\`${stages[0]?.name}\` cannot write: ${reason}.`, span);
    }
    for (const stage of stages) {
      const before = value;
      value = this.#convert(stage, value, site);
      if (stage.converter.builtIn && value?.every(({ type }) => type === this.types.checker.getStringType()))
        this.#requireText(before, node, site);
      if (this.resources.isOneWay(stage.converter))
        oneWay ??= { reason: `\`${stage.name}\` has no convertBack`, span: stage.span };
    }
    for (const option of [options.stringFormat, options.converterCulture, options.validationRules])
      if (option) this.#operand(option, site);
    if (options.stringFormat) this.#requireText(value, node, site);
    if (options.stringFormat) value = literalOf(options.stringFormat) ? this.types.string : undefined;
    const standIns = [options.fallbackValue, options.targetNullValue].flatMap((option) =>
      option && option.kind !== 'literal' ? [this.#operand(option, site).value] : [],
    );
    return {
      value: either([value, ...standIns]),
      obstacle: oneWay ?? input.obstacle,
      mode: modeOf(node),
      isCommand,
      inputs: input.inputs,
      childInputs: input.childInputs,
      isMethod: !!input.isMethod && !stages.length && !options.stringFormat && !site.lenient,
      properties: stages.length ? undefined : input.properties,
    };
  }

  #requireText(value: Value, span: Span, site: Site): void {
    if (isOnlyFunction(value)) site.report('conversion-failed', neverCalled, span);
  }

  #readChildren(node: BindingNode, site: Site): TypedReading {
    const { kind, children, pipes, options } = node;
    const readings = children.map((child, index) =>
      this.read(child, {
        ...site,
        lenient: site.lenient || (kind === 'priority' && index < children.length - 1),
      }),
    );
    const values = either(readings.map(({ value }) => value));
    const takesWrites = (child: BindingNode, index: number): boolean =>
      !isOneWay(modeOf(child)) && !readings[index]?.obstacle;
    const isFormatOnly = kind === 'multi' && options.stringFormat && !pipes.length && !options.converter;
    if (isFormatOnly)
      for (const [index, child] of children.entries()) this.#requireText(readings[index]?.value, child, site);
    const reason = isFormatOnly
      ? 'a format of several values cannot be read back'
      : !children.some(takesWrites) && 'no child can be written';
    return {
      value: kind === 'multi' ? listOf(values) : values,
      childInputs: children.flatMap((child, index) => {
        const { inputs = [], childInputs = [] } = readings[index] ?? {};
        return takesWrites(child, index) ? [...inputs, ...childInputs] : [];
      }),
      obstacle: reason ? { reason, span: node } : undefined,
    };
  }

  #readPath({ path, options }: BindingNode, source: Member | undefined, site: Site): TypedReading {
    if (options.path) {
      this.#operand(options.path, site);
      const { start, end } = options.path;
      site.see?.({ start, end, kind: 'member', name: '', holder: undefined, found: undefined });
      site.markUnchecked();
      return anything;
    }
    const origin = path?.origin ?? 0;
    const first =
      typeof origin === 'object'
        ? this.#operand(origin, site)
        : (!origin && source) || { value: contextAt(site.scope, origin) };
    const isUncertain = origin === Infinity && site.isRootUncertain;
    if (isUncertain && path?.steps[0] && !memberOf(first.value, named(String(path.steps[0].key))))
      site.markUnchecked();
    const { value, readOnly, properties, inputs, isMethod }: TypedReading & Member = path
      ? this.#walk(first, path, isUncertain ? { ...site, lenient: true } : site, !origin && !source)
      : first;
    const last = path?.steps.at(-1);
    const subject = typeof last?.key === 'string' ? `\`${last.key}\`` : 'its source';
    return {
      value: path?.negations ? this.types.boolean : value,
      properties,
      inputs,
      isMethod: !!isMethod,
      obstacle: readOnly && last ? { reason: `${subject} is read-only`, span: last } : undefined,
    };
  }

  #walk(first: Member, { steps }: PathNode, site: Site, fromContext = false): TypedReading & Member {
    let member: TypedReading & Member = first;
    for (const step of steps) {
      if (typeof step.key === 'object') this.#operand(step.key, site);
      const key = { kind: step.kind, key: typeof step.key === 'object' ? undefined : step.key };
      const holder = member.value;
      member = {
        ...this.#step(holder, key, step, site, fromContext && step === steps[0]),
        isMethod: !!holder?.every((shape) => shape.member(key)?.properties?.some(isMethod)),
      };
    }
    return member;
  }

  #step(holder: Value, key: Key, span: Span & { advice?: string }, site: Site, isOnContext = false): Member {
    const found = memberOf(holder, key) ?? (site.scope.guarded ? this.#onSubtype(holder, key) : undefined);
    const name = String(key.key);
    if (key.kind !== 'current' && typeof key.key !== 'number')
      site.see?.({
        ...placeOf(name, span, site.text, true),
        kind: 'member',
        name: key.key ?? '',
        holder,
        isOnContext,
        found,
      });
    if (found) {
      if (found.isAssumed) site.markUnchecked();
      const [privacy, ...others] = found.properties?.map(privacyOf) ?? [];
      if (privacy && others.every(Boolean))
        site.report(
          'path-not-found',
          `\`${name}\` is ${privacy} in ${labelOf(holder)}. Make it public, or add a getter.`,
          span,
        );
      return found;
    }
    if (site.lenient) {
      const meant = this.#slipIn(holder, key, site);
      if (meant)
        site.report(
          'path-not-found',
          `\`${name}\` is not found on ${labelOf(holder)}. Did you mean \`${meant}\`?`,
          span,
        );
      return anything;
    }
    const outer = isOnContext && namesOf(contextAt(site.scope, 1)).includes(name);
    const hint = outer
      ? ` Did you mean \`$parent.${name}\`?`
      : (span.advice ?? suggest(name, namesOf(holder)));
    const message =
      key.kind === 'current'
        ? `\`/\` needs a collection, which ${labelOf(holder)} is not.`
        : `\`${name}\` is not found on ${labelOf(holder)}.${hint}`;
    site.report('path-not-found', message, span);
    return anything;
  }

  /** The member that was meant, where one that may be absent is all but certainly misspelt. */
  #slipIn(holder: Value, key: Key, { scope, text }: Site): string | undefined {
    if (key.kind === 'current' || scope.shared || this.#onSubtype(holder, key)) return undefined;
    // `{PriorityBinding colour, color}` means both spellings.
    const words = text.split(/[^\p{ID_Continue}$]+/u);
    const isListed = (name: string): boolean => /prioritybinding/i.test(text) && words.includes(name);
    return slipFor(
      String(key.key),
      namesOf(holder).filter((name) => !isListed(name)),
    );
  }

  #onSubtype(holder: Value, key: Key): Member | undefined {
    const subtypes = holder?.flatMap(({ type }) => (type ? this.types.looseness.subtypesOf(type) : [])) ?? [];
    return memberOf(
      subtypes.flatMap((type) => this.types.of(type) ?? []),
      key,
    );
  }

  #operand(node: ValueNode, site: Site): Resource {
    switch (node.kind) {
      case 'literal':
        return anything;
      case 'resource':
        return this.#resource(node, site, this.resources.areKnown);
      case 'reference':
        return { value: this.#reference(node, site) };
      default:
        return { value: this.read(node, site).value };
    }
  }

  #resource(node: Omit<ResourceNode, 'kind'>, site: Site, mustExist: boolean): Resource {
    const found = this.resources.find(node.name);
    site.see?.({
      ...placeOf(node.name, node, site.text, !node.members.length),
      kind: 'resource',
      name: node.name,
      found,
    });
    if (!found && (mustExist || this.resources.isSlip(node.name)))
      site.report('unknown-resource', this.resources.complaint(node.name), node);
    if (!found || found.isAssumed) site.markUnchecked();
    // A resource's members are looked up whatever the fallback.
    const strict = { ...site, lenient: false };
    return node.members.reduce(
      (holder, name) => this.#step(holder.value, named(name), node, strict),
      found ?? anything,
    );
  }

  #reference(node: ReferenceNode, site: Site): Value {
    const { to, name = '' } = node;
    if (to === 'index') return this.types.number;
    if (to === 'selected') return this.types.boolean;
    if (to === 'Self') return this.elements.of(site.tag);
    if (to !== 'name') return undefined;
    const complaint = this.elements.complaint(name, site.tag);
    if (complaint) site.report('unknown-element', complaint, node);
    const value = this.elements.named(name, site.tag);
    site.see?.({ ...placeOf(name, node, site.text, true), kind: 'element', name, found: { value } });
    return value;
  }

  #stages({ pipes, options }: BindingNode, site: Site): Stage[] {
    const stages = pipes.map(
      (pipe): Stage => ({
        name: pipe.name,
        span: pipe,
        converter: this.#resource({ ...pipe, members: [] }, site, true),
        parameter: pipe.parameter,
      }),
    );
    const { converter: node, converterParameter: parameter } = options;
    if (!node) return stages;
    const isNamed = node.kind === 'resource';
    const converter = isNamed ? this.#resource(node, site, true) : this.#operand(node, site);
    return [...stages, { name: isNamed ? node.name : 'the converter', span: node, converter, parameter }];
  }

  #convert({ converter, parameter: node }: Stage, input: Value, site: Site): Value {
    const { builtIn } = converter;
    const literal = literalOf(node);
    const text = typeof literal === 'string' ? literal : undefined;
    const namesResource = node && text !== undefined && Reflect.get(Object(builtIn), 'resourceParameter');
    const parameter = namesResource
      ? this.#resource(
          { ...node, name: text, members: [] },
          site,
          this.resources.areKnown || builtIn === converters.each,
        )
      : node && this.#operand(node, site);
    const [plucked] =
      node && text !== undefined && readsItems.has(builtIn) ? this.#readOnItems(text, node, input, site) : [];
    const result = results.get(builtIn);
    if (!result) return this.resources.resultOf(converter);
    const converted = results.has(parameter?.builtIn) ? undefined : this.resources.resultOf(parameter);
    return result({ input, hasParameter: !!node, parameter: parameter?.value, text, plucked, converted });
  }

  /** Reads the paths in a parameter such as that of `sum:price`. */
  #readOnItems(paths: string, { start }: Span, collection: Value, site: Site): Value[] {
    const item = itemsOf(collection) ?? anything;
    // Such a path need only be on some of the items.
    const scope = { ...site.scope, guarded: true };
    return paths.split(';').map((text) => {
      const offset = Math.max(start, site.text.indexOf(text, start));
      const report: Site['report'] = (code, message, span) =>
        site.report(code, message, { start: offset + span.start, end: offset + span.end });
      const see: Site['see'] = (seen) =>
        site.see?.({ ...seen, start: offset + seen.start, end: offset + seen.end });
      let path: PathNode;
      try {
        path = parsePath(text);
      } catch {
        report('syntax', `\`${text}\` must be a path from the item, such as \`a.b\`.`, {
          start: 0,
          end: text.length,
        });
        return undefined;
      }
      const { value } =
        path.origin === 0 ? this.#walk(item, path, { ...site, text, scope, report, see }) : anything;
      return path.negations ? this.types.boolean : value;
    });
  }
}
