// Within an edit group a property has one edit, which all its fields show, as the boxes of a checkbox group do.
import { none, sameItems } from './compare.js';
import type { Edit, EditField } from './edit.js';
import type { Properties, Property } from './property.js';
import type { Write } from './write-back.js';

const orderOf = ({ state }: Edit): number => state.draft?.order ?? 0;

export function inTypedOrder(edits: Iterable<Edit>): Edit[] {
  return [...edits].sort((a, b) => orderOf(a) - orderOf(b));
}

function editsInGroupOf(field: EditField, properties: Properties): Edit[] {
  const edits = new Set(properties.flatMap((property) => property?.edits ?? []));
  const { group } = field;
  return [...edits].filter((edit) => edit.field === field || (group && edit.field.group === group));
}

/** The unwritten edits whose values a field shows, oldest first. */
export function editsShownBy(field: EditField, properties: Properties): readonly Edit[] {
  if (!properties.some(hasEdits)) return none;
  return inTypedOrder(editsInGroupOf(field, properties).filter(({ state }) => state.writes?.length));
}

function hasEdits(property: Property | undefined): unknown {
  return property?.edits.length;
}

/** The writes of the edits that a field shows, oldest first. */
export function proposedFor(field: EditField, properties: Properties): readonly Write[] {
  const edits = editsShownBy(field, properties);
  return edits.length ? edits.flatMap(({ state }) => state.writes ?? []) : none;
}

/** Another field that shows a field's held edit, and has none of its own. */
export function otherFieldWithoutEdit(field: EditField, properties: Properties): EditField | undefined {
  const { group } = field;
  const busy = new Set(properties[0]?.edits.map((edit) => edit.field));
  for (const other of (group && properties[0]?.fields) || none)
    if (!busy.has(other) && other.group === group && sameItems(other.properties, properties)) return other;
  return undefined;
}

/** Lists an edit with its properties, or takes it off, and tells the other fields of its group. */
export function shareEdit(edit: Edit, properties: Properties, isListed: boolean): void {
  const { field } = edit;
  for (const property of properties) {
    const wasListed = property?.edits.includes(edit);
    if (!property || !(isListed || wasListed)) continue;
    if (!wasListed) property.edits = [...property.edits, edit];
    else if (!isListed) property.edits = property.edits.filter((other) => other !== edit);
    if (property.fields.length > 1 && field.group)
      for (const other of property.fields) if (other !== field) other.showAgain();
  }
}

/** Drops the earlier edits that an edit replaces. One that is also of another property stays, and is written first. */
export function dropEarlierEdits(edit: Edit, properties: Properties): void {
  if (!properties.some((property) => property && property.edits.length > 1)) return;
  for (const other of editsInGroupOf(edit.field, properties)) {
    const { field } = other;
    if (
      orderOf(other) >= orderOf(edit) ||
      field.properties.some((each) => !properties.includes(each as Property))
    )
      continue;
    field.update(() => {
      other.touched = false;
      other.drop();
      field.showAgain();
    });
  }
}
