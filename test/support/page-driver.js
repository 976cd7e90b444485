import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/lib/workspace.js';

const importMap = '<script type="importmap">{ "imports": { "bindloom": "/bindloom.js" } }</script>';

/** A whole document around `body`, in which modules can import `bindloom`. */
export function documentOf(body) {
  const map = body.includes('importmap') ? '' : importMap;
  // A parser merges the body's own html, head and body tags, if it has any, into these.
  const lang = /<html[^>]*\slang=/i.test(body) ? '' : ' lang="en-US"';
  return `<!doctype html><html${lang}><meta charset="utf-8">${map}<body>${body}`;
}

/** The markup of a folder of playground/examples, and a module that mounts it and sets `vm` and `view`. */
export function exampleOf(name) {
  const folder = `/playground/examples/${name}`;
  const source = readFileSync(join(root, folder, 'view-model.js'), 'utf8');
  // The linker reads only options that are written in the call.
  const options = ['resources', 'culture', 'currency', 'messages', 'controls', 'targets']
    .filter((option) => new RegExp(`options = [^;]*\\b${option}\\b`).test(source))
    .map((option) => `${option}: options.${option}`);
  return {
    markup: readFileSync(join(root, folder, 'view.html'), 'utf8'),
    files: { [`${folder}/view-model.js`]: source },
    module: `import { mount } from 'bindloom';
      import * as example from '${folder}/view-model.js';
      const { default: viewModel, options = {} } = { ...example };
      if (Object.keys(options).length !== ${options.length}) throw new Error('The test passes only some options.');
      window.vm = viewModel;
      const view = mount(document.querySelector('main'), viewModel, { ${options} });
      Object.assign(window, { view });`,
  };
}

/** The script of each example that has been linked, by its name. */
const linkedScripts = new Map();

/** An example as `vite build` links it. Only one that binds in code may be given every part. */
export async function linkedExample(name) {
  if (linkedScripts.has(name)) return linkedScripts.get(name);
  const { appOf, buildApp } = await import('../../scripts/build/linked-app.js');
  const { markup, module, files } = exampleOf(name);
  const { script, logs } = await buildApp({ ...appOf(markup, module), ...files });
  if (/every part is kept, because (?!.* imports `bind`)/.test(logs)) throw new Error(logs);
  linkedScripts.set(name, script);
  return script;
}

/**
 * Uses a page as a person does, with real input events, in Chromium, Firefox or WebKit.
 * Selectors are CSS or Puppeteer's (`button::-p-text(Save)`), and wait for their element to exist.
 */
export class PageDriver {
  #tab;
  #page;
  #site;
  #frame;

  /** Drives the tab's top document, or one of its frames. */
  constructor(tab, site, frame = tab.page) {
    this.#tab = tab;
    this.#page = tab.page;
    this.#site = site;
    this.#frame = frame;
  }

  /** Puppeteer's page, for what the driver does not cover. The next test then gets a new tab. */
  get puppeteer() {
    this.#tab.isSpent = true;
    return this.#page;
  }

