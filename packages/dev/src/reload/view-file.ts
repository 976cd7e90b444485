import { aliasTemplate } from '@bindloom/dom/internal';
import { problems } from '../panel/problems.js';
import { redraw } from './redraw.js';

/** What is used of Vite's `import.meta.hot`. */
interface Hot {
  readonly data: { file?: ViewFile };
  invalidate(reason: string): void;
}

/**
 * The one element that the app holds for a file. It stands for the newest version, which is what the engine reads.
 * So whoever reads the element's own content is the app, and no one knows where that copy went.
 */
class ViewFile {
  readonly element = document.createElement('template');
  readonly #content = this.element.content;
  isCopied = false;

  constructor(version: HTMLTemplateElement) {
    this.become(version);
    for (const name of ['content', 'innerHTML', 'outerHTML', 'cloneNode']) this.#noteUseOf(name);
  }

  /** From its first use the element stands for itself, since the app may change it too. */
  #noteUseOf(name: string): void {
    const { element } = this;
    const release = (): HTMLTemplateElement => {
      this.isCopied = true;
      aliasTemplate(element, element);
      Reflect.deleteProperty(element, name);
      return element;
    };
    Object.defineProperty(element, name, {
      configurable: true,
      get: () => Reflect.get(release(), name),
      set: (value) => Reflect.set(release(), name, value),
    });
  }

  become(version: HTMLTemplateElement): void {
    const { element } = this;
    for (const name of element.getAttributeNames()) element.removeAttribute(name);
    for (const attribute of version.attributes) element.setAttributeNode(attribute.cloneNode() as Attr);
    this.#content.replaceChildren(version.content.cloneNode(true));
    aliasTemplate(element, version);
  }
}

/** Gives the template of a view's module. When the module runs again after an edit, this redraws its uses. */
export function reloadable(version: HTMLTemplateElement, hot: Hot, name: string): HTMLTemplateElement {
  const { file } = hot.data;
  if (!file) {
    hot.data.file = new ViewFile(version);
    return hot.data.file.element;
  }
  const listed = problems.all.filter((problem) => problem.find());
  const obstacle =
    file.isCopied || file.element.parentNode
      ? 'the app has copied it or put it in the page'
      : redraw(file.element, () => file.become(version), name);
  if (obstacle) hot.invalidate(`The view cannot be redrawn, because ${obstacle}.`);
  // Those that were mended.
  problems.remove(listed.filter((problem) => !problem.find()));
  return file.element;
}
