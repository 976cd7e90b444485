// @vitest-environment node
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { root } from '../scripts/lib/workspace.js';

/** A folder may import those before it. Files at the top of a package put the folders together. */
const layers = {
  'binding-core': {
    kernel: ['base', 'syntax', 'view-model', 'engine'],
    features: [
      'dates',
      'query',
      'collection-view',
      'comparisons',
      'promises',
      'editing',
      'inspection',
      'properties',
    ],
  },
  dom: {
    kernel: ['page', 'kernel'],
    features: [
      'editing',
      'forms',
      'display',
      'fields',
      'view-state',
      'events',
      'elements',
      'lists',
      'observe',
      'selection',
      'virtual',
      'controls',
      'offscreen',
      'animation',
      'inspection',
    ],
  },
};

const sourceOf = (name, file) => readFileSync(join(root, 'packages', name, 'src', file), 'utf8');
const importsIn = (name, file) => [
  ...sourceOf(name, file).matchAll(/^(?:import|export)(?: type)? (\{[^}]*\}|\*(?: as \w+)?) from '(.+)';/gm),
];

/** Each file of a package, and the files of that package which it imports, if only for their types. */
function graphOf(name) {
  const files = readdirSync(join(root, 'packages', name, 'src'), { recursive: true }).filter((file) =>
    file.endsWith('.ts'),
  );
  const resolve = (file, path) => join(dirname(file), path).replace(/\.js$/, '.ts');
  return new Map(
    files.map((file) => [
      file,
      importsIn(name, file).flatMap(([, , path]) => (path[0] === '.' ? resolve(file, path) : [])),
    ]),
  );
}

describe.each(Object.entries(layers))('%s', (name, { kernel, features }) => {
  const graph = graphOf(name);
  const layerOf = (file) => [...kernel, ...features, '.'].indexOf(dirname(file));

  test('every folder has its layer, and imports only those below it', () => {
    expect([...graph.keys()].filter((file) => layerOf(file) < 0)).toEqual([]);
    const upwards = [...graph].flatMap(([file, imports]) =>
      imports.filter((other) => layerOf(other) > layerOf(file)).map((other) => `${file} → ${other}`),
    );
    expect(upwards).toEqual([]);
  });

  test('no file imports itself through others', () => {
    const cycles = [];
    const done = new Set();
    const visit = (path) => {
      for (const next of graph.get(path.at(-1))) {
        if (path.includes(next)) cycles.push([...path.slice(path.indexOf(next)), next].join(' → '));
        else if (!done.has(next)) visit([...path, next]);
      }
      done.add(path.at(-1));
    };
    for (const file of graph.keys()) visit([file]);
    expect(cycles).toEqual([]);
  });
});

test('the kernel of dom takes nothing from a feature of binding-core, nor from the converters', () => {
  const fromFeatures = importsIn('binding-core', 'internal.ts')
    .filter(([, , path]) => layers['binding-core'].features.includes(path.split('/')[1]))
    .flatMap(([, names]) => names.match(/\w+/g).filter((word) => word !== 'type'));
  expect(fromFeatures).toContain('Editor');
  const taken = [...graphOf('dom').keys()]
    .filter((file) => layers.dom.kernel.includes(dirname(file)))
    .flatMap((file) => importsIn('dom', file).filter(([, , path]) => path.startsWith('@bindloom')))
    .flatMap(([, names, path]) =>
      path.includes('converters') ? path : names.match(/\w+/g).filter((word) => fromFeatures.includes(word)),
    );
  expect(taken).toEqual([]);
});

test.for(['text', 'html', 'class', 'many-classes', 'style', 'visibility', 'enabled'])(
  'the target %s knows its binding only as a target of the app would',
  (name) => {
    const fromKernel = graphOf('dom')
      .get(join('display', `${name}.ts`))
      .filter((file) => dirname(file) === 'kernel');
    expect(fromKernel.filter((file) => file !== join('kernel', 'target.ts'))).toEqual([]);
  },
);
