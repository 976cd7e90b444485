import { batch, observable } from 'bindloom';
import { type Code, FormatError, isSameCode } from './formats/code.js';
import { draftKey, packDraft, unpackDraft } from './formats/draft.js';
import { SourceFile } from './source-file.js';
import { isUnsaved, readStored, store } from './storage.js';

/** Where a sketch starts: an example, or the code in a link. */
export interface Original extends Code {
  /** What its draft is stored under. A link's is its own, so it never meets an example's draft. */
  readonly id: string;
  readonly title: string;
  readonly topic: string;
  readonly description: string;
  readonly isShared?: boolean;
}

// The editor has one kind of line break, and positions in it must be positions in the text.
function withPlainBreaks({ view, viewModel }: Code): Code {
  return { view: view.replace(/\r\n?/g, '\n'), viewModel: viewModel.replace(/\r\n?/g, '\n') };
}

/** The code being edited, and its draft. */
export class Sketch {
  readonly original: Original;
  readonly view: SourceFile;
  readonly viewModel: SourceFile;
  /** Why the stored draft cannot be read. It is left as it is until a reset. */
  unreadable = '';
  isUnsaved: boolean;
  /** What the last reset took away, until the next edit. */
  discarded: Code | null = null;
  readonly #key: string;

  constructor(original: Original) {
    this.original = Object.freeze({ ...original, ...withPlainBreaks(original) });
    this.#key = draftKey(original.id);
    this.isUnsaved = isUnsaved(this.#key);
    const { view, viewModel } = withPlainBreaks(this.#readDraft() ?? original);
    this.view = new SourceFile('view', 'view.html', view);
    this.viewModel = new SourceFile('viewModel', 'view-model.js', viewModel);
    observable(this);
  }

  get code(): Code {
    return { view: this.view.text, viewModel: this.viewModel.text };
  }

  get isEdited(): boolean {
    return !isSameCode(this.code, this.original);
  }

  /** Whether this is anything but an example as it came. */
  get isUntried(): boolean {
    return this.isEdited || !!this.original.isShared;
  }

  get warning(): string {
    if (this.unreadable) {
      return `${this.unreadable} It is left as it is, so edits are not saved here. Reset discards it.`;
    }
    return this.isUnsaved
      ? 'Your edits are not saved: storage in this browser is blocked or full. Share or download to keep them.'
      : '';
  }

  save(): void {
    if (this.isEdited) this.discarded = null;
    if (this.unreadable) return;
    this.isUnsaved = !store(this.#key, this.isEdited ? packDraft(this.code) : null) && this.isEdited;
  }

  reset(): void {
    this.discarded = this.isEdited ? this.code : null;
    this.unreadable = '';
    this.#replace(this.original);
  }

  undoReset(): void {
    if (this.discarded) this.#replace(this.discarded);
  }

  #replace({ view, viewModel }: Code): void {
    batch(() => {
      this.view.text = view;
      this.viewModel.text = viewModel;
      this.save();
    });
  }

  #readDraft(): Code | undefined {
    const text = readStored(this.#key);
    try {
      return text === null ? undefined : unpackDraft(text);
    } catch (error) {
      if (!(error instanceof FormatError)) throw error;
      this.unreadable = error.message;
      return undefined;
    }
  }
}
