import { bind } from 'bindloom';

/** @type {import('bindloom').ConverterFunction<string, string>} */
const tint = (color, { parameter }) => `color-mix(in srgb, ${color} ${parameter}%, white)`;

export class Palette {
  colors = ['Crimson', 'DarkOrange', 'SeaGreen', 'RoyalBlue', 'RebeccaPurple'];
  color = 'SeaGreen';

  /** @param {Element} shape */
  paint(shape) {
    bind(shape, 'style.fill', { source: this, path: 'color', converter: tint, converterParameter: 70 });
  }
}

export const options = { resources: { tint } };
export default new Palette();
