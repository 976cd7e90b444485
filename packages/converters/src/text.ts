import { UnsetValue } from '@bindloom/binding-core';
import { clockOf, memoize, momentOf, type TemporalLike } from '@bindloom/binding-core/internal';
import { formatComposite, percentEncoded } from './format/composite.js';
import { numberFormat } from './intl.js';
import { badParameter, countParameter, listParameter } from './parameters.js';
import type { List, Maybe, Numeric, OneWay, TwoWay } from './types.js';
import { isBlank, toNumber } from './values.js';

/** The text in upper case, by the culture's rules. */
export const upper: OneWay<unknown, string | null> = (value, { culture }) =>
  value == null ? null : String(value).toLocaleUpperCase(culture);

/** The text in lower case, by the culture's rules. */
export const lower: OneWay<unknown, string | null> = (value, { culture }) =>
  value == null ? null : String(value).toLocaleLowerCase(culture);

/** The text, percent-encoded for any part of an address. */
export const urlEncode: OneWay<unknown, string | null> = (value) =>
  value == null ? null : percentEncoded(String(value));

const trimmed = (value: unknown): string | null => (value == null ? null : String(value).trim());

/** The text without white space at its ends, in both directions. */
export const trim: TwoWay<unknown, string | null, unknown, string | null> = {
  convert: trimmed,
  convertBack: trimmed,
};

const segmenter = /* @__PURE__ */ memoize((culture) => new Intl.Segmenter(culture));

/** At most the parameter's number of characters, of which the last is `…` if the text was cut. */
export const truncate: OneWay<unknown, string | null, Maybe<Numeric>> = (value, { parameter, culture }) => {
  const limit = countParameter(parameter, 'truncate:20');
  if (value == null) return null;
  const text = String(value);
  if (!(text.length > limit)) return text;
  // Characters as people count them, so that no emoji or accent is cut in half.
  let count = 0;
  let end = 0;
  for (const { index } of segmenter(culture).segment(text)) {
    if (++count > limit) return limit ? `${text.slice(0, end).trimEnd()}…` : '';
    end = index;
  }
  return text;
};

const pluralRules = /* @__PURE__ */ memoize(
  (culture) => new Intl.PluralRules(culture, { maximumFractionDigits: 20 }),
);

const pluralForms = /* @__PURE__ */ listParameter(
  "plural:'{0} file;{0} files' or plural:'0:none;one:…;few:…;other:…'",
  (entries) => {
    const forms = new Map<string, string>();
    const unnamed = ['other', 'one'];
    for (const entry of entries.map(String).reverse()) {
      const [, key = unnamed.shift(), form = ''] =
        /^(?:(zero|one|two|few|many|other|\d+):\s*)?(.*)/s.exec(entry) ?? [];
      if (!key) return;
      forms.set(key, form);
    }
    return forms.size > 1 ? forms : undefined;
  },
);

/** The form that the culture uses for a count: `'file;files'`, or by number and category. `{0}` is the count. */
export const plural: OneWay<Maybe<Numeric>, string | null, List<string>> = (value, context) => {
  const forms = pluralForms(context.parameter);
  if (isBlank(value)) return null;
  const count = toNumber(value);
  if (Number.isNaN(count)) return UnsetValue;
  const form =
    forms.get(String(count)) ?? forms.get(pluralRules(context.culture).select(count)) ?? forms.get('other');
  return form?.includes('{') ? formatComposite(form, [count], context) : (form ?? UnsetValue);
};

const relativeFormat = /* @__PURE__ */ memoize(
  (culture) => new Intl.RelativeTimeFormat(culture, { numeric: 'auto' }),
);

/** Each unit, and how many of it make the next. */
const timeUnits = [
  ['second', 60],
  ['minute', 60],
  ['hour', 24],
  ['day', 30.436875],
  ['month', 12],
  ['year', Infinity],
] as const;

type Moment = Maybe<Date | TemporalLike | string | number>;

const asMoment = (value: unknown) => momentOf(typeof value === 'number' ? new Date(value) : value);

/** The index of the smallest unit that a value has. One without a year, or a week, has no distance from now. */
const firstUnits: Readonly<Record<string, number>> = { 'datetime-local': 0, date: 3, month: 4 };

/** How long before or after now a date is: "3 hours ago". The parameter, if any, is now. */
export const relativeTime: OneWay<Moment, string | null, Moment> = (value, { parameter, culture }) => {
  const now = asMoment(parameter ?? Date.now());
  if (!now || Number.isNaN(now.time)) badParameter('relativeTime or relativeTime:{Binding now}', parameter);
  if (isBlank(value)) return null;
  const then = asMoment(value);
  const first = then && firstUnits[then.shape];
  if (!then || first === undefined) return UnsetValue;
  // A day is compared with today and a month with this month, or by the afternoon today would be "yesterday".
  const seconds =
    (first ? then.clock - clockOf(now.fields.slice(0, 6 - first)) : then.time - now.time) / 1000;
  let amount = timeUnits.slice(0, first).reduce((left, [, next]) => left / next, Math.abs(seconds));
  for (const [unit, next] of timeUnits.slice(first)) {
    const rounded = Math.round(amount);
    if (rounded < Math.floor(next))
      return relativeFormat(culture).format(seconds < 0 ? -rounded : rounded, unit);
    amount /= next;
  }
  return UnsetValue;
};

const sizePrefixes = ['', 'kilo', 'mega', 'giga', 'tera', 'peta'];

/** A number of bytes in the largest unit that fits, a kilobyte being 1,000 bytes: "1.5 MB". */
export const fileSize: OneWay<Maybe<Numeric>, string | null> = (value, { culture }) => {
  if (isBlank(value)) return null;
  let size = toNumber(value);
  if (!Number.isFinite(size)) return UnsetValue;
  let step = 0;
  // From 999.95 up, one decimal place would show 1,000.
  for (; Math.abs(size) >= 999.95 && step < sizePrefixes.length - 1; step++) size /= 1000;
  return numberFormat(culture, {
    style: 'unit',
    unit: `${sizePrefixes[step]}byte`,
    unitDisplay: step ? 'short' : 'long',
    maximumFractionDigits: 1,
  }).format(size);
};
