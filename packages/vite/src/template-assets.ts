// Finds the addresses of assets in a view file, where Vite looks for them in an entry page.
import { type DefaultTreeAdapterTypes as Html, parseFragment } from 'parse5';

interface AssetSource {
  readonly srcAttributes?: readonly string[];
  readonly srcsetAttributes?: readonly string[];
  filter?(found: { key: string; value: string; attributes: Record<string, string> }): boolean;
}

export type AssetSources = Readonly<Record<string, AssetSource | undefined>>;

const src = { srcAttributes: ['src'] };
const srcset = { ...src, srcsetAttributes: ['srcset'] };
const href = { srcAttributes: ['href', 'xlink:href'] };
const builtIn: AssetSources = {
  audio: src,
  embed: src,
  image: href,
  img: srcset,
  input: src,
  link: { srcAttributes: ['href'], srcsetAttributes: ['imagesrcset'] },
  object: { srcAttributes: ['data'] },
  source: srcset,
  track: src,
  use: href,
  video: { srcAttributes: ['src', 'poster'] },
};

// In each pattern, the first group is what comes before an address and the second is the address.
const whole = /^(\s*)(.*\S)/gs;
const candidates = /((?:^|,)\s*)([^\s,](?:\S*[^\s,])?)/g;
const urls = /(\burl\(\s*["']?)((?<=["'])[^"']+|[^"'\s)]+)/gi;

function* elementsIn(parent: Html.ParentNode): Generator<Html.Element> {
  for (const node of parent.childNodes) {
    if (!('tagName' in node)) continue;
    yield node;
    yield* elementsIn('content' in node ? node.content : node);
  }
}

/** Gives the markup with each address replaced, and the rest of it exactly as it was. */
export function replaceAddresses(
  html: string,
  more: AssetSources,
  replace: (address: string) => string,
): string {
  const changes: (readonly [start: number, end: number, text: string])[] = [];
  const replaced = (text: string, pattern: RegExp): string =>
    text.replace(pattern, (_, before, address) => before + replace(address));
  for (const { tagName, attrs, childNodes, sourceCodeLocation } of elementsIn(
    parseFragment(html, { sourceCodeLocationInfo: true }),
  )) {
    const attributes = Object.fromEntries(
      attrs.map(({ prefix, name, value }) => [prefix ? `${prefix}:${name}` : name, value]),
    );
    if ('vite-ignore' in attributes) continue;
    for (const [key, value] of Object.entries(attributes)) {
      const has = (kind: 'srcAttributes' | 'srcsetAttributes'): boolean =>
        [builtIn[tagName], more[tagName]].some(
          (source) => source?.[kind]?.includes(key) && (source.filter?.({ key, value, attributes }) ?? true),
        );
      const pattern = has('srcAttributes')
        ? whole
        : has('srcsetAttributes')
          ? candidates
          : key === 'style' && urls;
      const text = pattern ? replaced(value, pattern) : value;
      const place = sourceCodeLocation?.attrs?.[key];
      if (!place || text === value) continue;
      const escaped = text.replaceAll('&', '&amp;').replaceAll('"', '&quot;');
      changes.push([place.startOffset, place.endOffset, `${key}="${escaped}"`]);
    }
    const sheet = tagName === 'style' && childNodes[0]?.sourceCodeLocation;
    if (sheet)
      changes.push([
        sheet.startOffset,
        sheet.endOffset,
        replaced(html.slice(sheet.startOffset, sheet.endOffset), urls),
      ]);
  }
  return changes
    .sort(([a], [b]) => b - a)
    .reduce((text, [start, end, change]) => text.slice(0, start) + change + text.slice(end), html);
}
