// What the page and the sandboxed frame say to each other. The frame runs anybody's code, so its messages are
// checked, cut to size, and only ever shown as text.
import type { Pipeline } from '@bindloom/inspector';
import * as v from 'valibot';

const text = v.pipe(
  v.string(),
  v.transform((value) => value.slice(0, 1000)),
);
const list = <Item extends v.GenericSchema>(item: Item) =>
  v.pipe(
    v.custom<unknown[]>(Array.isArray),
    v.transform((items) => items.slice(0, 300)),
    v.array(item),
  );
const index = v.pipe(v.number(), v.integer(), v.minValue(0));
const status = v.picklist(['active', 'fallback', 'unresolved', 'pending', 'stale']);

const station = v.object({
  kind: v.picklist(['source', 'step', 'converter', 'stop', 'fallback', 'target']),
  name: text,
  value: text,
});

const pipeline = (depth: number): v.GenericSchema<unknown, Pipeline> =>
  v.object({
    status,
    stations: list(station),
    // As deep as a binding can nest.
    children: list(depth < 32 ? pipeline(depth + 1) : v.never()),
    reason: text,
  });

const binding = v.object({ target: text, text, mode: text, errors: list(text), pipeline: pipeline(0) });

const entry = v.object({
  id: index,
  label: text,
  tag: v.optional(index),
  targets: text,
  excerpt: text,
  note: v.picklist(['', 'invalid', 'stale', 'unresolved', 'fallback', 'pending', 'hidden', 'empty']),
  weight: index,
});

const fromFrame = v.variant('type', [
  v.object({ type: v.literal('started'), members: list(text), resources: list(text) }),
  v.object({
    type: v.literal('problem'),
    severity: v.picklist(['error', 'warning']),
    message: text,
    /** In the view model. */
    line: v.optional(index),
    tag: v.optional(index),
    attribute: v.optional(text),
  }),
  v.object({ type: v.literal('outline'), entries: list(entry), hasMore: v.boolean() }),
  v.object({ type: v.literal('details'), entry, bindings: list(binding), isRemoved: v.boolean() }),
  v.object({ type: v.literal('picked'), entry: v.optional(entry) }),
]);
export type FromFrame = v.InferOutput<typeof fromFrame>;

const maxMessageLength = 500_000;

/** Messages come as JSON, whose length bounds the work: a cloned object could hold one part a billion times. */
export function readMessage(data: unknown): FromFrame | undefined {
  if (typeof data !== 'string' || data.length > maxMessageLength) return undefined;
  const result = v.safeParse(v.pipe(v.string(), v.parseJson(), fromFrame), data, { abortEarly: true });
  return result.success ? result.output : undefined;
}
