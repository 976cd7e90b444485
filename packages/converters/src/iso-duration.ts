import { scaled } from './decimal.js';
import { writeFields } from './format/duration.js';

const isoDuration = /* @__PURE__ */ new RegExp(
  '^[-+]?P(?=.)(#Y)?(#M)?(#W)?(#D)?(?:T(?=.)(#H)?(#M)?(#S)?)?$'.replaceAll('#', '\\d+(?:[.,]\\d+)?'),
  'i',
);

/** The nanoseconds in ISO 8601 duration text; undefined for other text. A day is 24 hours. */
export function readIsoDuration(text: string): bigint | undefined {
  const match = isoDuration.exec(text);
  if (!match) return;
  const length = [0, 0, 604_800, 86_400, 3600, 60, 1].reduce((sum, seconds, index) => {
    const count = scaled(match[index + 1]?.slice(0, -1).replace(',', '.') ?? 0, 9);
    if (count && !seconds) throw new Error('Years and months have no fixed length. Give days.');
    return sum + count * BigInt(seconds);
  }, 0n);
  return text[0] === '-' ? -length : length;
}

export function isoDurationText(nanoseconds: bigint): string {
  if (nanoseconds < 0) return `-${isoDurationText(-nanoseconds)}`;
  const full = writeFields(nanoseconds, "\\Pd'DT'h\\Hm\\Ms.FFFFFFFFF\\S");
  return nanoseconds ? full.replace(/(?<!\d)0[DHMS]/g, '').replace(/T$/, '') : 'PT0S';
}
