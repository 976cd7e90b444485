// @vitest-environment node
import { createTemplate, effect, loadTemplate, observable, snapshot, trustedHtml } from 'bindloom';
import { expect, test } from 'vitest';

test('a view model that holds templates can be made and used in Node', async () => {
  class Inbox {
    count = 0;
    view = loadTemplate('./inbox.html');
    row = createTemplate(trustedHtml('<li bind:text="subject"></li>'));
  }
  const inbox = observable(new Inbox());
  const seen = [];
  const stop = effect(() => void seen.push(snapshot(inbox).count));
  inbox.count++;
  stop();
  expect([typeof document, seen, await inbox.view]).toEqual(['undefined', [0, 1], {}]);
});
