import { folded } from '@bindloom/dom/internal';
import ts from 'typescript';
import type { Tag } from '../html/page.js';
import { isReadOnly } from '../types/modifiers.js';
import type { Types } from '../types/types.js';

interface Property {
  readonly name: string;
  readonly readOnly: boolean;
}

/** TypeScript declares only what two browser engines have. Chromium adds these to some elements. */
const undeclared = (
  'adAuctionHeaders allowPaymentRequest attributionSrc browsingTopics controlsList credentialless csp editContext ' +
  'elementTiming focusGroup focusGroupStart hrefTranslate incremental interestForElement loading privateToken ' +
  'virtualKeyboardPolicy'
).split(' ');

/** What the browser's own elements have, as TypeScript declares it. */
export class Platform {
  readonly #types: Types;
  readonly #properties = new Map<ts.Type, Map<string, Property>>();
  #events: ReadonlySet<string> | undefined;

  constructor(types: Types) {
    this.#types = types;
  }

  /** The names of the standard events that reach an element. */
  get events(): ReadonlySet<string> {
    const maps = ['HTMLElementEventMap', 'HTMLVideoElementEventMap', 'DocumentEventMap', 'WindowEventMap'];
    this.#events ??= new Set(
      maps.flatMap((map) => this.#types.global(map)?.getProperties() ?? []).map(({ name }) => name),
    );
    return this.#events;
  }

  /** Undefined for a custom element, which may have anything. The tag of a control is no custom element. */
  typeOf({ name, language, attributes }: Tag, isControl = false): ts.Type | undefined {
    if (isControl && language === 'html' && name.includes('-')) return this.#types.global('HTMLElement');
    if (language === 'other' || name.includes('-') || attributes.has('is')) return undefined;
    const maps =
      language === 'svg'
        ? ['SVGElementTagNameMap']
        : ['HTMLElementTagNameMap', 'HTMLElementDeprecatedTagNameMap'];
    const [entry] = maps.flatMap((map) => this.#types.global(map)?.getProperty(name) ?? []);
    return entry && this.#types.checker.getTypeOfSymbol(entry);
  }

  /** An element's properties, methods aside, by folded name. */
  propertiesOf(tag: Tag, isControl = false): ReadonlyMap<string, Property> | undefined {
    const type = this.typeOf(tag, isControl);
    if (!type) return undefined;
    let properties = this.#properties.get(type);
    if (!properties) {
      properties = new Map(undeclared.map((name) => [folded(name), { name, readOnly: false }]));
      for (const symbol of type.getProperties()) {
        const property = { name: symbol.name, readOnly: isReadOnly(symbol) };
        if (!(symbol.flags & ts.SymbolFlags.Method)) properties.set(folded(symbol.name), property);
        if (symbol.name === 'htmlFor') properties.set('for', property);
      }
      this.#properties.set(type, properties);
    }
    return properties;
  }
}
