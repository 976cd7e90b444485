// @vitest-environment node
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { runCommand } from '../src/command.js';
import { findingsIn, folders, placesOf, timeout } from './support.js';

const write = folders();
const shop = 'export class Shop { name = ""; größe = 1; 名前 = "" }';
const page = (path) => `<main bind:type="./shop#Shop">\n\t<p bind:text="${path}"></p>\n</main>\n`;

describe('the command', { timeout }, () => {
  test('prints the place, the message and a frame, with no tsconfig.json', () => {
    const file = join(write({ 'shop.ts': shop, 'a.html': page('nmae') }), 'a.html');
    const message = '`nmae` is not found on Shop. Did you mean `name`?';
    expect(runCommand([file])).toEqual({
      status: 1,
      output: [
        `${file}:2:16: path-not-found: ${message}`,
        '  2 | \t<p bind:text="nmae"></p>',
        '    | \t              ^^^^',
        '',
        '1 finding in 1 file.',
      ].join('\n'),
    });
    expect(findingsIn(file, file)).toEqual([{ file, line: 2, column: 16, code: 'path-not-found', message }]);
  });

  test("searches folders, but not built or other people's files", () => {
    const bad = page('+');
    const folder = write({
      'a/shop.ts': shop,
      'a/b.HTM': page('name'),
      'c.html': '',
      'c.txt': bad,
      'dist/a.html': bad,
      'node_modules/a.html': bad,
      '.cache/a.html': bad,
    });
    expect(runCommand([folder])).toEqual({ status: 0, output: 'No findings in 2 files.' });
    expect(findingsIn(folder)).toEqual([]);
  });

  test('takes a prefix, and a module with options', () => {
    const folder = write({
      'a.html': '<p bind:text="+" data-bind-text="a | money | mony"></p>',
      'main.js': 'mount(document.body, {}, { resources: { money: String } });',
    });
    const findings = findingsIn(folder, '--prefix', 'data-bind-', '--options', join(folder, 'main.js'));
    expect(findings.map(({ message }) => message)).toEqual([
      'There is no resource or converter `mony`. Did you mean `money`?',
    ]);
  });

  test('follows the paths of the nearest tsconfig.json, and of the one that it refers to', () => {
    const folder = write({
      'tsconfig.json': '{ "files": [], "references": [{ "path": "./tsconfig.app.json" }] }',
      'tsconfig.app.json': '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } } // A comment',
      'src/shop.ts': shop,
      'pages/a.html': page('nmae').replace('./', '@/'),
    });
    expect(placesOf(findingsIn(folder))).toEqual(['2:16 path-not-found']);
  });

  test('advises Source for a constant', () => {
    const [{ message }] = findingsIn(write({ 'shop.ts': shop, 'a.html': page("'names'") }));
    expect(message).toBe('`names` is not found on Shop. For a constant, write `Source=names`.');
  });

  test('says how many bindings went unchecked, and where', () => {
    const folder = write({
      'shop.ts': shop,
      'a.html': page('name'),
      'b.html': '<p bind:text="a" bind:title="b">\n\n<p bind:text="c">',
    });
    const note = `3 bindings went unchecked for want of a type. Name one with bind:type, or the mount with --options.
  ${join(folder, 'b.html')}: 3, in lines 1, 3`;
    expect(runCommand([folder])).toEqual({ status: 0, output: `No findings in 2 files.\n${note}` });
    expect(runCommand([folder, '--format', 'json'])).toEqual({ status: 0, output: '[]', note });
  });

  test('has help', () => {
    expect(runCommand(['--help'])).toEqual({
      status: 0,
      output: expect.stringContaining('Usage: bindloom-check'),
    });
  });

  const folder = write({
    'good/a.html': '<p bind:text="a">',
    'good/other.js': '',
    'config/a.html': '<p bind:text="a">',
    'config/tsconfig.json': '{ "compilerOptions": ',
    'none/a.txt': '',
    'wide.html': Buffer.from('<p bind:text="a">', 'utf16le'),
  });
  test.for([
    [[], 'Name a file or a folder'],
    [['--fix', 'good'], "Unknown option '--fix'"],
    [['--format=xml', 'good'], 'text or json'],
    [['missing.html'], 'missing.html: there is no such file'],
    [['none'], 'There is no HTML file'],
    [['config'], 'tsconfig.json: '],
    [['wide.html'], 'UTF-16 without a byte-order mark'],
    [['good', '--options', 'missing.js'], 'missing.js: there is no such'],
    [['good', '--options', 'good/other.js'], 'neither exports `options` nor calls `mount`'],
  ])('refuses %j', ([args, message]) => {
    const outcome = runCommand(args.map((arg) => (arg.startsWith('-') ? arg : join(folder, arg))));
    expect(outcome).toEqual({ status: 2, error: expect.stringContaining(message) });
    expect(outcome.error).not.toContain('    at ');
  });
});

describe('encodings', { timeout }, () => {
  const text = page('{MultiBinding größe, größen}');
  const declaring = (name) => `<meta charset="${name}">${text}`;
  const utf16 = () => Buffer.from(`\uFEFF${text}`, 'utf16le');
  const found = (bytes) => findingsIn(write({ 'shop.ts': shop, 'a.html': bytes }));

  test.for([
    ['UTF-8', text],
    ['a byte-order mark, which beats a declaration', `\uFEFF${declaring('koi8-r')}`],
    ['CRLF', text.replaceAll('\n', '\r\n')],
    ['UTF-16LE', utf16()],
    ['UTF-16BE', utf16().swap16()],
    ['windows-1252', Buffer.from(declaring('iso-8859-1'), 'latin1')],
  ])('%s', ([, bytes]) => {
    expect(found(bytes)).toMatchObject([
      { line: 2, column: 37, message: '`größen` is not found on Shop. Did you mean `größe`?' },
    ]);
  });

  test('Shift_JIS', () => {
    const declaration = '<meta http-equiv="Content-Type" content="text/html; charset=Shift_JIS">';
    const bytes = Buffer.from(declaration + page('\x96\xbc\x91\x4f.x'), 'latin1');
    expect(placesOf(found(bytes))).toEqual(['2:19 path-not-found']);
  });

  test('an undeclared one is named as the cause', () => {
    expect(found(Buffer.from(text, 'latin1'))[0].message).toContain('declare its encoding');
  });
});
