import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { installInto, runIn } from '../../../test/support/projects.js';
import { folders, repository } from './support.js';

const scratch = folders()({});
const project = join(scratch, 'project');

beforeAll(async () => {
  const packed = await runIn(
    join(repository, 'packages/check'),
    'npm',
    'pack',
    '--pack-destination',
    scratch,
  );
  await installInto(project, join(scratch, packed.trim().split('\n').at(-1)));
});

test.for(['bindloom', './vendor/bindloom.min.js', 'https://cdn.example/bindloom@1/dist/bindloom.min.js'])(
  'installed alone, the command knows the types of %s',
  async (library) => {
    writeFileSync(
      join(project, 'shop.js'),
      `import { collectionView, signal } from '${library}';
      export class Shop { view = collectionView(signal([{ name: 'Tea' }])) }`,
    );
    const check = (path) => {
      writeFileSync(join(project, 'shop.html'), `<p bind:type="./shop#Shop" bind:text="${path}"></p>`);
      return runIn(project, 'npx', '--no', 'bindloom-check', '.');
    };
    expect(await check('view/name | upper')).toBe('No findings in 1 file.\n');
    await expect(check('view/nmae')).rejects.toThrow('shop.html:1:44: path-not-found');
  },
);

test('the plugin loads without Vite', async () => {
  const code = "import plugin from '@bindloom/check/vite'; console.log(plugin().name);";
  expect(await runIn(project, process.execPath, '--input-type=module', '--eval', code)).toBe(
    'bindloom-check\n',
  );
});

test('the custom data is where the manual says', () => {
  const [path] = /node_modules\/@bindloom\S+\.json/.exec(
    readFileSync(join(repository, 'docs/reference/check.md'), 'utf8'),
  );
  const { globalAttributes } = JSON.parse(readFileSync(join(project, path), 'utf8'));
  expect(globalAttributes.map(({ name }) => name)).toContain('bind:items');
});
