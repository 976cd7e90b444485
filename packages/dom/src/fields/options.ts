// The options of a `<select>`, as a list that makes them must know them.

export function selectedOptions(select: HTMLSelectElement): HTMLOptionElement[] {
  return [...select.options].filter(({ selected }) => selected);
}

/** A customizable select shows a copy of its chosen option, which it makes only when one is chosen. */
export function copyChoice(select: HTMLSelectElement): void {
  const { selectedIndex } = select;
  if (!select.multiple && select.querySelector('selectedcontent')) select.selectedIndex = selectedIndex;
}

/** The prerendered options that were selected, from their removal until a list has options to select in their place. */
export const servedChoices = /* @__PURE__ */ new WeakMap<Element, readonly HTMLOptionElement[]>();

/** A list has changed a select's options. */
export function keepChoice(select: HTMLSelectElement): void {
  const served = servedChoices.get(select);
  const options = served ? [...select.options] : [];
  // The option of an object has no value of its own, and is known by its text.
  const twins = served?.map(
    ({ value, text }) =>
      options.find((option) => option.value === value) ?? options.find((option) => option.text === text),
  );
  if (twins && (options.length || !twins.length)) select.selectedIndex = -1;
  for (const twin of twins ?? []) if (twin) twin.selected = true;
  if (twins?.every(Boolean)) servedChoices.delete(select);
  copyChoice(select);
}
