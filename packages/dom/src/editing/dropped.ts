import type { Editor } from '@bindloom/binding-core/internal';
import type { ElementBinding } from '../kernel/element-binding.js';

/** Why an edit was lost: its field left the page, or a filter hid a row whose text was refused. */
export type DropCause = 'closed' | 'filtered';

let listener: ((editor: Editor<ElementBinding>, cause: DropCause) => void) | undefined;

/** For the development build, which warns of each. */
export function hearDroppedEdits(hear: typeof listener): void {
  listener = hear;
}

export function editDropped(editor: Editor<ElementBinding>, cause: DropCause): void {
  listener?.(editor, cause);
}
