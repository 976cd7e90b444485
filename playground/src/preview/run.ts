import type { ToProbe } from '@bindloom/inspector';
import type { Code } from '../formats/code.js';
import { lineRange, type Place, type Problem, placeIn } from '../source-file.js';
import { guardScript } from './guard-script.js';
import { markView, type Tag } from './mark-view.js';
import { previewPage } from './pages.js';

/** One version of the code, in a sandboxed frame of its own. */
export class Run {
  readonly frame = document.createElement('iframe');
  readonly #tags: readonly Tag[];

  /** Gives the problem instead if the view model cannot load. */
  static of(title: string, code: Code): Run | Problem {
    const guarded = guardScript(code.viewModel);
    return typeof guarded === 'string' ? new Run(title, code, guarded) : guarded;
  }

  private constructor(
    title: string,
    readonly code: Code,
    guarded: string,
  ) {
    const { marked, tags } = markView(code.view);
    this.#tags = tags;
    this.frame.title = 'Preview';
    // Never allow-same-origin: the code would reach this page and the drafts.
    this.frame.sandbox.add('allow-scripts', 'allow-forms', 'allow-modals');
    this.frame.srcdoc = previewPage(title, { view: marked, viewModel: guarded });
  }

  send(message: ToProbe): void {
    // A frame without an origin cannot be named.
    this.frame.contentWindow?.postMessage(message, '*');
  }

  placeOfLine(line: number): Place | undefined {
    const range = lineRange(this.code.viewModel, line);
    return range && placeIn('viewModel', this.code.viewModel, range);
  }

  /** The attribute of that tag, else the whole tag. */
  placeOfTag(number: number | undefined, attribute = ''): Place | undefined {
    const tag = this.#tags[number ?? -1];
    if (!tag) return undefined;
    const wanted = attribute.toLowerCase();
    // An inspection names the target, without the mount's prefix.
    const name = [...tag.attributes.keys()].find(
      (name) => name.endsWith(`bind:${wanted}`) || name.endsWith(`bind-${wanted}`),
    );
    return placeIn('view', this.code.view, tag.attributes.get(name ?? wanted) ?? tag);
  }

  /** The number of the tag around a position in the view, or -1. */
  tagAt(position: number): number {
    return this.#tags.findIndex(({ from, to }) => from < position && position < to);
  }
}
