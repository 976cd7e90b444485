import { mount, trustedHtml } from 'bindloom';
import { expect, test } from 'vitest';
import { render } from '../../../test/support/render.js';
import { bound, targetCases } from './target-cases.js';

targetCases();

test('Hidden keeps its space and Collapsed does not, whatever a style sheet says', () => {
  const sheet =
    '<style>#it { display: flex !important; visibility: visible !important; height: 30px }</style>';
  const { element, show } = bound(`${sheet}<div @></div>`, 'visibility');
  const looks = ['Hidden', 'Collapsed', 'Visible'].map((value) => {
    show(value);
    return [element.offsetHeight, element.checkVisibility({ visibilityProperty: true })];
  });
  expect(looks).toEqual([
    [30, false],
    [0, false],
    [30, true],
  ]);
});

test('a value that CSS would drop is reported, and falls back', () => {
  const { element, show, takeDiagnostics } = bound('<p @></p>', 'style.width', ', FallbackValue=1px');
  show('5em');
  show(5);
  expect(takeDiagnostics()).toMatchObject([
    { code: 'conversion-failed', message: expect.stringContaining('style.width.px') },
  ]);
  expect(element.style.width).toBe('1px');
});

test('a misspelt CSS property is reported', () => {
  const [{ code, message }] = bound('<p @></p>', 'style.colr').takeDiagnostics();
  expect([code, message]).toEqual(['unknown-target', expect.stringContaining('`color`')]);
});

test('an image shows a Blob, and returns to its own size', async () => {
  const picture = new Blob(['<svg xmlns="http://www.w3.org/2000/svg" width="7" height="7"/>'], {
    type: 'image/svg+xml',
  });
  const { $, vm } = render('<img bind:width="size.width" bind:src="picture">', {
    picture,
    size: { width: 20 },
  });
  await $('img').decode();
  vm.size = null;
  expect($('img').width).toBe(7);
});

test('a custom element that is defined later gets the latest value through its setter', async () => {
  const html = '<late-gauge id="gauge" bind:max-level="n"></late-gauge><p bind:text="#gauge.maxLevel"></p>';
  const { $, vm } = render(html, { n: 1 });
  vm.n = 2;
  class Gauge extends HTMLElement {
    levels = [];
    get maxLevel() {
      return this.levels.at(-1);
    }
    set maxLevel(level) {
      this.levels.push(level);
    }
  }
  customElements.define('late-gauge', Gauge);
  await customElements.whenDefined('late-gauge');
  vm.n = 3;
  expect([$('late-gauge').levels, $('p').textContent]).toEqual([[2, 3], '3']);
});

test('a custom element in a row is upgraded before it is bound', () => {
  class Chip extends HTMLElement {
    set label(text) {
      this.textContent = text;
    }
  }
  customElements.define('row-chip', Chip);
  const html = '<p bind:items="rows"><template><row-chip bind:label="."></row-chip></template></p>';
  expect(render(html, { rows: ['a', 'b'] }).root.textContent).toBe('ab');
});

test('an element of another frame is followed', () => {
  const { body } = render('<iframe></iframe>').$('iframe').contentDocument;
  body.innerHTML = '<input id="field"><p bind:text="#field.value"></p>';
  const view = mount(body);
  body.firstChild.value = 'typed';
  body.firstChild.dispatchEvent(new Event('input'));
  view.dispose();
  expect(body.textContent).toBe('typed');
});

test.each(['srcdoc', 'attr.srcdoc'])('%s takes trusted markup alone', (target) => {
  const { element, show, takeCodes } = bound('<iframe @></iframe>', target);
  show(trustedHtml('<b>x</b>'));
  expect(element.srcdoc).toBe('<b>x</b>');
  show('<b>y</b>');
  expect([element.srcdoc, takeCodes()]).toEqual(['', ['unsafe']]);
});

test('% is a unit', () => {
  expect(render('<p bind:style.width.%="n"></p>', { n: 5 }).$('p').style.width).toBe('5%');
});
