// The part of Puppeteer's API that the tests use, on classic WebDriver.
import { EventEmitter } from 'node:events';
import { setTimeout as delay } from 'node:timers/promises';
import { pointIn, queryAll, settle, takeProblems, watchProblems } from './in-page.js';
import { Session } from './session.js';

const keyCodes = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  '\n': '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Alt: '\uE00A',
  Escape: '\uE00C',
  Space: ' ',
  PageUp: '\uE00E',
  PageDown: '\uE00F',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  Delete: '\uE017',
  Meta: '\uE03D',
};

// WebKit counts clicks in one place by the clock, across commands and pages. Separate ones must be this far apart.
const doubleClickTime = 550;
let lastClick = { x: 0, y: 0, time: 0 };

function keyAction(type, key) {
  const value = keyCodes[key] ?? key;
  if ([...value].length !== 1) throw new Error(`No WebDriver code is listed for the key "${key}"`);
  return { type, value };
}

/** Puts back the values that `settle` marked. */
function unmark(value) {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map(unmark);
  if ('$value' in value) return value.$value === 'undefined' ? undefined : Number(value.$value);
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, unmark(item)]));
}

/** The source of a function that runs `script`. It avoids `eval` where it can, which a page may forbid. */
function functionOf(script) {
  if (typeof script === 'function') return String(script);
  try {
    new Function(`return (${script}\n)`);
    return `() => (${script}\n)`;
  } catch {
    return `() => (0, eval)(${JSON.stringify(script)})`;
  }
}

async function until(attempt, what, timeout = 30_000) {
  const deadline = Date.now() + timeout;
  for (;;) {
    const result = await attempt();
    if (result) return result;
    if (Date.now() > deadline) throw new Error(`Waited ${timeout} ms in vain for ${what}`);
    await delay(20);
  }
}

/** An element, found anew at each use: WebDriver refuses one that has just left the document. */
class Element {
  #page;
  #frame;
  #selector;

  constructor(page, frame, selector) {
    this.#page = page;
    this.#frame = frame;
    this.#selector = selector;
  }

