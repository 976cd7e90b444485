import { expect, test } from '../../../test/support/page.js';

test('a view in a file serves a control and bind:template, under Trusted Types', async ({ page }) => {
  page.serve('/card.html', '<template bind:inputs="who"><b bind:text="who"></b></template>');
  page.serve('/row.html', Buffer.from('\ufeff<i bind:text="."></i>é', 'utf16le'));
  page.serve(
    '/main.js',
    `import { loadTemplate, mount } from '/bindloom.js';
    window.isFetchedOnce = loadTemplate('/row.html') === loadTemplate('row.html');
    mount(document.body, { name: 'Ada', row: loadTemplate('/row.html') }, {
      controls: { nameCard: { template: loadTemplate('/card.html') } },
      resources: { named: loadTemplate('/row.html'), label: 'named' },
    });`,
  );
  await page.openDocument(
    `<!doctype html><meta charset="utf-8"><script type="module" src="/main.js"></script><name-card bind:who="name"></name-card>
    <p bind:content="name" bind:template="row"></p><p bind:content="name" bind:template="{StaticResource label}"></p>`,
    {
      'content-security-policy':
        "default-src 'self'; require-trusted-types-for 'script'; trusted-types bindloom",
    },
  );
  await expect.poll(() => page.texts('name-card, p')).toEqual(['Ada', 'Adaé', 'Adaé']);
  expect(await page.evaluate('isFetchedOnce')).toBe(true);
});

test('a file that is missing, is a whole page or is of another origin is reported', async ({ page }) => {
  page.serve('/whole.html', '<!DOCTYPE html><p>The app</p>');
  await page.open(
    '<a-b></a-b><a-c></a-c><a-d></a-d>',
    `import { loadTemplate, mount } from 'bindloom';
    window.said = {};
    const [aB, aC, aD] = ['/none.html', '/whole.html', location.href.replace('127.0.0.1', 'localhost')].map((address) => ({ template: loadTemplate(address) }));
    mount(document.body, {}, { controls: { aB, aC, aD }, onDiagnostic: ({ code, element }) => { said[element.localName] = code; } });`,
  );
  await expect
    .poll(() => page.evaluate('said'))
    .toEqual({ 'a-b': 'unknown-resource', 'a-c': 'unknown-resource', 'a-d': 'unsafe' });
  expect(await page.takeProblems()).toEqual(['not found: /none.html']);
});
