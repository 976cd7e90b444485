import { BindingError } from '@bindloom/binding-core';
import { type BindingNode, compile, parseBinding, type Span } from '@bindloom/binding-core/internal';
import { directives, factsOf } from '@bindloom/dom/internal';
import { type Finding, type FindingCode, locator } from '../finding.js';
import { type Attribute, offsetInFile } from '../html/attribute.js';
import type { Page, Tag } from '../html/page.js';
import type { Project } from '../types/project.js';
import { TypeShape } from '../types/type-shape.js';
import { itemsOf, labelOf, named, type Shape, type Value } from '../types/value.js';
import { Elements } from './elements.js';
import type { Platform } from './platform.js';
import { modeOf, Reader, type Site } from './reader.js';
import { Resources } from './resources.js';
import { Scopes } from './scopes.js';
import { definitionOf, Targets } from './targets.js';

/** Attributes whose value is never read. */
const marks = [...directives, 'empty', 'else'];

/** The result of `run`, or the `BindingError` that it throws. */
function attempt<T>(run: () => T): T | BindingError {
  try {
    return run();
  } catch (error) {
    if (error instanceof BindingError) return error;
    throw error;
  }
}

/** Parses a binding, and lets the engine's compiler find what the grammar alone allows. */
function parse(text: string): BindingNode | BindingError {
  return attempt(() => compile(text) && parseBinding(text));
}

function isFunction(shape: Shape): boolean {
  return shape instanceof TypeShape && shape.isFunction;
}

function mayBeHandler(shape: Shape): boolean {
  const execute = shape.member(named('execute'));
  return isFunction(shape) || (!!execute && (execute.value?.some(isFunction) ?? true));
}

/** Why a target refuses every value of a type. */
function refusal(target: string, value: Value): string | undefined {
  const { takes } = factsOf(definitionOf(target));
  if (takes === 'collection' && !itemsOf(value))
    return `${labelOf(value)} is not a collection, so it cannot be iterated.`;
  if (takes === 'handler' && target.toLowerCase() !== 'on' && value && !value.some(mayBeHandler))
    return `${labelOf(value)} is not a function or a command, so it cannot be called.`;
  return undefined;
}

/** Checks the bindings of one page. */
export class PageCheck {
  readonly #page: Page;
  readonly #project: Project;
  readonly #targets: Targets;
  readonly #scopes: Scopes;
  readonly #reader: Reader;
  /** By offset, because the parser repeats an unclosed `<b>`, attributes and all. */
  readonly #faults = new Map<number, { end: number; code: FindingCode; message: string }>();

  constructor(page: Page, project: Project, platform: Platform) {
    const { types } = project;
    const app = project.appOf(page);
    this.#page = page;
    this.#project = project;
    this.#targets = new Targets(app, platform, page.prefix);
    this.#scopes = new Scopes(page, {
      read: ({ value: text }, tag, scope) => {
        const node = parse(text);
        return node instanceof BindingError
          ? undefined
          : this.#reader.read(node, { tag, scope, text, report() {} }).value;
      },
      viewModel({ value }) {
        const found = attempt(() => project.viewModel(value, page));
        return found instanceof BindingError ? undefined : found;
      },
    });
    const elements = new Elements(page, types, platform, this.#targets, {
      contextOf: (tag) => this.#scopes.at(tag).context,
      itemOf: (tag) => this.#scopes.itemOf(tag),
    });
    this.#reader = new Reader(
      types,
      new Resources(app, types, project.libraryExport('converters')),
      elements,
    );
  }

  run(): Finding[] {
    const { file, text, tags } = this.#page;
    /** The tags whose content is never bound. */
    const closed = new Set<Tag | undefined>();
    for (const tag of tags) {
      const isSkipped =
        closed.has(tag.parent) ||
        tag.bindings.has('prerendered') ||
        (tag.bindings.has('skip') && !tag.bindings.has('type'));
      if (isSkipped || this.#targets.ownsContent(tag)) closed.add(tag);
      if (isSkipped) continue;
      // Outermost first, so that no scope has to recurse through a deep page.
      this.#scopes.at(tag);
      for (const attribute of tag.bindings.values()) this.#check(tag, attribute);
    }
    const locate = locator(text);
    return [...this.#faults]
      .sort(([a], [b]) => a - b)
      .map(([start, { end, code, message }]) => ({ file, code, message, ...locate(start, end) }));
  }

  #report(attribute: Attribute, code: FindingCode, message: string, span: Span): void {
    const start = offsetInFile(attribute, span.start);
    const hint = attribute.value.includes('\uFFFD')
      ? ' The file is not in UTF-8 here: save it so, or declare its encoding in `<meta charset>`.'
      : '';
    if (!this.#faults.has(start))
      this.#faults.set(start, { end: offsetInFile(attribute, span.end), code, message: message + hint });
  }

  #check(tag: Tag, attribute: Attribute): void {
    const { name, value: text, start } = attribute;
    const report: Site['report'] = (...fault) => this.#report(attribute, ...fault);
    if (name === 'type') {
      const found = attempt(() => this.#project.viewModel(text, this.#page));
      if (found instanceof BindingError)
        report('unknown-type', found.message, { start: found.position ?? 0, end: text.length });
    }
    if (directives.includes(name)) return;

    const node = marks.includes(name) ? undefined : parse(text);
    const mode = node instanceof BindingError || !node ? undefined : modeOf(node);
    const misplaced = attempt(() => this.#targets.check(tag, name, mode === 'OneWayToSource'));
    if (misplaced) {
      const end = start + this.#page.prefix.length + name.length;
      this.#faults.set(start, { end, code: misplaced.code, message: misplaced.message });
    }
    if (!node) return;
    if (node instanceof BindingError) {
      const { code, message, position = 0 } = node;
      report(code, message, { start: position, end: position });
      return;
    }

    const { value, obstacle } = this.#reader.read(node, {
      tag,
      scope: this.#scopes.of(tag, attribute),
      text,
      report,
    });
    const refused = refusal(name, value);
    if (refused)
      report('conversion-failed', refused, { start: Math.max(0, text.search(/\S/)), end: text.length });
    // Without a mode, a binding that cannot be written back is one-way, and that is no fault.
    if (obstacle && (mode === 'TwoWay' || mode === 'OneWayToSource'))
      report('not-writable', `It cannot be ${mode}: ${obstacle.reason}. Use Mode=OneWay.`, obstacle.span);
  }
}