  async evaluate(action, ...args) {
    const source = `async (selector, ...args) => {
      const [element] = (${queryAll})(selector);
      return element && [await (${action})(element, ...args)];
    }`;
    return (await until(() => this.#frame.call(source, this.#selector, ...args), this.#selector))[0];
  }

  async focus() {
    await this.#frame.focusOwner();
    await this.evaluate((element) => element.focus());
  }

  async click({ count, offset } = {}) {
    const { x, y } = await until(() => this.evaluate(pointIn, offset), this.#selector);
    const corner = await this.#frame.corner();
    await this.#page.mouse.click(corner.x + x, corner.y + y, { count });
  }

  async uploadFile(...paths) {
    const [id] = Object.values(await this.#reference());
    await this.#frame.send(`/element/${id}/value`, { text: paths.join('\n') });
  }

  async contentFrame() {
    const frame = new Frame(this.#page, await this.#reference());
    await frame.evaluate(watchProblems);
    return frame;
  }

  #reference() {
    const script = `return (${queryAll})(arguments[0])[0]`;
    return this.#frame.send('/execute/sync', { script, args: [this.#selector] });
  }
}

/** The top document, or with `owner` that of an iframe in it. */
class Frame {
  #page;
  #owner;

  constructor(page, owner = null) {
    this.#page = page;
    this.#owner = owner;
  }

  send(path, body, method) {
    return this.#page.sendIn(this.#owner, path, body, method);
  }

  async call(source, ...args) {
    // As text, because WebDriver would reorder the keys of an object.
    const script = `return (${settle})(${source}, JSON.parse(arguments[0]))`;
    const reply = await this.send('/execute/sync', { script, args: [JSON.stringify(args)] });
    if (reply === null) throw new Error('The page left while a script ran in it');
    const { value, error } = JSON.parse(reply);
    if (error !== undefined) throw new Error(error);
    return unmark(value);
  }

  evaluate(script, ...args) {
    return this.call(functionOf(script), ...args);
  }

  $$eval(selector, action) {
    return this.call(`(selector) => (${action})((${queryAll})(selector))`, selector);
  }

  async $(selector) {
    const count = await this.$$eval(selector, (elements) => elements.length);
    return count ? new Element(this.#page, this, selector) : null;
  }

  waitForSelector(selector, { timeout } = {}) {
    return until(() => this.$(selector), selector, timeout);
  }

  /** WebKit lets a script move the focus in a frame of another origin only after some input there. */
  async focusOwner() {
    if (!this.#owner) return;
    await this.#page.sendIn(null, '/execute/sync', { script: 'arguments[0].focus()', args: [this.#owner] });
    await this.#page.keyboard.down('Shift');
    await this.#page.keyboard.up('Shift');
  }

  /** Where this document begins in the window. */
  corner() {
    if (!this.#owner) return { x: 0, y: 0 };
    const script = `const [frame] = arguments;
      frame.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
      const { x, y } = frame.getBoundingClientRect();
      return { x: x + frame.clientLeft, y: y + frame.clientTop };`;
    return this.#page.sendIn(null, '/execute/sync', { script, args: [this.#owner] });
  }
}

class Page extends EventEmitter {
  #session;
  #site;
  #top = new Frame(this);
  #queue = Promise.resolve();
  #currentFrame = null;
  #pointer = { x: 0, y: 0 };

  constructor(session) {
    super();
    this.#session = session;
  }

  /** Has the site put scripts into its documents, and first of all the one that watches for problems. */
  addScriptsThrough(site) {
    this.#site = site;
    site.alwaysRunFirst(`(${watchProblems})();`);
  }

  keyboard = {
    down: (key) => this.#act('key', [keyAction('keyDown', key)]),
    up: (key) => this.#act('key', [keyAction('keyUp', key)]),
    type: (text) =>
      this.#act(
        'key',
        [...text].flatMap((key) => [keyAction('keyDown', key), keyAction('keyUp', key)]),
      ),
  };

  mouse = {
    reset: () => this.#top.send('/actions', undefined, 'DELETE'),
    down: () => this.#act('pointer', [{ type: 'pointerDown', button: 0 }]),
    up: () => this.#act('pointer', [{ type: 'pointerUp', button: 0 }]),
    move: (x, y) => {
      this.#pointer = { x: Math.round(x), y: Math.round(y) };
      return this.#act('pointer', [{ type: 'pointerMove', duration: 0, ...this.#pointer }]);
    },
    click: async (x, y, { count = 1 } = {}) => {
      const { time, ...last } = lastClick;
      if (Math.hypot(x - last.x, y - last.y) < 10)
        await delay(Math.max(0, time + doubleClickTime - Date.now()));
      await this.mouse.move(x, y);
      const click = ['pointerDown', 'pointerUp'].map((type) => ({ type, button: 0 }));
      await this.#act('pointer', Array(count).fill(click).flat());
      lastClick = { x, y, time: Date.now() };
    },
    wheel: async ({ deltaX = 0, deltaY = 0 }) => {
      // WebKit would otherwise scroll by the difference from the last turn.
      await this.mouse.reset();
      await this.#act('wheel', [{ type: 'scroll', duration: 0, ...this.#pointer, deltaX, deltaY }]);
    },
  };

  evaluate = (...args) => this.#top.evaluate(...args);
  $ = (...args) => this.#top.$(...args);
  $$eval = (...args) => this.#top.$$eval(...args);
  waitForSelector = (...args) => this.#top.waitForSelector(...args);

  /** Sends a command in a frame. Commands take turns, because the session has one current frame. */
  sendIn(owner, path, body, method) {
    const reply = this.#queue.then(async () => {
      if (owner !== this.#currentFrame) {
        if (this.#currentFrame) await this.#leaveFrame();
        if (owner) await this.#session.send('/frame', { id: owner });
        this.#currentFrame = owner;
      }
      return this.#session.send(path, body, method);
    });
    this.#queue = reply.catch(() => {});
    return reply;
  }

  async goto(url) {
    await this.reportProblems();
    await this.#top.send('/url', { url });
    // A document that is not from the site is watched only from here on.
    if (this.#site) await this.evaluate(watchProblems);
  }

  /** Reaches only the documents that the site serves. */
  async evaluateOnNewDocument(action) {
    this.#site.runFirst(`(${action})();`);
  }

  async waitForFunction(script) {
    const value = await until(() => this.evaluate(script), script);
    return { jsonValue: async () => value };
  }

  async setViewport({ width, height }) {
    const measure = () => this.evaluate('[innerWidth, innerHeight, outerHeight - innerHeight]');
    const fits = async () => {
      const [shownWidth, shownHeight, toolbar] = await measure();
      if (shownWidth === width && shownHeight === height) return true;
      await this.#top.send('/window/rect', { width, height: height + toolbar });
    };
    await until(fits, `a viewport of ${width} by ${height}`);
  }

  /** Emits `console` and `pageerror` for what has happened since the last call. */
  async reportProblems() {
    for (const { type, text } of await this.evaluate(takeProblems)) {
      if (type === 'uncaught') this.emit('pageerror', text);
      else this.emit('console', { type: () => type, text: () => text });
    }
  }

  /** The tab stays, and its next page replaces the document. */
  close() {
    return this.mouse.reset();
  }

  /** Entering a frame takes the focus from the top document, even just to read. This gives it back. */
  async #leaveFrame() {
    await this.#session.send('/frame', { id: null });
    this.#currentFrame = null;
    const script = "if (document.activeElement?.matches(':not(body, iframe)')) window.focus()";
    await this.#session.send('/execute/sync', { script, args: [] });
  }

  #act(type, actions) {
    return this.#top.send('/actions', { actions: [{ type, id: type, actions }] });
  }
}

/** On a busy machine a new browser can lose its first key. This types until one arrives. */
async function warmUp(page) {
  await page.evaluate("document.body.appendChild(document.createElement('input')).focus()");
  await until(async () => {
    await page.keyboard.type('a');
    return page.evaluate('document.activeElement.value');
  }, 'a key to arrive');
}

export async function launchWebKit(driverPath, viewport) {
  const session = await Session.start(driverPath);
  await warmUp(new Page(session));
  return {
    /** Pages take turns in the first tab, since a later one does not get the focus. */
    async newPage() {
      const page = new Page(session);
      await page.setViewport(viewport);
      return page;
    },
    close: () => session.close(),
  };
}
