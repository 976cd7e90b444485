/** The text of an example's two files. */
export interface Code {
  readonly view: string;
  readonly viewModel: string;
}

/** A link or a draft that cannot be read or written. The message is meant for the user. */
export class FormatError extends Error {}

export function isSameCode(a: Code, b: Code): boolean {
  return a.view === b.view && a.viewModel === b.viewModel;
}
