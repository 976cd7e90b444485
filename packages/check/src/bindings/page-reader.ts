import { BindingError } from '@bindloom/binding-core';
import { type BindingNode, compile, parseBinding } from '@bindloom/binding-core/internal';
import type { Attribute } from '../html/attribute.js';
import type { Page, Tag } from '../html/page.js';
import type { Project } from '../types/project.js';
import { Elements } from './elements.js';
import type { Platform } from './platform.js';
import { BindingReader, type Site, type TypedReading } from './reader.js';
import { Resources } from './resources.js';
import type { Scope } from './scope.js';
import { Scopes, type Sources } from './scopes.js';
import { Targets } from './targets.js';

/** The result of `run`, or the `BindingError` that it throws. */
export function attempt<T>(run: () => T): T | BindingError {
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

/** Reads the bindings of one page, each in its scope. */
export class PageReader {
  readonly targets: Targets;
  readonly scopes: Scopes;
  readonly resources: Resources;
  readonly #reader: BindingReader;
  readonly #isRootUncertain: boolean;

  constructor(
    readonly page: Page,
    project: Project,
    platform: Platform,
    { given, rowsElsewhere }: Pick<Sources, 'given' | 'rowsElsewhere'>,
  ) {
    const { types } = project;
    const app = project.mounts.appOf(page);
    const [first] = page.tags;
    this.#isRootUncertain = project.mounts.mayBeGuest(page) && !given() && !(first && given(first));
    this.targets = new Targets(app, platform, page.prefix);
    this.scopes = new Scopes(page, {
      read: (attribute, tag, scope) => this.read(attribute, tag, scope)?.value,
      viewModel({ value }) {
        const found = attempt(() => project.viewModel(value, page));
        return found instanceof BindingError ? undefined : found;
      },
      given,
      rowsElsewhere,
    });
    const elements = new Elements(page, types, platform, this.targets, {
      contextOf: (tag) => this.scopes.at(tag).context,
      itemOf: (tag) => this.scopes.itemOf(tag),
      codeBindsGroups: () => project.mentions(/['"]edit-?group['"]/i),
      codeMakes: (id) =>
        project.mentions(new RegExp(`\\bid\\s*[=:]\\s*\\\\?['"\`]${id.replace(/[^\w-]/g, '.')}[\\\\'"\`]`)),
    });
    this.resources = new Resources(app, types, project.libraryExport('converters'));
    this.#reader = new BindingReader(types, this.resources, elements);
  }

  /** The tags that the engine binds, in document order. */
  *boundTags(): Generator<Tag> {
    /** The tags whose content is never bound. */
    const closed = new Set<Tag | undefined>();
    for (const tag of this.page.tags) {
      const isSkipped =
        closed.has(tag.parent) ||
        tag.bindings.has('prerendered') ||
        (tag.bindings.has('skip') && !tag.bindings.has('type'));
      if (isSkipped || this.targets.ownsContent(tag)) closed.add(tag);
      if (isSkipped) continue;
      // Outermost first, so that no scope has to recurse through a deep page.
      this.scopes.at(tag);
      yield tag;
    }
  }

  /** Undefined if the binding does not parse. */
  read(
    { value: text }: Attribute,
    tag: Tag,
    scope: Scope,
    report: Site['report'] = () => {},
    markUnchecked: Site['markUnchecked'] = () => {},
    see?: Site['see'],
  ): TypedReading | undefined {
    const node = parse(text);
    if (!(node instanceof BindingError))
      return this.#reader.read(node, {
        tag,
        scope,
        text,
        report,
        markUnchecked,
        see,
        isRootUncertain: this.#isRootUncertain,
      });
    const { code, message, position = 0 } = node;
    report(code, message, { start: position, end: position });
    return undefined;
  }
}
