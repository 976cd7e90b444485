// @vitest-environment node
import { fileURLToPath } from 'node:url';
import { rolldown } from 'rolldown';
import { expect, test } from 'vitest';

const index = fileURLToPath(new URL('../src/index.ts', import.meta.url));

async function virtualModulesIn(names) {
  const entry = {
    name: 'entry',
    resolveId: (id) => (id === 'entry' ? id : null),
    load: (id) => (id === 'entry' ? `export { ${names} } from ${JSON.stringify(index)};` : null),
  };
  const build = await rolldown({ input: 'entry', plugins: [entry], external: [/^@/] });
  const { output } = await build.generate();
  await build.close();
  return output[0].moduleIds.filter((id) => /[\\/]virtual[\\/]/.test(id));
}

test('virtual lists are only in a bundle that imports them', async () => {
  expect(await virtualModulesIn('mount, bind, targets')).toEqual([]);
  expect(await virtualModulesIn('mount, virtualItems')).not.toEqual([]);
});
