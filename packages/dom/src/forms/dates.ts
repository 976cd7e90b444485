// Dates as the text of date controls. Both directions use local time, so a day never slips with the zone.

import type { Site } from '@bindloom/binding-core/internal';

export const dateTypes = ['date', 'time', 'datetime-local', 'month', 'week'];

const dayLength = 86_400_000;

function pad(number: number, length = 2): string {
  return String(number).padStart(length, '0');
}

/** Days since 1970 of a calendar day. Not `Date.UTC`, which takes the years 0–99 for 1900–1999. */
function dayNumber(year: number, month: number, day: number): number {
  return new Date(0).setUTCFullYear(year, month, day) / dayLength;
}

/** The Monday of that day's week. Day 0 was a Thursday. */
function mondayOf(day: number): number {
  return day - ((((day + 3) % 7) + 7) % 7);
}

export function dateToText(date: Date, type: string, withSeconds: boolean): string {
  const [year, month, day] = [date.getFullYear(), date.getMonth(), date.getDate()];
  if (type === 'week') {
    // An ISO week belongs to the year of its Thursday.
    const thursday = mondayOf(dayNumber(year, month, day)) + 3;
    const weekYear = new Date(thursday * dayLength).getUTCFullYear();
    return `${pad(weekYear, 4)}-W${pad(Math.floor((thursday - dayNumber(weekYear, 0, 1)) / 7) + 1)}`;
  }
  const monthText = `${pad(year, 4)}-${pad(month + 1)}`;
  const dayText = `${monthText}-${pad(day)}`;
  // As the control itself writes it: `datetime-local` leaves out seconds that are zero.
  const seconds = withSeconds && (type === 'time' || date.getSeconds()) ? `:${pad(date.getSeconds())}` : '';
  const time = `${pad(date.getHours())}:${pad(date.getMinutes())}${seconds}`;
  return type === 'month'
    ? monthText
    : type === 'date'
      ? dayText
      : type === 'time'
        ? time
        : `${dayText}T${time}`;
}

/** The date that a control's text means. What the control does not show is kept from `previous`. */
export function textToDate(text: string, type: string, previous: Date): Date {
  const date = new Date(previous);
  const [dayText = '', timeText] = type === 'time' ? ['', text] : text.split('T');
  const [year = 0, second = 1, day = 1] = dayText.split(/-W?/).map(Number);
  // The first ISO week is the one with 4 January in it.
  if (type === 'week')
    date.setFullYear(year, 0, 1 + mondayOf(dayNumber(year, 0, 4)) - dayNumber(year, 0, 1) + 7 * (second - 1));
  else if (dayText) date.setFullYear(year, second - 1, day);
  if (timeText) {
    const [hours = 0, minutes = 0, seconds = 0] = timeText.split(':').map(Number);
    date.setHours(hours, minutes, Math.floor(seconds), Math.round((seconds % 1) * 1000));
  }
  return date;
}

/** ISO text as a local date. A bare day is not given to `new Date`, which would take it for UTC. */
export function isoToDate(text: string): Date | undefined {
  return /^\d{4}-\d\d-\d\d(T|$)/.test(text)
    ? new Date(text.length === 10 ? `${text}T00:00` : text)
    : undefined;
}

/** Typed text as a `month` or `week` control would give it, for a browser that has none. Throws if it is not. */
export function checkedDateText(typed: string, type: string): string {
  const text = typed.trim().toUpperCase();
  const sample = new Date(2030, 0, 31);
  const date = textToDate(text, type, sample);
  if (!text || (date.getFullYear() > 0 && dateToText(date, type, false) === text)) return text;
  throw new Error(`Enter a ${type} such as ${dateToText(sample, type, false)}.`);
}

/** Between a source's dates and the text of one date control. */
export class DateText {
  /** The last date that the source gave. While there is one, edits give dates too, and not ISO text. */
  #date: Date | undefined;

  /** The control's text for a value; undefined if the control is not one for dates. */
  show(value: unknown, type: string, step: string): string | undefined {
    if (!dateTypes.includes(type) || !value) return undefined;
    const text = String(value);
    this.#date = value instanceof Date ? value : undefined;
    const isOwnForm = type === 'datetime-local' && /T[\d:.]+$/.test(text) && !this.#date;
    const date = this.#date ?? (isOwnForm ? undefined : isoToDate(text));
    return date ? dateToText(date, type, step === 'any' || Number(step) % 60 !== 0) : text;
  }

  /** What the control's text means for the source. A throw is an error for the person who typed. */
  read(text: string, type: string, _site: Site): unknown {
    return this.#date && text ? textToDate(text, type, this.#date) : text;
  }
}
