import { BindingError } from '@bindloom/binding-core';
import type { Span } from '@bindloom/binding-core/internal';
import { shippedTargets } from '@bindloom/dom/internal';
import { misspeltEvent } from './bindings/events.js';
import type { NameReference } from './bindings/name-reference.js';
import { attempt, type PageReader } from './bindings/page-reader.js';
import type { Platform } from './bindings/platform.js';
import { isOneWay, type TypedReading, writesBack } from './bindings/reader.js';
import { lacksTemplate, refusal } from './bindings/refusals.js';
import type { Scope } from './bindings/scope.js';
import { listBinding } from './bindings/scopes.js';
import { definitionOf } from './bindings/targets.js';
import {
  type AttributeFault,
  inputNames,
  missingSlot,
  misspeltControl,
  nearMisses,
  unknownControl,
} from './controls/check-use.js';
import type { Edits } from './controls/edits.js';
import type { ControlTag } from './controls/uses.js';
import { type FindingCode, locator, type Report } from './finding.js';
import { type Attribute, offsetInFile } from './html/attribute.js';
import { lineage, type Page, type Tag } from './html/page.js';
import type { Project } from './types/project.js';

/** What a page's check needs to know of controls. */
export interface Controls {
  readonly uses: ReadonlyMap<Tag, ControlTag>;
  readonly edits: Edits;
  /** The tags of the controls in all checked files. */
  readonly known: ReadonlySet<string>;
}

/** Checks the bindings of one page. */
export class PageCheck {
  readonly #page: Page;
  /** By offset, because the parser repeats an unclosed `<b>`, attributes and all. */
  readonly #faults = new Map<number, { end: number; code: FindingCode; message: string }>();
  /** The bindings that could not be checked in full. */
  readonly #unchecked = new Set<Attribute>();
  /** The names in the bindings, with their places in the file, once it has run. */
  readonly references: NameReference[] = [];
  /** The attributes that were read to their end. */
  readonly read = new Set<Attribute>();

  constructor(
    private readonly reader: PageReader,
    private readonly project: Project,
    private readonly platform: Platform,
    private readonly controls: Controls,
  ) {
    this.#page = reader.page;
  }

