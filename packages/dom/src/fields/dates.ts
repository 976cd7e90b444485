// Dates as the text of date inputs. An edit keeps the kind of the value, and what the input does not show.

import {
  type DateFields,
  isoText,
  type Moment,
  momentOf,
  noSuchDate,
  readIso,
  type Site,
  sameValue,
  withFields,
} from '@bindloom/binding-core/internal';

export const dateTypes = ['date', 'time', 'datetime-local', 'month', 'week'];

/** Typed text as a `month` or `week` field would give it, for a browser that has none. Throws if it is not. */
function checkedDateText(typed: string, type: string): string {
  const text = typed.trim().toUpperCase();
  const iso = readIso(text);
  if (!text || (iso && iso.fields[0] > 0 && isoText(iso.fields, type) === text)) return text;
  throw new Error(`Enter a ${type} such as ${isoText([2030, 1, 31, 0, 0, 0, 0], type)}.`);
}

/**
 * Whether an input of this type shows any part of the value. A `time` input shows none of a `PlainDate`, but text for
 * a day may gain a time.
 */
function suits({ shape }: Moment, value: unknown, type: string): boolean {
  if (type !== 'time') return shape !== 'time';
  return shape.includes('time') || (shape === 'date' && typeof value === 'string');
}

/** As much of the time as the field's `step` lets people edit. */
function controlText({ fields }: Moment, type: string, step: string): string {
  const withSeconds = step === 'any' || +step % 60 > 0;
  const shown: DateFields = [...fields];
  if (!withSeconds) shown[5] = 0;
  shown[6] = +step % 1 ? shown[6] - (shown[6] % 1e6) : 0;
  // As the field itself writes it: `datetime-local` leaves out seconds that are zero.
  return isoText(shown, type, withSeconds && type === 'time' ? 8 : 5);
}

/** Between a source's dates and the text of one date field. */
export class DateText {
  /** The last date that the source gave, and its text. While there is one, edits give dates of its kind. */
  #moment: Moment | undefined;
  #text = '';
  /** The last date that an edit gave, and the clock that it was meant to have. Its zone may skip that hour. */
  #meant: readonly [value: unknown, fields: DateFields] | undefined;

  /** The field's text for a value; undefined for none. */
  show(value: unknown, type: string, step: string): string | undefined {
    if (!value) return undefined;
    const found = momentOf(value);
    const moment = found && suits(found, value, type) ? found : undefined;
    const isOwnText =
      typeof value === 'string' &&
      moment?.shape === type &&
      !moment.exact &&
      /^[\dT:-]+(\.\d{1,3})?$/.test(value);
    this.#moment = moment;
    if (!sameValue(value, this.#meant?.[0])) this.#meant = undefined;
    this.#text = moment && !isOwnText ? controlText(moment, type, step) : String(value);
    return this.#text;
  }

  /** What the field's text means for the source. A throw is an error for the person who typed. */
  read(formControl: Pick<HTMLInputElement, 'type' | 'value'>, type: string, site: Site): unknown {
    const text = type === formControl.type ? formControl.value : checkedDateText(formControl.value, type);
    const moment = this.#moment;
    const typed = readIso(text)?.fields;
    if (!moment || !typed) return text;
    const shown = readIso(this.#text)?.fields ?? [];
    const same = typed.map((field, index) => field === shown[index]);
    // The day changes as a whole, so that a new month starts on its first and a new week on its Monday.
    if (same.slice(0, 3).includes(false)) same.fill(false, 0, 3);
    // 02:30 becomes 03:30 on the day that the clocks go forward, and is 02:30 again on the day after.
    const kept = this.#meant?.[1] ?? moment.fields;
    const fields = typed.map((field, index) => (same[index] ? kept[index] : field)) as DateFields;
    const value = withFields(moment, fields, type.includes('time'));
    if (value) {
      this.#meant = [value, fields];
      return value;
    }
    const { messages } = site.scope.environment.locale(site.anchor);
    throw new Error((messages?.noSuchDate ?? noSuchDate).replaceAll('{0}', text.replace('T', ' ')));
  }
}
