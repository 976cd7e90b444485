import { BindingError } from '@bindloom/binding-core';
import { bounded, type EditableTarget, isCollection, sameItems } from '@bindloom/binding-core/internal';
import { isFile } from '../display/kinds.js';
import { propertyTarget } from '../display/property.js';
import { restoredAfterReset } from '../editing/one-way.js';
import type { ElementBinding } from '../kernel/element-binding.js';
import type { TargetDefinition } from '../kernel/target.js';
import { isCustom } from '../page/nodes.js';
import { FieldTarget } from './field-target.js';

function filesOf(element: Element): File[] {
  return [...((element as HTMLInputElement).files ?? [])];
}

class Files extends FieldTarget<HTMLInputElement, File[]> implements EditableTarget<File[]> {
  snapshot(): string {
    return filesOf(this.element)
      .map(({ name, size, lastModified }) => [name, size, lastModified])
      .join();
  }

  prepare(value: unknown): File[] {
    const files = isCollection(value) ? [...bounded(value)] : value ? [value] : [];
    if (files.every(isFile)) return files;
    throw new BindingError('conversion-failed', '`files` takes File objects.');
  }

  protected show(files: File[]): void {
    if (sameItems(files, this.read())) return;
    const transfer = new DataTransfer();
    for (const file of files) transfer.items.add(file);
    this.element.files = transfer.files;
  }

  reset(): void {
    this.write([]);
  }

  read(): File[] {
    return filesOf(this.element);
  }
}

/** `bind:files`: the chosen files of a file input, as an array. */
export const files: TargetDefinition = {
  order: 1,
  create: (element, binding: ElementBinding) =>
    element.localName === 'input'
      ? restoredAfterReset(new Files(element as HTMLInputElement), binding)
      : propertyTarget(element, 'files', binding, isCustom(element)),
  read: filesOf,
};
