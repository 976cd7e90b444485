// Runs in the page. Names an element by a CSS selector, which the provider's commands look up.
import { convertElementToCssSelector, Locator } from '@vitest/browser/locators';
import { page } from 'vitest/browser';

class CssLocator extends Locator {
  constructor(element) {
    super();
    this.selector = convertElementToCssSelector(element);
  }
}

page.extend({ elementLocator: (element) => new CssLocator(element) });
