import { bind } from 'bindloom';

/** @type {import('bindloom').ConverterFunction<string, string>} */
const tint = (color, { parameter }) => `color-mix(in srgb, ${color} ${parameter}%, white)`;

export class Palette {
  colors = ['Crimson', 'DarkOrange', 'SeaGreen', 'RoyalBlue', 'RebeccaPurple'];
  color = 'SeaGreen';

  /** @param {Element} shape */
  paint(shape) {
    /** @type {Palette} */
    const source = this;
    bind(shape, 'style.fill', { source, path: 'color', converter: tint, converterParameter: 70 });
  }
}

export const options = { resources: { tint } };
export default new Palette();
