import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { converters } from '@bindloom/converters';
import { describe, expect, test } from 'vitest';
import { render } from '../../../test/support/render.js';
import { convert, convertBack, read, show } from './support.js';

/** The rows of every table in a page that has these columns, as the code in each cell. */
function rowsOf(page, columns) {
  const rows = readFileSync(join(import.meta.dirname, '../../../docs/reference', page), 'utf8')
    .replace(/ +\|/g, ' |')
    .split('\n\n')
    .filter((block) => block.startsWith(`| ${columns} |`))
    .flatMap((table) => table.trim().split('\n').slice(2))
    .map((line) =>
      line
        .split('|')
        .slice(1)
        .map((cell) => ({ code: /`(.*?)`/.exec(cell)?.[1], cell })),
    );
  if (!rows.length) throw new Error(`${page} has no table of ${columns}`);
  return rows.map((cells) => [
    ...cells.map(({ code }) => code).slice(0, columns.split('|').length),
    cells[0].cell,
  ]);
}

const evaluate = (code) => new Function(`return (${code})`)();

describe('converters.md', () => {
  const rows = rowsOf('converters.md', 'Converter | Value | Result');

  test('lists every converter, and marks those that convert back', () => {
    const actions = rowsOf('converters.md', 'Action | Writes');
    const listed = [...rows, ...actions].map(([pipe, , , cell = '']) => [
      pipe.split(':')[0],
      cell.includes('↔'),
    ]);
    const actual = Object.entries(converters).map(([name, converter]) => [name, 'convertBack' in converter]);
    expect(listed.sort()).toEqual(actual.sort());
  });

  test.for(rows)('%s of %s is %s', ([pipe, value, result]) => {
    const resources = { Date, json: (converted) => JSON.stringify(converted) };
    const { root } = render(
      `<p bind:text="value | ${pipe} | json"></p>`,
      { value: evaluate(value) },
      { culture: 'en-US', resources },
    );
    expect(JSON.parse(root.textContent)).toEqual(evaluate(result));
  });
});

describe('formats.md', () => {
  test.for(rowsOf('formats.md', 'Format | Value | Result'))('%s of %s is %s', ([format, value, result]) => {
    const vm = { value: evaluate(value), format };
    const { root } = render('<p bind:text="value, StringFormat={Binding format}"></p>', vm, {
      culture: 'en-US',
    });
    expect(root.textContent.replace(/\s/g, ' ')).toBe(result);
  });

  const names = rowsOf('formats.md', 'Name | When').map(([name]) => name);
  const messages = Object.fromEntries(names.map((name) => [name, name]));

  test.for(rowsOf('formats.md', 'Duration format | Value | Result'))(
    'duration %s of %s is %s',
    ([format, value, result]) => expect(convert(converters.duration, evaluate(value), format)).toBe(result),
  );

  test.for(rowsOf('formats.md', 'Duration format | Text | Milliseconds'))(
    'duration %s reads %s as %s',
    ([format, text, result]) => {
      const typed = () => convertBack(converters.duration, text, format, { messages });
      if (names.includes(result)) expect(typed).toThrow(result);
      else expect(typed()).toBe(Number(result));
    },
  );

  describe.for(['Number', 'Date'])('%s', (type) => {
    const rows = rowsOf('formats.md', `Culture | Format | Text | ${type}`);
    test.for(rows)('in %s and %s, %s gives %s', ([culture, format, text, result]) => {
      const typed = () => read(text, type.toLowerCase(), culture, { format, messages });
      if (names.includes(result)) expect(typed).toThrow(result);
      else if (type === 'Number') expect(typed()).toBe(Number(result));
      else expect(show(typed(), 's')).toContain(evaluate(result));
    });
  });
});
