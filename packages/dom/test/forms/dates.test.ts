import { createMount, targets } from 'bindloom';
import fc from 'fast-check';
import { Temporal } from 'temporal-polyfill/full';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { render } from '../../../../test/support/render.js';
import { dateField, temporalCases } from './dates.cases.js';
import { type } from './support.js';

beforeEach(() => {
  vi.stubEnv('TZ', 'America/Los_Angeles');
});

describe('Temporal values', () => {
  temporalCases(Temporal);

  test('without the format converter, a field shows and takes ISO text', () => {
    const root = document.createElement('div');
    root.innerHTML = '<input bind:value="x">';
    const vm = { x: Temporal.PlainDate.from('2025-06-15') };
    const view = createMount({ targets: { value: targets.value } })(root, vm);
    expect(root.firstChild.value).toBe('2025-06-15');
    type(root.firstChild, '2025-07-01');
    expect([vm.x.month, vm.x.day]).toEqual([7, 1]);
    view.dispose();
  });

  test('a text field is for people, and a property is for the browser', () => {
    const { $ } = render(
      '<input bind:value="x"><input type="date" bind:min="x">',
      { x: Temporal.PlainDate.from('2025-06-15') },
      { culture: 'de-DE' },
    );
    expect([$('input').value, $('[type=date]').min]).toEqual(['15.6.2025', '2025-06-15']);
  });
});

// biome-ignore format: a table
test.for([
  ['datetime-local', '2025-06-15T21:00:00Z', '2025-06-15T14:00', '2025-06-15T14:30', '2025-06-15T21:30:00Z'],
  ['datetime-local', '2025-06-15T23:45:07.120+02:00', '2025-06-15T14:45', '2025-06-15T15:15', '2025-06-16T00:15:07.120+02:00'],
  ['datetime-local', '2025-06-15T21:00:00', '2025-06-15T21:00', '2025-06-15T21:30', '2025-06-15T21:30:00'],
  ['time', '2025-06-15 21:00:00,000001-0330', '17:30', '17:31', '2025-06-15 21:01:00,000001-0330'],
  ['time', '13:45:10.123456', '13:45', '13:50', '13:50:10.123456'],
  ['date', '2025-06-15T21:00:00Z', '2025-06-15', '2025-06-20', '2025-06-20T21:00:00Z'],
  ['date', '2025-06-15T21:00Z', '2025-06-15', '2025-01-20', '2025-01-20T22:00Z'],
  ['date', '2025-06-15T21:00', '2025-06-15', '2025-06-20', '2025-06-20T21:00'],
  ['month', '2025-06-15T21:00+00', '2025-06', '2025-07', '2025-07-01T21:00+00'],
  ['week', '2025-06-15T21:00Z', '2025-W24', '2025-W25', '2025-06-16T21:00Z'],
  [', StringFormat=g', '2025-06-15T21:00:00.00+02:00', '6/15/2025 12:00 PM', '6/15/2025 12:30 PM', '2025-06-15T21:30:00.00+02:00'],
  [' | format:d', '2025-06-15T21:00:00Z', '6/15/2025', '6/20/2025', '2025-06-20T21:00:00Z'],
  [", StringFormat='MMM yyyy'", '2019-02', 'Feb 2019', 'Mar 2020', '2020-03'],
  [', StringFormat=d', '2019-W05', '1/28/2019', '1/1/2021', '2020-W53'],
  [', StringFormat=d', '2019-W05', '1/28/2019', '2019-w07', '2019-W07'],
  [', StringFormat=t', '13:45', '1:45 PM', '2:30 AM', '02:30'],
  [' | format:T', '13:45:10', '1:45:10 PM', '2:30 PM', '14:30:00'],
])('in "%s", %s keeps its notation, also after being emptied', ([how, start, shown, typed, result]) => {
  for (const emptied of [false, true]) {
    const view = dateField(how, start);
    expect(view.shown()).toBe(shown);
    if (emptied) expect(view.enter('')).toBe('');
    expect(view.enter(typed)).toBe(result);
  }
});

