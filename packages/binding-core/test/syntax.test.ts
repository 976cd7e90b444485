import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { render } from '../../../test/support/render.js';
import { inMarkup, original } from './ways.js';

const data = () => ({
  name: 'Ada',
  größe: 3,
  none: null,
  key: 'b',
  list: [{ id: 1 }, { id: 2 }],
  grid: [[0], [1, 2, 3]],
  object: { b: 'bee', 'a b': 'spaced', 'a,b': 'comma' },
  map: new Map([
    [1, 'number'],
    ['2', 'text'],
  ]),
  set: new Set(['first']),
});
const resources = { Colors: { red: '#f00' }, title: 'Shop', echo: (_value, { parameter }) => parameter };

test.each([
  ['{Binding name}', 'Ada'],
  ['  {  binding\n  path = name ,\tMODE = oneway }  ', 'Ada'],
  ["{Binding Mode=OneWay, Path='name'}", 'Ada'],
  ['name, IsAsync=True, NotifyOnTargetUpdated=true, ValidatesOnDataErrors=True, BindingGroupName=g', 'Ada'],
  ['größe', 3],
  ['name.length', 3],
  ['none?.a.b', null],
  ['none.a', original],
  ['list[1].id', 2],
  ['list[9].id', original],
  ['list.9', original],
  ['list/id', 1],
  ['grid[1,2]', 3],
  ['grid[(sys:Int32)1][0]', 1],
  ['object[b]', 'bee'],
  ['object[a b]', 'spaced'],
  ["object['a,b']", 'comma'],
  ['object[a^,b]', 'comma'],
  ['object[{Binding key}]', 'bee'],
  ['map[1]', 'number'],
  ['map[2]', 'text'],
  ['set[0]', 'first'],
  ['!name', false],
  ['!!name', true],
  ['(local:Person.name)', 'Ada'],
  ['$root.name', 'Ada'],
  ['$self.localName', 'div'],
  ['Source=text, Path=.', 'text'],
  ['Source={Binding object}, Path=b', 'bee'],
  ['{StaticResource title}', 'Shop'],
  ['{DynamicResource ResourceKey=title} | upper', 'SHOP'],
  ['{x:Static local:Colors.red}', '#f00'],
  ['{x:Null}', null],
  ['{x:Type local:Person}', 'Person'],
  ['{local:title}', 'Shop'],
  ['red, Source={StaticResource Colors}', '#f00'],
  ['name, Converter={local:upper}', 'ADA'],
  ["name, Converter='{StaticResource upper}'", 'ADA'],
  ['none, TargetNullValue={Binding name}', 'Ada'],
  ['{MultiBinding name | upper, größe} | join', 'ADA, 3'],
  ['größe, StringFormat={}{0:N2} kg', '3.00 kg'],
  ['größe, StringFormat={0,4:F1}', ' 3.0'],
  ['größe, StringFormat=0.00', '3.00'],
  ['größe, StringFormat=\\{0\\}\\, more', '3, more'],
  ['list | sum:cost, FallbackValue=0', 0],
])('%s gives %o', (text, value) => {
  expect(inMarkup(text, data(), { resources }).shown()).toBe(value);
});

test.each(['', '.', '{Binding}', '{Binding Path=}', '{Binding .}'])('%o is the source', (text) => {
  const { vm, shown } = inMarkup(text);
  expect(shown()).toBe(vm);
});

test.each([
  ['12', 12],
  ['-1.5', -1.5],
  ['007', '007'],
  ['0.00', '0.00'],
  ['TRUE', true],
  ['False', false],
  ['null', null],
  ["'12'", '12'],
  ['"true"', 'true'],
  ["''", ''],
  ["' a, b '", ' a, b '],
  ["'it\\'s'", "it's"],
  ["it's", "it's"],
  ['[a,b]', '[a,b]'],
  ['{}{a}', '{a}'],
  ['{Binding größe}', 3],
])('the value %s is %o', (written, value) => {
  for (const text of [
    `name | echo:${written}`,
    `{Binding name, Converter=echo, ConverterParameter=${written}}`,
  ])
    expect(inMarkup(text, data(), { resources }).shown()).toBe(value);
});