  /** A driver for the document in an iframe. */
  async frame(selector) {
    return new PageDriver(this.#tab, this.#site, await (await this.#find(selector)).contentFrame());
  }

  /** Loads an address afresh, even if only its fragment differs from the present one. */
  async goto(address) {
    if (address.includes('#')) await this.#page.goto(this.#site.emptyPage);
    await this.#page.goto(address);
  }

  async resize(width, height) {
    await this.#page.setViewport({ width, height });
  }

  /** Serves a file for the length of the test. */
  serve(path, body, headers) {
    return this.#site.serve(path, body, headers);
  }

  /** Opens a whole document exactly as given, with these response headers. */
  async openDocument(html, headers) {
    await this.goto(this.serve('/index.html', html, headers));
  }

  /** Opens a page with `html` as its body, and runs `module` in it to its end. */
  async open(html, module) {
    await this.openDocument(documentOf(html));
    if (module === undefined) return;
    // As text, because Vitest rewrites `import()` in functions.
    await this.evaluate(`import('${this.serve('/main.js', module)}').then(() => {})`);
  }

  /** Opens a folder of playground/examples. In `evaluate`, `vm` is its view model and `view` its mount. */
  async openExample(name) {
    const { markup, module } = exampleOf(name);
    await this.open(
      `<link rel="stylesheet" href="/playground/example.css"><main>${markup}</main>`,
      process.env.LINKED ? await linkedExample(name) : module,
    );
  }

  async click(selector, options) {
    await (await this.#find(selector)).click(options);
  }

  async focus(selector) {
    await (await this.#find(selector)).focus();
  }

  /** Focuses the element and types at its caret, key by key. */
  async type(selector, text) {
    await this.focus(selector);
    await this.#page.keyboard.type(text);
  }

  /** Selects all of a field's text and types over it. */
  async fill(selector, text) {
    await this.focus(selector);
    await this.#read(selector, (field) =>
      field.select ? field.select() : getSelection().selectAllChildren(field),
    );
    await (text ? this.#page.keyboard.type(text) : this.press('Backspace'));
  }

  /** Presses keys in turn, in whatever has the focus: `press('Home', 'Shift+ArrowRight')`. */
  async press(...chords) {
    for (const chord of chords) {
      const keys = chord.split(/\+(?=.)/);
      for (const key of keys) await this.#page.keyboard.down(key);
      for (const key of keys.reverse()) await this.#page.keyboard.up(key);
    }
  }

  /** Chooses a select's options by their labels. No protocol reaches a native pop-up, so events are dispatched. */
  async select(selector, ...labels) {
    await this.focus(selector);
    await this.#read(
      selector,
      (select, labels) => {
        const options = [...select.options];
        const absent = labels.filter((label) => !options.some((option) => option.label === label));
        if (absent.length) throw new Error(`No option "${absent[0]}" among: ${options.map((o) => o.label)}`);
        if (select.matches(':disabled')) throw new Error('The select is disabled');
        if (select.multiple) for (const option of options) option.selected = labels.includes(option.label);
        else select.selectedIndex = options.findIndex((option) => option.label === labels[0]);
        for (const type of ['input', 'change']) select.dispatchEvent(new Event(type, { bubbles: true }));
      },
      labels,
    );
  }

  /** The element's text, with white space folded. */
  text(selector) {
    return this.#read(selector, (element) => element.textContent.replace(/[ \t\n]+/g, ' ').trim());
  }

  /** The same for every element that matches now. */
  texts(selector) {
    return this.#frame.$$eval(selector, (elements) =>
      elements.map((element) => element.textContent.replace(/[ \t\n]+/g, ' ').trim()),
    );
  }

  value(selector) {
    return this.property(selector, 'value');
  }

  property(selector, name) {
    return this.#read(selector, (element, name) => element[name], name);
  }

  attribute(selector, name) {
    return this.#read(selector, (element, name) => element.getAttribute(name), name);
  }

  /** A computed style, by its CSS name. */
  style(selector, name) {
    return this.#read(selector, (element, name) => getComputedStyle(element).getPropertyValue(name), name);
  }

  isVisible(selector) {
    return this.#read(selector, (element) => element.checkVisibility({ visibilityProperty: true }));
  }

  /** Runs a function, or an expression given as text, in the page. */
  evaluate(script, ...args) {
    return this.#frame.evaluate(script, ...args);
  }

  /** Claims the diagnostics, console errors and warnings, page errors and missing files since the last call. */
  takeProblems() {
    return this.#tab.takeProblems();
  }

  #find(selector) {
    return this.#frame.waitForSelector(selector, { timeout: 20_000 });
  }

  async #read(selector, read, ...args) {
    // An element that plain CSS finds at once is read in one exchange with the browser. Waiting takes several.
    const found =
      !/>>>|::-p-/.test(selector) &&
      // That fails if the document is being replaced, and the wait then finds the element in the next.
      (await this.evaluate(`(async (element) => element && { value: await (${read})(element, ...${JSON.stringify(args)}) })(
        document.querySelector(${JSON.stringify(selector)}))`).catch(() => null));
    return found ? found.value : (await this.#find(selector)).evaluate(read, ...args);
  }
}
