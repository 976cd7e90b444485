import { batch, collectionView, effect, observable, untracked } from 'bindloom';
import { originalAt } from './address.js';
import { type Example, examples, matches } from './examples.js';
import { FormatError } from './formats/code.js';
import { packLink } from './formats/share-link.js';
import { Preview } from './preview/preview.js';
import { Sketch } from './sketch.js';

/** The view model of the whole page. */
export class Playground {
  query = '';
  readonly found = collectionView(examples, {
    filter: (example: Example) => matches(example, this.query),
    groupBy: 'topic',
  });
  isMenuOpen = false;
  sketch: Sketch | null = null;
  /** Why the address holds nothing to show. */
  failure = '';
  readonly preview = new Preview();
  readonly sharing = { isOpen: false, link: '', message: '' };
  #stopWatching: (() => void) | undefined;

  constructor() {
    observable(this);
  }

  get title(): string {
    return this.failure ? 'Nothing to open here' : (this.sketch?.original.title ?? 'Bindloom playground');
  }

  get next(): Example | null {
    const index = examples.findIndex(({ name }) => name === this.sketch?.original.id);
    return index < 0 ? null : (examples[index + 1] ?? null);
  }

  async openAddress(): Promise<void> {
    const { href } = location;
    const found = await originalAt(new URL(href)).catch((error: unknown) => {
      if (error instanceof FormatError) return error;
      throw error;
    });
    if (href !== location.href) return;
    if (found instanceof FormatError) this.#open(null, found.message);
    else if (found.id !== this.sketch?.original.id) this.#open(new Sketch(found), '');
  }

  /** Follows a link to an example without loading the page again. */
  follow(_: unknown, event: MouseEvent): void {
    if (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    const { href } = event.currentTarget as HTMLAnchorElement;
    if (href !== location.href) history.pushState(null, '', href);
    // The menu closes around the link that has the focus.
    if (this.isMenuOpen) this.focusTitle();
    this.isMenuOpen = false;
    this.openAddress();
  }

  focusTitle(): void {
    document.querySelector('h1')?.focus();
  }

  async share({ original, code }: Sketch): Promise<void> {
    let link = '';
    let message = 'Copied. The link holds the code itself, so nothing is uploaded.';
    try {
      link = new URL(location.pathname + (await packLink({ ...code, title: original.title })), location.href)
        .href;
      await navigator.clipboard.writeText(link);
    } catch (error) {
      message = link
        ? 'Copy this link. It holds the code itself, so nothing is uploaded.'
        : (error as Error).message;
    }
    batch(() => Object.assign(this.sharing, { link, message, isOpen: true }));
  }

  selectAll(field: HTMLInputElement): void {
    field.select();
  }

  async download({ original, code }: Sketch): Promise<void> {
    const { standalonePage } = await import('./preview/pages.js');
    const href = URL.createObjectURL(new Blob([standalonePage(original.title, code)], { type: 'text/html' }));
    const download = `${original.id.split('/')[0]}.html`;
    Object.assign(document.createElement('a'), { href, download }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  }

  #open(sketch: Sketch | null, failure: string): void {
    this.#stopWatching?.();
    batch(() => {
      this.sketch = sketch;
      this.failure = failure;
      this.preview.open(sketch);
    });
    if (!sketch) return;
    let isFirst = true;
    this.#stopWatching = effect(() => {
      void sketch.code;
      if (!isFirst) {
        untracked(() => {
          sketch.save();
          this.preview.runSoon();
        });
      }
      isFirst = false;
    });
  }
}