test.for([
  ['', '2019-02'],
  [', StringFormat=N2', '13:45'],
  [', StringFormat=Y', '2019-13'],
  [', StringFormat=d', '2019-W53'],
  [', StringFormat=t', '25:00'],
])('in "%s", %s is only text', ([how, text]) => {
  const view = dateField(how, text);
  expect([view.shown(), view.enter('3/9/2031')]).toEqual([text, '3/9/2031']);
});

describe.for([
  ['a Date', (text) => new Date(text)],
  ['an Instant', (text) => Temporal.Instant.from(text)],
  ['zoned text', (text) => text],
])('daylight saving, on %s', ([, make]) => {
  test.for([
    [', StringFormat=g', '3/10/2024 2:30 AM'],
    ['datetime-local', '2024-03-10T02:30'],
    ['time', '02:30'],
  ])('"%s" refuses a time that the clocks skip', ([how, typed]) => {
    const value = make('2024-03-10T09:00:00Z');
    const view = dateField(how, value, { messages: { noSuchDate: 'Not {0}' } });
    expect(view.enter(typed)).toBe(value);
    expect(view.errors()).toMatch(/^Not .*2:30/);
  });

  test.for([
    ['time', '2024-11-03T09:30:00Z', '01:45', '2024-11-03T09:45:00Z'],
    ['time', '2024-11-03T08:30:00Z', '01:45', '2024-11-03T08:45:00Z'],
    [', StringFormat=g', '2024-11-03T09:30:00Z', '11/3/2024 1:45 AM', '2024-11-03T09:45:00Z'],
    ['date', '2024-03-09T20:00:00Z', '2024-03-10', '2024-03-10T19:00:00Z'],
    ['date', '2024-03-09T10:30:00Z', '2024-03-10', '2024-03-10T10:30:00Z'],
    [', StringFormat=d', '2024-03-09T10:30:00Z', '3/10/2024', '2024-03-10T10:30:00Z'],
  ])('"%s" on %s takes %s', ([how, start, typed, result]) => {
    const view = dateField(how, make(start));
    expect(JSON.stringify(view.enter(typed))).toBe(JSON.stringify(make(result)));
    expect(view.errors()).toBe('');
  });
});

test('what is shown reads back as an equal value of the same kind', () => {
  const days = ['date', 'month', 'week', '', ', StringFormat=D', " | format:'MMM yyyy'"];
  const times = ['time', 'time step=1', ', StringFormat=t', ", StringFormat='HH:mm:ss.ff'"];
  const both = [...days, ...times, 'datetime-local', ', StringFormat=o', ', StringFormat=u'];
  const kinds = [
    [(at) => at, both],
    [(at) => at.withCalendar('hebrew'), both],
    [(at) => at.toInstant(), both],
    [(at) => new Date(at.epochMilliseconds), both],
    [(at) => at.toString({ timeZoneName: 'never' }), both],
    [(at) => at.toPlainDateTime(), [...days, ...times, 'datetime-local']],
    [(at) => at.toPlainDate(), days],
    [(at) => at.toPlainDate().toPlainYearMonth(), ['month', '', ', StringFormat=Y']],
    [(at) => at.toPlainDate().toPlainMonthDay(), ['date', '', ', StringFormat=M']],
    [(at) => at.toPlainTime(), ['', ...times]],
    [(at) => String(at.toPlainTime()), times],
  ];
  const moments = fc
    .tuple(fc.bigInt(10n ** 18n, 2n * 10n ** 18n), fc.constantFrom('UTC', 'Asia/Kathmandu', 'Europe/London'))
    .map(([nanoseconds, zone]) => new Temporal.ZonedDateTime(nanoseconds, zone));
  const cultures = fc.constantFrom('en-US', 'de-DE', 'ja-JP');
  const property = fc.property(
    moments,
    fc.constantFrom(...kinds),
    fc.nat(),
    cultures,
    (at, [make, hows], pick, culture) => {
      const value = make(at);
      const view = dateField(hows[pick % hows.length], value, { culture });
      const text = view.input.value;
      view.enter('');
      const back = view.enter(text);
      expect([view.errors(), back.constructor, JSON.stringify(back)]).toEqual([
        '',
        value.constructor,
        JSON.stringify(value),
      ]);
      view.view.dispose();
      view.root.remove();
    },
  );
  fc.assert(property, { seed: 1, numRuns: 400 });
});
