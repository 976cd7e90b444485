import { type DefaultTreeAdapterTypes as Html, html, parse, parseFragment } from 'parse5';
import type { Attribute } from './attribute.js';

/** An element in a file. A template's content counts as its children. */
export interface Tag {
  readonly name: string;
  readonly language: 'html' | 'svg' | 'other';
  /** The offsets of its name, in the start tag and in the end tag if it has one. */
  readonly nameOffsets: readonly number[];
  readonly parent: Tag | undefined;
  /** The element just before it. */
  readonly previous: Tag | undefined;
  readonly attributes: ReadonlyMap<string, string>;
  /** The attributes that start with the prefix, by the rest of their names. */
  readonly bindings: ReadonlyMap<string, Attribute>;
  /** Its `id` and its `bind:name`. */
  readonly names: readonly string[];
  /** The code in a `<script>`. */
  readonly script: string | undefined;
}

export interface Page {
  readonly file: string;
  readonly text: string;
  readonly prefix: string;
  /** A document, as opposed to a fragment, which is put into some other page. */
  readonly isWhole: boolean;
  /** The names in other files that may end up in one document with this one. */
  readonly namesAround: ReadonlySet<string>;
  /** In document order. */
  readonly tags: readonly Tag[];
  /** Any attribute of a tag, by its whole name. */
  attributeOf(tag: Tag, name: string): Attribute;
  /** Takes an attribute out of a tag's bindings, once it is known to mean something else there. */
  unbind(tag: Tag, name: string): void;
}

function attributeIn({ attrs, sourceCodeLocation }: Html.Element, text: string, name: string): Attribute {
  // A `<body>` tag that comes after content has no place of its own in the tree.
  const { startOffset: start = 0, endOffset: end = 0 } = sourceCodeLocation?.attrs?.[name] ?? {};
  const value = attrs.find((each) => each.name === name)?.value ?? '';
  return { name, value, start, written: text.slice(start, end) };
}

function toTag(element: Html.Element, text: string, prefix: string, parent?: Tag, previous?: Tag): Tag {
  const { tagName, attrs, namespaceURI, sourceCodeLocation } = element;
  const { startTag, endTag } = sourceCodeLocation ?? {};
  const attributes = new Map(attrs.map(({ name, value }) => [name, value]));
  const bindings = new Map<string, Attribute>();
  for (const fullName of attributes.keys()) {
    if (!fullName.startsWith(prefix)) continue;
    const name = fullName.slice(prefix.length);
    bindings.set(name, { ...attributeIn(element, text, fullName), name });
  }
  return {
    name: tagName,
    language: namespaceURI === html.NS.HTML ? 'html' : namespaceURI === html.NS.SVG ? 'svg' : 'other',
    nameOffsets: [
      ...(startTag ? [startTag.startOffset + 1] : []),
      ...(endTag ? [endTag.startOffset + 2] : []),
    ],
    parent,
    previous,
    attributes,
    bindings,
    names: [attributes.get('id'), bindings.get('name')?.value.trim()].flatMap((name) => name || []),
    script: tagName === 'script' ? (element.childNodes[0] as Html.TextNode | undefined)?.value : undefined,
  };
}

/** What the parser makes of a text, which an editor keeps for the files that have not changed. */
export interface Tree {
  readonly text: string;
  readonly isWhole: boolean;
  readonly root: Html.ParentNode;
}

export function parseTree(text: string): Tree {
  const options = { sourceCodeLocationInfo: true };
  const isWhole = /<(!doctype|html|body)[\s>]/i.test(text.replace(/<!--.*?(-->|$)/gs, ''));
  // A fragment may start with `<tr>`, which a document would drop.
  return { text, isWhole, root: isWhole ? parse(text, options) : parseFragment(text, options) };
}

export function parsePage(
  file: string,
  source: string | Tree,
  prefix: string,
  namesAround: ReadonlySet<string>,
): Page {
  const { text, isWhole, root } = typeof source === 'string' ? parseTree(source) : source;
  const tags: Tag[] = [];
  const elements = new Map<Tag, Html.Element>();
  const lastChild = new Map<Tag | undefined, Tag>();
  const waiting = root.childNodes.toReversed().map((node): [Html.ChildNode, Tag?] => [node]);
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const [node, parent] = next;
    if (!('tagName' in node)) continue;
    const tag = toTag(node, text, prefix, parent, lastChild.get(parent));
    lastChild.set(parent, tag);
    tags.push(tag);
    elements.set(tag, node);
    for (const child of ('content' in node ? node.content : node).childNodes.toReversed())
      waiting.push([child, tag]);
  }
  return {
    file,
    text,
    prefix,
    isWhole,
    namesAround,
    tags,
    attributeOf: (tag, name) => attributeIn(elements.get(tag) as Html.Element, text, name),
    unbind(tag, name) {
      (tag.bindings as Map<string, Attribute>).delete(name);
      if (name === 'name') (tag.names as string[]).length = tag.attributes.get('id') ? 1 : 0;
    },
  };
}

/** A tag and those around it, innermost first. */
export function lineage(tag: Tag | undefined): Tag[] {
  const tags: Tag[] = [];
  for (let each = tag; each; each = each.parent) tags.push(each);
  return tags;
}
