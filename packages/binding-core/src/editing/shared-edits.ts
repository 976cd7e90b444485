// Within an edit group a property has one edit, which all its fields show, as the boxes of a checkbox group do.
import type { Edit, EditField } from './edit.js';
import type { Properties, Property } from './property.js';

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
export function editsShownBy(field: EditField, properties: Properties): Edit[] {
  if (!properties.some((property) => property?.edits.length)) return [];
  return inTypedOrder(editsInGroupOf(field, properties).filter(({ state }) => state.writes?.length));
}

/** Lists an edit with its properties, or takes it off, and tells the other fields of its group. */
export function listEdit(edit: Edit, properties: Properties, isListed: boolean): void {
  const { field } = edit;
  for (const property of properties) {
    if (!property || !(isListed || property.edits.includes(edit))) continue;
    property.edits = property.edits.filter((other) => other !== edit).concat(isListed ? edit : []);
    if (property.fields.size > 1 && field.group)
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