test.each([
  ['{Binding name', 14, 'Expected `}`'],
  ['name + 1', 6, 'no expressions'],
  ['open = !open', 6, '`open | toggle`'],
  ['user.tab=2', 9, 'There are no expressions'],
  ['$parent.count = count + 1', 15, 'There are no expressions'],
  ['mode = !mode', 6, 'There are no expressions'],
  ['sorce=notes', 1, 'Did you mean `Source`?'],
  ['a != b', 3, 'There are no expressions'],
  ["'my notes'", 5, "write `Source='my notes'`"],
  ['a || b', 4, 'no expressions'],
  ['a.', 3, 'a name'],
  ['a[1', 4, '`]`'],
  ['a |', 4, "converter's name"],
  ["a, StringFormat='x", 17, 'never closed'],
  ['a, FallbackValue=“x”', 18, 'curly'],
  ['a, Mode=OneWay, mode=TwoWay', 17, 'twice'],
  ['a, StringFormat=Hello, {0}', 24, 'Quote'],
  ['{Bindng a}', 2, '`Binding`'],
  ['{MultiBinding}', 14, 'child'],
])('%s is an error at column %i', (text, column, cause) => {
  const diagnostics = inMarkup(text).takeDiagnostics();
  expect(diagnostics).toMatchObject([{ code: 'syntax', attribute: 'bind:probe' }]);
  expect(diagnostics[0].message).toContain(`column ${column}:`);
  expect(diagnostics[0].message).toContain(cause);
});

test.each([
  ['length', 'a'.repeat(10_001)],
  ['depth', `${'{MultiBinding '.repeat(40)}a${'}'.repeat(40)}`],
])('refuses a binding past the limit of %s', (_limit, text) => {
  expect(inMarkup(text).takeCodes()).toEqual(['limit']);
});

test('any text can be quoted', () => {
  const roundTrip = fc.property(fc.string(), (text) => {
    const quoted = `'${text.replace(/['\\{]/g, '\\$&')}'`;
    expect(inMarkup(`. | echo:${quoted}`, {}, { resources }).shown()).toBe(text);
  });
  fc.assert(roundTrip, { seed: 1 });
});

test('no jumble of tokens throws, or fails for a reason that the parser did not foresee', () => {
  const tokens = [
    ...`{}[](),.'"|:=!/#?\\ `,
    'a',
    '0',
    '{Binding ',
    '{MultiBinding ',
    '{x:Static ',
    'Path=',
    'Source=',
    '$parent',
  ];
  const parses = fc.property(fc.array(fc.constantFrom(...tokens), { maxLength: 9 }), (parts) => {
    const diagnostics = inMarkup(parts.join(''), { a: { a: [1] } }).takeDiagnostics();
    expect(diagnostics.filter(({ cause }) => cause)).toEqual([]);
  });
  fc.assert(parses, { seed: 1, numRuns: 1000 });
});

test.for([
  ["'notes'", 'Source=notes', 'notes'],
  ["'5'", "Source='5'", '5'],
  ['5', 'Source=5', 5],
  ['true', 'Source=true', true],
])('the constant %s is advised to be %s, which works', ([written, advised, value]) => {
  const pick = vi.fn();
  const button = (text) => `<button bind:command="pick" bind:command-parameter="${text}"></button>`;
  const { $$, takeDiagnostics } = render(button(written) + button(advised), { pick, note: '' });
  expect(takeDiagnostics()).toMatchObject([{ message: expect.stringContaining(`write \`${advised}\`.`) }]);
  $$('button')[1].click();
  expect(pick.mock.calls[0][0]).toBe(value);
});