  run(): Report {
    const { file, text } = this.#page;
    const { uses } = this.controls;
    const skipped = new Set(this.#page.tags);
    for (const tag of this.reader.boundTags()) {
      skipped.delete(tag);
      const use = uses.get(tag);
      for (const attribute of tag.bindings.values()) this.#check(tag, attribute, use);
      if (use) this.#checkUse(tag, use);
      else this.#checkTag(tag);
      const around = tag.parent && uses.get(tag.parent);
      if (around) this.#reportAll(tag, missingSlot(tag, around));
    }
    for (const tag of skipped) this.#noteSkipped(tag);
    const locate = locator(text);
    const isFaulty = ({ start, written }: Attribute): boolean =>
      [...this.#faults.keys()].some((at) => at >= start && at < start + written.length);
    const starts = new Set([...this.#unchecked].filter((each) => !isFaulty(each)).map(({ start }) => start));
    const lines = Array.from(starts, (start) => locate(start, start).line).sort((a, b) => a - b);
    const findings = [...this.#faults]
      .sort(([a], [b]) => a - b)
      .map(([start, { end, code, message }]) => ({ file, start, end, code, message, ...locate(start, end) }));
    return { findings, unchecked: lines.length ? [{ file, lines }] : [] };
  }

  /** What one mount skips, another may bind. */
  #noteSkipped(tag: Tag): void {
    const names = [...tag.bindings.keys()].filter((name) => !this.reader.targets.isPlain(tag, name));
    if (!names.length || !lineage(tag).some(({ bindings }) => bindings.has('skip'))) return;
    for (const name of names) this.#unchecked.add(tag.bindings.get(name) as Attribute);
  }

  #report(attribute: Attribute, code: FindingCode, message: string, span: Span): void {
    const start = offsetInFile(attribute, span.start);
    const hint = attribute.value.includes('\uFFFD')
      ? ' The file is not in UTF-8 here: save it so, or declare its encoding in `<meta charset>`.'
      : '';
    if (!this.#faults.has(start))
      this.#faults.set(start, { end: offsetInFile(attribute, span.end), code, message: message + hint });
  }

  #reportAll(tag: Tag, faults: readonly AttributeFault[]): void {
    for (const { attribute: name, part, code, message } of faults) {
      const attribute = this.#page.attributeOf(tag, name);
      if (part === 'name')
        this.#faults.set(attribute.start, { end: attribute.start + name.length, code, message });
      else this.#report(attribute, code, message, { start: 0, end: attribute.value.length });
    }
  }

  #read(attribute: Attribute, tag: Tag, scope: Scope): TypedReading | undefined {
    const reading = this.reader.read(
      attribute,
      tag,
      scope,
      (...fault) => this.#report(attribute, ...fault),
      () => this.#unchecked.add(attribute),
      (seen) =>
        this.references.push({
          ...seen,
          start: offsetInFile(attribute, seen.start),
          end: offsetInFile(attribute, seen.end),
        }),
    );
    if (reading) this.read.add(attribute);
    const { obstacle, mode } = reading ?? {};
    // Without a mode, a binding that cannot be written back is one-way, and that is no fault.
    if (obstacle && writesBack(mode)) {
      const message = `It cannot be ${mode}: ${obstacle.reason}. Use Mode=OneWay.`;
      this.#report(attribute, 'not-writable', message, obstacle.span);
    }
    return reading;
  }

  #check(tag: Tag, attribute: Attribute, use: ControlTag | undefined): void {
    const { name, value: text } = attribute;
    const { targets, scopes } = this.reader;
    if (name === 'type') {
      const found = attempt(() => this.project.viewModel(text, this.#page));
      if (found instanceof BindingError)
        this.#report(attribute, 'unknown-type', found.message, {
          start: found.position ?? 0,
          end: text.length,
        });
    }

    const reading = targets.isPlain(tag, name)
      ? undefined
      : this.#read(attribute, tag, scopes.of(tag, attribute));
    const inputs = use && inputNames(use);
    const host = inputs && { name: use.name, inputs };
    const misplaced = attempt(() => targets.check(tag, name, reading?.mode === 'OneWayToSource', host));
    if (misplaced) {
      const { code, message } = misplaced;
      this.#reportAll(tag, [{ attribute: this.#page.prefix + name, part: 'name', code, message }]);
    }
    if (definitionOf(name) === shippedTargets.on && !targets.isOwn(name)) this.#checkEvent(tag, name);
    const refused = reading && refusal(tag, name, reading, this.reader);
    if (refused) {
      const span = { start: Math.max(0, text.search(/\S/)), end: text.length };
      this.#report(attribute, 'conversion-failed', refused, span);
    }
  }

  #checkEvent(tag: Tag, name: string): void {
    const { platform, project, controls } = this;
    const word = name.split('.')[1] ?? '';
    const message = misspeltEvent(word, tag, this.#page, platform, project, (each) =>
      controls.uses.has(each),
    );
    if (message)
      this.#reportAll(tag, [
        { attribute: this.#page.prefix + name, part: 'name', code: 'unknown-target', message },
      ]);
  }

  #checkTag(tag: Tag): void {
    const [start] = tag.nameOffsets;
    const message = misspeltControl(tag, this.controls.known, this.project);
    if (message && start)
      this.#faults.set(start, { end: start + tag.name.length, code: 'unknown-resource', message });
    const list = listBinding(tag);
    const lack = list && lacksTemplate(tag, this.reader);
    if (lack)
      this.#reportAll(tag, [
        { attribute: this.#page.prefix + list.name, part: 'name', code: 'unknown-target', message: lack },
      ]);
  }

  #checkUse(tag: Tag, use: ControlTag): void {
    const { project, reader, controls } = this;
    const page = this.#page;
    this.#reportAll(tag, nearMisses(tag, use, page, this.platform));
    if (!use.controls.length && reader.targets.isPlain(tag, 'is') && !project.controlsOf(page).isOpen)
      this.#reportAll(tag, unknownControl(use, page, controls.known, project.mounts.appOf(page).isKnown));
    for (const input of use.inputs) {
      const { obstacle, mode } = this.#read(input, tag, reader.scopes.at(tag)) ?? {};
      if (!obstacle || isOneWay(mode)) continue;
      if (controls.edits.mayReach(use, input)) this.#unchecked.add(input);
      if (!controls.edits.reach(use, input)) continue;
      const message = `<${use.name}> edits \`${input.name}\`, but ${obstacle.reason}.`;
      this.#report(input, 'not-writable', message, obstacle.span);
    }
  }
}
