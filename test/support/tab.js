import { viewport } from './launch.js';

/**
 * A browser's tab, which tests use in turn: a new one costs as much as most tests do.
 * Each test finds it on an empty page of the site, with empty storage and the usual size.
 */
export class Tab {
  /** Puppeteer's page. */
  page;
  /** Set once a test may have changed the tab in a way that `release` does not undo. */
  isSpent = false;
  #browser;
  #site;
  #problems = [];

  constructor(browser, site) {
    this.#browser = browser;
    this.#site = site;
  }

  /** Makes the tab ready for a test. */
  async acquire() {
    if (this.page) return;
    this.isSpent = false;
    const page = await this.#browser.newPage();
    // WebKit's driver cannot add a script to a document, so the site does it.
    page.addScriptsThrough?.(this.#site);
    page.on('pageerror', (error) => this.#problems.push(`uncaught: ${error?.message ?? error}`));
    page.on('console', (message) => {
      const level = message.type();
      // The site reports missing files itself, alike in all browsers.
      if (!['error', 'warn'].includes(level) || message.text().includes('status of 404')) return;
      this.#problems.push(`console.${level}: ${message.text()}`);
    });
    await this.#empty(page);
    this.page = page;
  }

  /** Ends all that a test left running. A tab that cannot be made as good as new is closed. */
  async release() {
    const { page } = this;
    this.page = undefined;
    this.#site.reset();
    if (!this.isSpent && (await this.#empty(page).catch(() => false))) this.page = page;
    else await page.close();
  }

  /** Claims the console errors and warnings, page errors and missing files since the last call. */
  async takeProblems() {
    // Unhandled rejections are reported in a later task.
    await this.page.evaluate('new Promise((resolve) => setTimeout(() => setTimeout(resolve)))');
    return this.#takeReported(this.page);
  }

  async #takeReported(page) {
    // WebKit's driver has no events, and must be asked.
    await page.reportProblems?.();
    return [...this.#problems.splice(0), ...this.#site.takeMissing().map((path) => `not found: ${path}`)];
  }

  /** Tells whether the page has the focus, which Tab can move on to the browser's own controls. */
  async #empty(page) {
    await page.goto(this.#site.emptyPage);
    await page.mouse.reset();
    const [width, height, hasFocus] = await page.evaluate(() => {
      localStorage.clear();
      sessionStorage.clear();
      window.name = '';
      return [innerWidth, innerHeight, document.hasFocus()];
    });
    if (width !== viewport.width || height !== viewport.height) await page.setViewport(viewport);
    // What a page says as it is torn down, such as that a request was cut off, is no test's problem.
    await this.#takeReported(page);
    return hasFocus;
  }
}
