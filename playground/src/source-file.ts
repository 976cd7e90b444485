import { observable } from 'bindloom';

export interface Range {
  readonly from: number;
  readonly to: number;
}

/** A stretch of one of the two files. */
export interface Place extends Range {
  readonly file: 'view' | 'viewModel';
  readonly line: number;
}

export interface Problem {
  readonly severity: 'error' | 'warning';
  readonly message: string;
  readonly place?: Place | undefined;
}

export function placeIn(file: Place['file'], text: string, { from, to }: Range): Place {
  return { file, from, to, line: text.slice(0, from).split('\n').length };
}

/** A line without its indentation. */
export function lineRange(text: string, line: number): Range | undefined {
  const lines = text.split('\n');
  const content = lines[line - 1];
  if (content === undefined) return undefined;
  const start = lines.slice(0, line - 1).reduce((sum, before) => sum + before.length + 1, 0);
  return { from: start + content.length - content.trimStart().length, to: start + content.length };
}

/** A file as its editor sees it. */
export class SourceFile {
  text: string;
  /** The editor selects this, and takes the focus, whenever it is assigned. */
  revealed: Range | null = null;

  constructor(
    readonly role: Place['file'],
    readonly name: string,
    text: string,
  ) {
    this.text = text;
    observable(this);
  }
}
