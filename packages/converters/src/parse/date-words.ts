import { cultureLayouts, dateTokens, layoutsOf } from '../format/date.js';
import { dateFormat, perCulture } from '../intl.js';
import { normalize } from './normalize.js';

/** A word that may stand in a date. One with no property set says nothing, like `de` or `Uhr`. */
export interface Word {
  month?: number;
  weekday?: boolean;
  afternoon?: boolean;
}

export interface Vocabulary {
  /** Longest first. */
  readonly words: readonly [string, Word][];
  /** The numeric fields that the format shows, in order, as the symbols of a custom format. */
  readonly fields: readonly string[];
  /** The same for the culture's short date. */
  readonly shortDate: readonly string[];
}

const partSymbols: Readonly<Record<string, string>> = {
  year: 'yyyy',
  month: 'M',
  day: 'd',
  hour: 'H',
  minute: 'm',
  second: 's',
};

const fieldsOf = (culture: string, layout: Intl.DateTimeFormatOptions): string[] =>
  dateFormat(culture, layout)
    .formatToParts(0)
    .flatMap(({ type }) => partSymbols[type] ?? []);

/** Learns how a culture and a format write dates by having `Intl` write some. */
export const vocabularyOf = /* @__PURE__ */ perCulture((culture, format: string): Vocabulary => {
  const words = new Map<string, Word>();
  function learn(text: string, meaning?: Word): void {
    const word = normalize(text).replace(/^[ ,.]+|[ ,.]+$/g, '');
    if (/[^\d ,./:-]/.test(word)) words.set(word, { ...words.get(word), ...meaning });
  }
  const samples: Intl.DateTimeFormatOptions[] = [
    ...Object.values(cultureLayouts),
    { month: 'long' },
    { month: 'short' },
    { month: 'short', day: 'numeric' },
    { weekday: 'long' },
    { weekday: 'short', era: 'short' },
    { hour: 'numeric', hour12: true },
  ];
  // English is understood everywhere (en-GB adds "Sept"), but the culture's own meaning of a word wins.
  for (const language of ['en', 'en-GB', culture]) {
    for (const sample of samples) {
      // The first days of the twelve months fall on all seven weekdays.
      for (let month = 1; month <= 12; month++) {
        const meanings: Record<string, Word> = {
          month: { month },
          weekday: { weekday: true },
          dayPeriod: { afternoon: month > 6 },
        };
        const date = Date.UTC(2001, month - 1, 1, 2 * month - 2);
        for (const { type, value } of dateFormat(language, sample).formatToParts(date)) {
          learn(value, meanings[type]);
        }
      }
    }
  }
  for (const word of ['st', 'nd', 'rd', 'th', 'er', 'of', 'at', 't']) learn(word);
  learn('a', words.has('a') ? {} : { afternoon: false });
  learn('p', { afternoon: true });

  const tokens = format.length > 1 ? dateTokens(format) : [];
  const literals = tokens.map(({ symbol, text }) => (symbol ? '\n' : text)).join('');
  for (const literal of literals.split('\n')) learn(literal);
  return {
    words: [...words].sort(([a], [b]) => b.length - a.length),
    fields: [
      ...layoutsOf(format).flatMap((layout) => fieldsOf(culture, layout)),
      ...tokens.flatMap(({ symbol }) =>
        /^(?:dd?|[MyHhms]+|\.?f+)$/i.test(symbol) ? symbol.replace('.', '') : [],
      ),
    ],
    shortDate: fieldsOf(culture, {}),
  };
});

/** Takes the words out of the text, leaving digits and punctuation. Undefined if anything else is there. */
export function takeWords(text: string, { words }: Vocabulary): [rest: string, said: Word] | undefined {
  const said: Word = {};
  let rest = '';
  for (let at = 0; at < text.length; ) {
    const [word, meaning] = words.find(([known]) => text.startsWith(known, at)) ?? [];
    if (meaning?.month) {
      // A second month is an error, unless the first was a weekday too, as Spanish "mar" is.
      if (said.month && !said.weekday) return;
      said.month = meaning.month;
      said.weekday = meaning.weekday;
    }
    said.afternoon = meaning?.afternoon ?? said.afternoon;
    const piece = word ?? /^(?:\d+|[ ,./:،-])/.exec(text.slice(at))?.[0];
    if (!piece) return;
    rest += word ? ' ' : piece;
    at += piece.length;
  }
  return [rest, said];
}
