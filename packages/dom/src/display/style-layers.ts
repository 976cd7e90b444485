// Declarations overlap: a shorthand replaces its longhands, and taking it away does not bring them back.
// So each binding is a layer over the page's own style, and what the layers cover is kept by longhand.
import { memoize } from '@bindloom/binding-core/internal';
import { type Declared, getStyle, setStyle, styleOf } from '../page/inline-style.js';

export type Declarations = (readonly [name: string, declared: Declared])[];

const longhandsOf = /* @__PURE__ */ memoize((name: string): string[] => {
  const { style } = document.createElement('i');
  style.setProperty(name, 'inherit');
  return style.length ? Array.from(style) : [name];
});

function namesIn(declarations: Declarations): string {
  return declarations.map(([name]) => name).join();
}

class Layers {
  readonly #element: Element;
  readonly #markup: string | null;
  readonly #layers = new Map<object, Declarations>();
  /** The page's own value of each longhand that a layer covers. */
  readonly #covered = new Map<string, Declared>();
  /** Those of them that come from a shorthand with `var()`. They read as blank, so only text restores them. */
  #unreadable: string[] = [];
  #text = '';
  #overlaps = false;

  constructor(element: Element) {
    this.#element = element;
    this.#markup = element.getAttribute('style');
  }

  set(layer: object, declarations: Declarations): void {
    const before = this.#layers.get(layer) ?? [];
    this.#layers.set(layer, declarations);
    if (this.#overlaps || namesIn(before) !== namesIn(declarations)) {
      this.#lift();
      this.#lay();
    } else for (const [name, declared] of declarations) setStyle(this.#element, name, declared);
  }

  /** Leaves a layer's declarations to the page. */
  release(layer: object): void {
    for (const [name] of this.#layers.get(layer) ?? [])
      for (const longhand of longhandsOf(name)) this.#covered.delete(longhand);
    this.#layers.delete(layer);
  }

  #lift(): void {
    const style = styleOf(this.#element);
    for (const [name, own] of this.#covered) setStyle(this.#element, name, own);
    this.#covered.clear();
    if (!this.#unreadable.length) return;
    const wanted = [...Array.from(style), ...this.#unreadable];
    style.cssText = `${this.#text};${style.cssText}`;
    for (const name of Array.from(style)) if (!wanted.includes(name)) style.removeProperty(name);
  }

  #lay(): void {
    const element = this.#element;
    const style = styleOf(element);
    const all = [...this.#layers.values()].flat();
    const longhands = all.flatMap(([name]) => longhandsOf(name));
    for (const name of longhands) this.#covered.set(name, getStyle(element, name));
    this.#overlaps = this.#covered.size < longhands.length;
    this.#unreadable = Array.from(style).filter(
      (name) => this.#covered.has(name) && !style.getPropertyValue(name),
    );
    // The markup still has a shorthand that the page itself partly replaced.
    if (this.#unreadable.length) this.#text = `${this.#markup};${style.cssText}`;
    // A blank removes only the page's declaration, and `!important` wins wherever it stands.
    const rank = ([, [value, priority]]: Declarations[number]): number => (priority ? 2 : value ? 1 : 0);
    for (const [name, declared] of all.sort((a, b) => rank(a) - rank(b))) setStyle(element, name, declared);
  }
}

const layersByElement = /* @__PURE__ */ new WeakMap<Element, Layers>();

interface StyleLayer {
  write(declarations: Declarations): void;
  reset(): void;
  dispose(): void;
}

/** A new layer, over the page's own inline style and the layers made before it. */
export function styleLayer(element: Element): StyleLayer {
  const layers = layersByElement.get(element) ?? new Layers(element);
  layersByElement.set(element, layers);
  const layer: StyleLayer = {
    write: (declarations) => layers.set(layer, declarations),
    reset: () => layers.set(layer, []),
    dispose: () => layers.release(layer),
  };
  layer.reset();
  return layer;
}
