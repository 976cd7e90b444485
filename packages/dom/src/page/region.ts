const opening = 'bindloom';
const closing = '/bindloom';

/** The opening marks of regions that a binding still manages. */
const liveMarks = /* @__PURE__ */ new WeakSet<Node>();

/**
 * The stretch of a parent's children that one binding makes. Its marks are comments, because those survive
 * when the page is copied or saved: binding that copy first removes what the original had made.
 */
export class Region {
  readonly start: Comment;
  readonly end: Comment;

  /** Opens an empty region before a node, or at the end of the parent. */
  constructor(parent: Node, before: Node | null) {
    const document = parent.ownerDocument as Document;
    this.start = parent.insertBefore(document.createComment(opening), before);
    this.end = parent.insertBefore(document.createComment(closing), before);
    liveMarks.add(this.start);
  }

  /** Leaves the content on the page, no longer managed. */
  abandon(): void {
    liveMarks.delete(this.start);
  }
}

/** Removes the regions among a node's children that no binding manages. */
export function removeStaleRegions(parent: Node): void {
  let stale: ChildNode[] = [];
  let depth = 0;
  for (const node of [...parent.childNodes]) {
    const mark = node.nodeType === 8 && (node as Comment).data;
    if (mark === opening && (depth || !liveMarks.has(node))) depth++;
    if (!depth) continue;
    stale.push(node);
    if (mark !== closing || --depth) continue;
    for (const old of stale) old.remove();
    stale = [];
  }
}
