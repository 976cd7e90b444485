import { expect, test } from 'vitest';
import { field, leave, type } from './support.js';

/** A field of an `<input>` type, or with something after its path, such as `, StringFormat=d`. */
export function dateField(how, x, options = {}) {
  const attributes = /^\w/.test(how) ? `type=${how} bind:value="x"` : `bind:value="x${how}"`;
  const view = field(attributes, { x }, { culture: 'en-US', ...options });
  return {
    ...view,
    shown: () => view.input.value.replace(/\s/g, ' '),
    enter(text) {
      type(view.input, text);
      leave(view.input);
      return view.vm.x;
    },
  };
}

const tokyo = '+09:00[Asia/Tokyo]';
const la = '[America/Los_Angeles]';

/** Edits of `Temporal` values whose results do not depend on the local zone. */
export function temporalCases(Temporal) {
  // biome-ignore format: a table
  test.for([
    ['PlainDate', 'date', '2025-06-15', '2025-06-15', '2025-07-01', '2025-07-01'],
    ['PlainDate', 'month', '2025-06-15', '2025-06', '2025-07', '2025-07-01'],
    ['PlainDate', 'week', '2024-02-01', '2024-W05', '2024-W04', '2024-01-22'],
    ['PlainDate', 'date', '2025-06-15[u-ca=hebrew]', '2025-06-15', '2025-07-01', '2025-07-01[u-ca=hebrew]'],
    ['PlainDate', '', '2025-06-15', '6/15/2025', '7/1/2025', '2025-07-01'],
    ['PlainDate', ' | format:D', '2025-06-15', 'Sunday, June 15, 2025', 'July 1, 2025', '2025-07-01'],
    ['PlainTime', 'time', '13:45:10.000000007', '13:45', '14:15', '14:15:10.000000007'],
    ['PlainTime', 'time step=1', '13:45:10.5', '13:45:10', '13:45:00', '13:45:00.5'],
    ['PlainTime', 'time step=0.001', '13:45:10.1234', '13:45:10.123', '13:46:10.123', '13:46:10.1234'],
    ['PlainTime', ", StringFormat='HH:mm:ss.FFF'", '13:45:10.1234', '13:45:10.123', '13:45:10.12', '13:45:10.12'],
    ['PlainTime', '', '13:45', '1:45 PM', '4 pm', '16:00:00'],
    ['PlainDateTime', 'datetime-local', '2024-03-09T02:30', '2024-03-09T02:30', '2024-03-10T02:30', '2024-03-10T02:30:00'],
    ['PlainDateTime', ', StringFormat=d', '2025-06-15T01:02:03.000000004', '6/15/2025', '7/1/2025', '2025-07-01T01:02:03.000000004'],
    ['PlainYearMonth', 'month', '2019-02', '2019-02', '2020-12', '2020-12'],
    ['PlainYearMonth', 'month', '2019-02-06[u-ca=hebrew]', '2019-02', '2019-03', '2019-03-08[u-ca=hebrew]'],
    ['PlainYearMonth', '', '2019-02', 'February 2019', '3/2020', '2020-03'],
    ['PlainYearMonth', '', '2019-02', 'February 2019', '2020-03', '2020-03'],
    ['PlainMonthDay', '', '06-15', 'June 15', 'Feb 29', '02-29'],
    ['PlainMonthDay', 'date', '06-15', '2000-06-15', '2000-07-04', '07-04'],
    ['Instant', ', StringFormat=u', '2025-06-15T21:00:00.000000001Z', '2025-06-15 21:00:00Z', '2025-06-16 21:00:00Z', '2025-06-16T21:00:00.000000001Z'],
    ['ZonedDateTime', 'datetime-local', `2025-06-15T21:00${tokyo}`, '2025-06-15T21:00', '2025-06-15T21:30', `2025-06-15T21:30:00${tokyo}`],
    ['ZonedDateTime', '', `2025-06-15T21:00${tokyo}[u-ca=japanese]`, '6/15/2025 9:00 PM', '1/2/2026', `2026-01-02T21:00:00${tokyo}[u-ca=japanese]`],
    ['ZonedDateTime', ", StringFormat='HH:mm zzz'", `2025-06-15T21:00${tokyo}`, '21:00 +09:00', '10:00 +00:00', `2025-06-15T19:00:00${tokyo}`],
    ['ZonedDateTime', 'time', `2024-11-03T01:30-08:00${la}`, '01:30', '01:45', `2024-11-03T01:45:00-08:00${la}`],
    ['ZonedDateTime', 'date', `2024-03-09T02:30-08:00${la}`, '2024-03-09', '2024-03-10', `2024-03-10T03:30:00-07:00${la}`],
    ['Duration', '', 'PT1H', 'PT1H', ' P2DT30M', 'P2DT30M'],
    ['Duration', ", StringFormat='for {0}'", 'PT1H', 'for PT1H', 'for PT2H', 'PT2H'],
  ])('a %s in "%s" on %s stays one, also after being emptied', ([kind, how, start, shown, typed, result]) => {
    for (const emptied of [false, true]) {
      const view = dateField(how, Temporal[kind].from(start));
      expect(view.shown()).toBe(shown);
      if (emptied) expect(view.enter('')).toBe(null);
      const value = view.enter(typed);
      expect([view.errors(), String(value)]).toEqual(['', result]);
      expect(value).toBeInstanceOf(Temporal[kind]);
    }
  });

  test.for([
    ['Duration', '', 'PT1H', 'an hour', 'not valid'],
    ['PlainDate', '', '2025-06-15', '2/30/2025', 'no such date'],
    ['PlainTime', '', '13:45', 'noon', 'like 1:45'],
    ['ZonedDateTime', 'time', `2024-03-10T01:30-08:00${la}`, '02:30', 'no such date'],
  ])('a %s in "%s" on %s refuses %s', ([kind, how, start, typed, message]) => {
    const value = Temporal[kind].from(start);
    const view = dateField(how, value);
    expect(view.enter(typed)).toBe(value);
    expect(view.errors()).toContain(message);
  });
}
