// Where in a tag the cursor is. It goes by the text alone, since the parser drops a tag that is half typed.

export type Position =
  | { readonly kind: 'tag'; readonly start: number }
  | { readonly kind: 'attribute'; readonly tag: string; readonly start: number }
  | {
      readonly kind: 'value';
      readonly tag: string;
      readonly attribute: string;
      readonly start: number;
      readonly quote: string;
    };

const opening = /<!--[\s\S]*?(?:-->|$)|<([a-z][^\s/<>]*|$)/gi;
const attribute = /([\s/]*)([^\s/<>=]*)(?:(\s*=\s*)("[^"]*"?|'[^']*'?|[^\s>]*))?/y;

export function positionAt(whole: string, offset: number): Position | undefined {
  const text = whole.slice(0, offset);
  opening.lastIndex = 0;
  for (let found = opening.exec(text); found; found = opening.exec(text)) {
    const tag = found[1]?.toLowerCase();
    if (tag === undefined) continue;
    if (opening.lastIndex === offset) return { kind: 'tag', start: found.index + 1 };
    let at = opening.lastIndex;
    for (;;) {
      attribute.lastIndex = at;
      const [all = '', space = '', name = '', equals, value = ''] = attribute.exec(text) ?? [];
      const start = at + space.length;
      at += all.length;
      if (at === offset && !equals) return { kind: 'attribute', tag, start };
      const quote = /^["']/.exec(value)?.[0] ?? '';
      const isClosed = !!quote && value.length > 1 && value.endsWith(quote);
      if (at === offset && !isClosed)
        return {
          kind: 'value',
          tag,
          attribute: name.toLowerCase(),
          start: offset - value.length + quote.length,
          quote,
        };
      if (!all || at === offset) break;
    }
    // What these hold is text, and no markup.
    const end = /^(script|style|textarea|title)$/.test(tag) ? text.toLowerCase().indexOf(`</${tag}`, at) : at;
    if (end < 0) return undefined;
    opening.lastIndex = end;
  }
  return undefined;
}
