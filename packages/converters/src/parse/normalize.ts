import type { Locale } from '@bindloom/binding-core';
import { refuse } from './messages.js';

const maxLength = 1000;

export function checkLength(text: string, locale: Locale): void {
  if (text.length > maxLength) refuse('tooLong', locale, '', maxLength);
}

/** Unicode keeps each script's digits in one run from 0 to 9, so a digit's value is its place in its run. */
function digitValue(digit: string): string {
  const code = digit.codePointAt(0) as number;
  let before = 0;
  while (/\p{Nd}/u.test(String.fromCodePoint(code - before - 1))) before++;
  return String(before % 10);
}

/** Gives one spelling to what keyboards and `Intl` write in several ways. */
export const normalize = (text: string): string =>
  text
    // Full-width forms only: the whole of NFKC would turn 10² into 102.
    .replace(/[！-￦]/g, (wide) => wide.normalize('NFKC'))
    .replace(/(?!\d)\p{Nd}/gu, digitValue)
    .replace(/\p{Cf}/gu, '')
    .replace(/\s+/g, ' ')
    .replace(/[−‐-–]/g, '-')
    .replace(/[’‘ʼ٬]/g, "'")
    .replaceAll('٪', '%')
    // People leave accents out of month names.
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .normalize()
    .toLowerCase()
    .trim();
