import { camelCase, folded } from '@bindloom/dom/internal';
import { lineage, type Page, type Tag } from '../html/page.js';
import type { ControlOption } from '../types/control-options.js';
import type { Project } from '../types/project.js';

/** A `<template>`, or without `root` a whole file. */
export interface Template {
  readonly page: Page;
  readonly root: Tag | undefined;
}

export interface Input {
  /** In camelCase, as paths spell it. */
  readonly name: string;
}

export interface ControlInfo {
  readonly tag: string;
  readonly template: Template | undefined;
  readonly model: ControlOption['model'];
  /** By folded name. Undefined if they are not known. */
  readonly inputs: ReadonlyMap<string, Input> | undefined;
  /** The pages that define it, or are mounted with it. */
  readonly homes: Set<Page>;
}

/** The tag that a `<template>` defines. */
function definedBy({ name, bindings }: Tag): string | undefined {
  return name === 'template' ? bindings.get('control')?.value.trim().toLowerCase() : undefined;
}

/** The template that a file stands for. */
export function templateOfFile(page: Page): Template {
  const [root, ...others] = page.tags.filter(({ parent }) => !parent);
  const isWrapper =
    root?.name === 'template' &&
    !others.length &&
    !['if', 'else', 'items', 'virtual-items', 'content'].some((name) => root.bindings.has(name));
  return { page, root: isWrapper ? root : undefined };
}

/** The names of a template's slots. Undefined if data gives one. */
export function slotsOf({ page, root }: Template): string[] | undefined {
  const slots = page.tags.filter(
    (tag) => tag.name === 'slot' && lineage(tag).find((each) => each === root || definedBy(each)) === root,
  );
  if (slots.some(({ bindings }) => bindings.has('attr.name'))) return undefined;
  return slots.flatMap(({ attributes }) => attributes.get('name') || []);
}

function toControl(tag: string, template: Template | undefined, option?: ControlOption): ControlInfo {
  const listed = template?.root?.bindings.get('inputs')?.value.match(/[^\s,]+/g);
  const model = option?.model;
  const names = option?.inputs ?? listed ?? (model ? model.fields : template && []);
  const inputOf = (name: string): [string, Input] => [folded(name), { name: camelCase(name) }];
  const inputs = names && names !== 'unknown' ? new Map(names.map(inputOf)) : undefined;
  return { tag, template, model, inputs, homes: new Set() };
}

/** Those that a page has itself, else all: one folder may hold several apps. */
function preferOwn<T>(all: readonly T[], isOwn: (each: T) => boolean): readonly T[] {
  return all.some(isOwn) ? all.filter(isOwn) : all;
}

/** The controls that the markup and the mounts of one project define. */
export class Catalog {
  readonly controls: ControlInfo[] = [];

  constructor(pages: readonly Page[], project: Project) {
    const templates = pages.flatMap((page) =>
      page.tags.filter(({ name }) => name === 'template').map((root) => ({ page, root })),
    );
    const templatesOf = ({ tag, template }: ControlOption, home: Page): readonly Template[] => {
      if (template === 'unknown') return [];
      if (template && 'file' in template)
        return pages.filter(({ file }) => file === template.file).map(templateOfFile);
      return preferOwn(
        templates.filter(({ root }) =>
          template ? root.attributes.get('id') === template.id : definedBy(root) === tag,
        ),
        ({ page }) => page === home,
      );
    };

    const made = new Map<object, ControlInfo[]>();
    const open = new Set<Page>();
    for (const page of pages) {
      const { entries, isOpen } = project.controlsOf(page);
      if (isOpen) open.add(page);
      for (const option of entries) {
        const found = templatesOf(option, page);
        const known = made.get(option.identity) ?? [];
        made.set(option.identity, known);
        for (const template of found.length ? found : [undefined]) {
          let control = known.find((each) => each.template?.root === template?.root);
          if (!control) {
            control = toControl(option.tag, template, option);
            known.push(control);
            this.controls.push(control);
          }
          control.homes.add(page);
        }
      }
    }
    for (const template of templates) {
      const tag = definedBy(template.root);
      if (!tag) continue;
      let controls = this.controls.filter(
        (each) => each.tag === tag && each.template?.root === template.root,
      );
      if (!controls.length) {
        const control = toControl(tag, template);
        // Options that cannot be read may give it a model.
        const model = open.has(template.page) ? { value: undefined, fields: undefined } : undefined;
        controls = [
          model ? { ...control, model, inputs: control.inputs?.size ? control.inputs : undefined } : control,
        ];
        this.controls.push(...controls);
      }
      for (const { homes } of controls) homes.add(template.page);
    }
  }

  /** The controls that a tag's name may mean in a page. */
  find(tag: string, page: Page): readonly ControlInfo[] {
    return preferOwn(
      this.controls.filter((control) => control.tag === tag),
      ({ homes }) => homes.has(page),
    );
  }
}
