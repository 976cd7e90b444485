// The warning `edit-dropped`: a person typed something that will not be saved, and nothing on the page says so.
import { devHooks, type Editor } from '@bindloom/binding-core/internal';

const causes = {
  closed: 'its field has left the page',
  filtered: 'it was refused, and a filter has hidden its row',
};

let isReloading = false;

/** A view that is reloaded gives its edits to the new fields, and itself warns of those that it cannot. */
export function whileReloading(run: () => void): void {
  isReloading = true;
  try {
    run();
  } finally {
    isReloading = false;
  }
}

export function warnOfDroppedEdits(): void {
  devHooks.editDropped = ({ binding, reading }: Editor, cause) => {
    if (isReloading) return;
    const names = reading
      .leaves()
      .map(({ place }) => `\`${String(place?.key ?? binding.declaration.text)}\``);
    binding.report({
      code: 'edit-dropped',
      severity: 'warning',
      message: `The edit of ${names.join(' and ')} is dropped, because ${causes[cause]}. Hide the step with \`visibility\`, or run \`commitEdit\` or \`cancelEdit\` first.`,
    });
  };
}
