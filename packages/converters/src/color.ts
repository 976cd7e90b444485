import { UnsetValue } from '@bindloom/binding-core';
import { memoize } from '@bindloom/binding-core/internal';
import type { Maybe, OneWay } from './types.js';

/** The part of the platform's canvas that is used here; this package compiles without the DOM's types. */
declare const OffscreenCanvas: new (
  width: number,
  height: number,
) => {
  getContext(kind: '2d'): {
    fillStyle: string;
    fillRect(x: number, y: number, width: number, height: number): void;
    getImageData(x: number, y: number, width: number, height: number): { data: Iterable<number> };
  } | null;
};

/** Red, green and blue from 0 to 255. Hex and `rgb()` need no browser; the rest of CSS's colours do. */
function channelsOf(color: string): number[] | undefined {
  const hex = /^#((?:[\da-f]{3,4}){1,2})$/i.exec(color)?.[1];
  if (hex && hex.length !== 7) {
    return hex
      .match(hex.length > 4 ? /../g : /./g)
      ?.map((digits) => Number.parseInt(digits.padEnd(2, digits), 16));
  }
  const rgb = /^rgba?\( *(\d+)[ ,]+(\d+)[ ,]+(\d+)[ ,/)]/i.exec(color);
  if (rgb) return rgb.slice(1).map(Number);
  const canvas = typeof OffscreenCanvas === 'undefined' ? null : new OffscreenCanvas(1, 1).getContext('2d');
  if (!canvas) return;
  // A canvas ignores what is no colour, and the pixel then stays transparent.
  canvas.fillStyle = '#0000';
  canvas.fillStyle = color;
  canvas.fillRect(0, 0, 1, 1);
  const pixel = [...canvas.getImageData(0, 0, 1, 1).data];
  return pixel[3] ? pixel : undefined;
}

const contrastOf = /* @__PURE__ */ memoize((color): 'black' | 'white' | UnsetValue => {
  const channels = channelsOf(color);
  if (!channels) return UnsetValue;
  // Relative luminance and contrast ratio as WCAG 2 defines them.
  const [red = 0, green = 0, blue = 0] = channels.map((channel) => {
    const share = channel / 255;
    return share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4;
  });
  const light = 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05;
  return light / 0.05 > 1.05 / light ? 'black' : 'white';
});

/** `black` or `white`, whichever is easier to read on a CSS colour. */
export const contrastColor: OneWay<Maybe<string>, 'black' | 'white'> = (color) =>
  typeof color === 'string' ? contrastOf(color.trim()) : UnsetValue;
