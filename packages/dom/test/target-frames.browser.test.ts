import { mount, trustedHtml } from 'bindloom';
import { expect, onTestFinished, test } from 'vitest';
import { collectDiagnostics } from '../../../test/support/diagnostics.js';
import { render } from '../../../test/support/render.js';

/** Mounts `html` in a frame, on data made from that frame's own classes. */
function inFrame(html, data) {
  const frame = render('<iframe></iframe>').$('iframe').contentWindow;
  const { body } = frame.document;
  const { onDiagnostic, takeCodes } = collectDiagnostics();
  body.innerHTML = html;
  const view = mount(body, data(frame), { onDiagnostic });
  onTestFinished(() => view.dispose());
  return { element: body.firstChild, takeCodes };
}

test("a frame's File is chosen", () => {
  const { element } = inFrame('<input type="file" bind:files="v">', ({ File }) => ({
    v: [new File([], 'a.txt')],
  }));
  expect(element.files[0].name).toBe('a.txt');
});

test.each(['href', 'attr.href'])("a frame's File in %s is a URL", (target) => {
  const { element } = inFrame(`<a bind:${target}="v"></a>`, ({ File }) => ({ v: new File([], 'a') }));
  expect(element.getAttribute('href')).toMatch(/^blob:/);
});

test("a frame's Map gives classes and styles, and trusted markup is shown there", () => {
  const { element } = inFrame('<p bind:class="v" bind:style="v" bind:html="markup"></p>', (frame) => ({
    v: new frame.Map([['top', '1px']]),
    markup: trustedHtml('<b></b>'),
  }));
  expect([element.className, element.style.top, element.innerHTML]).toEqual(['top', '1px', '<b></b>']);
});

test("a frame's URL is checked", () => {
  const { element, takeCodes } = inFrame('<x-link bind:href="v"></x-link>', (frame) => {
    frame.customElements.define(
      'x-link',
      class extends frame.HTMLElement {
        href = '';
      },
    );
    return { v: new frame.URL('javascript:void 0') };
  });
  expect([element.href, takeCodes()]).toEqual(['', ['unsafe']]);
});
