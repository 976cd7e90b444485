// The open documents, by their paths.
import { basename, join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { Location, Range, TextDocuments } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';

/** A stretch of a file, by offsets in the text that was read for it. */
export interface Place {
  readonly file: string;
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

/** A place in an open document. */
export interface Cursor {
  readonly file: string;
  readonly text: string;
  readonly offset: number;
  readonly isMarkup: boolean;
}

export function rangeOf({ text, start, end }: Omit<Place, 'file'>): Range {
  const document = TextDocument.create('', '', 0, text);
  return { start: document.positionAt(start), end: document.positionAt(end) };
}

export function isMarkup({ uri, languageId }: TextDocument): boolean {
  return languageId === 'html' || /\.html?$/i.test(uri);
}

export class Files {
  constructor(private readonly documents: TextDocuments<TextDocument>) {}

  get open(): TextDocument[] {
    return this.documents.all();
  }

  /** A document that has never been saved counts as one in the working folder. */
  pathOf({ uri }: { readonly uri: string }): string {
    return uri.startsWith('file:')
      ? resolve(fileURLToPath(uri))
      : join(process.cwd(), `${basename(uri).replace(/\W/g, '-')}.html`);
  }

  at(file: string): TextDocument | undefined {
    return this.open.find((document) => this.pathOf(document) === file);
  }

  /** An open document keeps the address that the editor gave it, which may be escaped otherwise. */
  locationOf(place: Place): Location {
    const file = resolve(place.file);
    return { uri: this.at(file)?.uri ?? pathToFileURL(file).href, range: rangeOf(place) };
  }
}
