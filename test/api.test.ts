// @vitest-environment node
// Makes any change to the public API show in a diff. `npm run api` rewrites the files in test/api.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { converters, targets } from 'bindloom';
import ts from 'typescript';
import { expect, onTestFinished, test } from 'vitest';
import { importsOf, writeTypes } from '../scripts/build/bundling.js';
import { publicPackages, readJson, root } from '../scripts/lib/workspace.js';

/** Each entry that users may import: its name, its source and its package's folder. */
const entries = [
  ['bindloom', join(root, 'src/index.ts'), root],
  ...publicPackages().flatMap((folder) => {
    const { name, exports } = readJson(folder, 'package.json');
    return Object.entries(exports)
      .filter(([path, { types }]) => types && path !== './internal')
      .map(([path, { types }]) => [
        name + path.slice(1),
        join(folder, `src/${basename(types, '.d.ts')}.ts`),
        folder,
      ]);
  }),
];

const section = (title, names) => `# ${title}\n${names.sort().join('\n')}\n`;

test('the names that code and markup use are as recorded', async () => {
  const errors = readFileSync(join(root, 'packages/binding-core/src/base/errors.ts'), 'utf8');
  const codes = /type DiagnosticCode =([^;]+);/.exec(errors)[1].match(/[a-z][a-z-]+/g);
  const sections = [
    section('Targets', Object.keys(targets)),
    section('Converters', Object.keys(converters)),
    section('Diagnostic codes', codes),
  ];
  for (const [name, source] of entries)
    sections.push(section(`Exports of ${name}`, Object.keys(await import(source))));
  await expect(sections.join('\n')).toMatchFileSnapshot('api/names.txt');
});

// The root's types hold those of the packages that it exports again.
const reexported = readFileSync(entries[0][1], 'utf8');

test.for(entries.filter(([name]) => !reexported.includes(`export * from '${name}'`)))(
  'the types of %s are as recorded',
  async ([name, source, folder]) => {
    const dir = mkdtempSync(join(tmpdir(), 'bindloom-api-'));
    onTestFinished(() => rmSync(dir, { recursive: true }));
    const { dependencies, peerDependencies } = readJson(folder, 'package.json');
    const isDependency = importsOf({ ...dependencies, ...peerDependencies });
    const external = (id) => id.startsWith('node:') || isDependency(id);
    await writeTypes({ input: { api: source }, external, tsconfig: join(folder, 'tsconfig.json'), dir });

    // Without comments and in a fixed order, so that rewording or moving code is no change.
    const file = ts.createSourceFile(
      'api.d.ts',
      readFileSync(join(dir, 'api.d.ts'), 'utf8'),
      ts.ScriptTarget.Latest,
    );
    const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });
    const statements = file.statements.map((node) => printer.printNode(ts.EmitHint.Unspecified, node, file));
    await expect(`${statements.sort().join('\n')}\n`).toMatchFileSnapshot(
      `api/${name.replace('@bindloom/', '').replace('/', '-')}.types.txt`,
    );
  },
);
