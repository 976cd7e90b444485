import { unwrap } from '@bindloom/binding-core/internal';
import { itemReader, overItems } from './items.js';
import { listParameter } from './parameters.js';
import type { List, Maybe, OneWay } from './types.js';
import { isBlank, toNumber } from './values.js';

type Drawing = OneWay<Maybe<Iterable<unknown>>, string | null, List<string> | undefined>;

/** `draw` gets `x,y`, and whether the item before was a point too. An item that is no point is left out. */
function drawing(name: string, draw: (point: string, continues: boolean) => string): Drawing {
  const pathsOf = listParameter(`${name}:'x;y'`, (paths) =>
    paths.length === 2 && !paths.some(isBlank) ? paths : undefined,
  );
  return overItems((items, { parameter }) => {
    const readers = pathsOf(parameter ?? 'x;y').map((path) => itemReader(path, items));
    const steps: string[] = [];
    let continues = false;
    for (const entry of items) {
      const item = unwrap(entry);
      const isPair = parameter == null && Array.isArray(item);
      const [x, y] = readers.map((read, axis) => toNumber(isPair ? unwrap(item[axis]) : read(item)));
      const isPoint = Number.isFinite(x) && Number.isFinite(y);
      if (isPoint) steps.push(draw(`${x},${y}`, continues));
      continues = isPoint;
    }
    return steps.join(' ');
  });
}

/** The `points` of an SVG polyline or polygon. The parameter names the paths: `'x;y'`. */
export const points: Drawing = /* @__PURE__ */ drawing('points', (point) => point);

/** The `d` of an SVG path through the items, with a gap where one has no coordinates. */
export const linePath: Drawing = /* @__PURE__ */ drawing(
  'linePath',
  (point, continues) => (continues ? 'L' : 'M') + point,
);

/** The `d` of an SVG path with a line of no length at each item, which a round line cap shows as a dot. */
export const dotPath: Drawing = /* @__PURE__ */ drawing('dotPath', (point) => `M${point}h0`);
