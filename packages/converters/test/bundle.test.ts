// @vitest-environment node
import { fileURLToPath } from 'node:url';
import { rolldown } from 'rolldown';
import { expect, test } from 'vitest';

const index = fileURLToPath(new URL('../src/index.ts', import.meta.url));

async function bundleOf(name) {
  const entry = {
    name: 'entry',
    resolveId: (id) => (id === 'entry' ? id : null),
    load: (id) => (id === 'entry' ? `export { ${name} } from ${JSON.stringify(index)};` : null),
  };
  const build = await rolldown({ input: 'entry', plugins: [entry], external: [/^@/] });
  const { output } = await build.generate({ minify: true });
  await build.close();
  return output[0].code;
}

test('a converter imported alone brings no other, and no formatting', async () => {
  const others = /Intl|Write it like|instanceof [^D]|Collapsed/;
  expect(await bundleOf('converters')).toMatch(others);
  const equals = await bundleOf('equals');
  expect(equals).not.toMatch(others);
  expect(equals.length).toBeLessThan(800);
  expect(await bundleOf('upper')).not.toContain('Intl');
  expect(await bundleOf('round')).not.toContain('Intl');
});
