import type { InspectedReading, Inspection } from 'bindloom';
import { labelOf } from './describe.js';
import { elementsIn } from './page.js';
import type { Entry } from './reports.js';

const maxEntries = 300;
const ids = new WeakMap<Element, number>();
let nextId = 0;

function idOf(element: Element): number {
  if (!ids.has(element)) ids.set(element, nextId++);
  return ids.get(element) as number;
}

export function elementWithId(id: number): Element | undefined {
  for (const element of elementsIn()) if (ids.get(element) === id) return element;
  return undefined;
}

/** The first thing that might make someone wonder about an element. */
function noteOn(element: Element, inspections: readonly Inspection[]): Entry['note'] {
  if (inspections.some(({ errors }) => errors.length)) return 'invalid';
  for (const wanted of ['stale', 'unresolved', 'fallback', 'pending'] as const) {
    if (inspections.some(({ status }) => status === wanted)) return wanted;
  }
  // These have no box even when all is well.
  const isBoxless = element.matches('template, option, optgroup, datalist');
  if (!isBoxless && !element.checkVisibility({ visibilityProperty: true })) return 'hidden';
  return inspections.some(({ target }) => target === 'text') && !element.textContent?.trim() ? 'empty' : '';
}

function weigh(readings: readonly InspectedReading[]): number {
  return readings.reduce((sum, { stages, children }) => sum + 1 + 2 * stages.length + weigh(children), 0);
}

export function entryOf(element: Element, inspections: readonly Inspection[]): Entry {
  const note = noteOn(element, inspections);
  return {
    id: idOf(element),
    label: labelOf(element),
    targets: inspections.map(({ target }) => target).join(', '),
    excerpt: element.firstElementChild ? '' : (element.textContent?.trim().slice(0, 30) ?? ''),
    note,
    weight: note === 'hidden' || note === 'empty' ? 0 : weigh(inspections),
  };
}

/** The bound elements in document order, whether or not they can be seen. */
export function outline(toEntry: (element: Element) => Entry | false): {
  entries: Entry[];
  hasMore: boolean;
} {
  const entries: Entry[] = [];
  for (const element of elementsIn()) {
    const entry = toEntry(element);
    if (!entry) continue;
    if (entries.length === maxEntries) return { entries, hasMore: true };
    entries.push(entry);
  }
  return { entries, hasMore: false };
}
