// By tag, not `instanceof`, so that objects from another frame are recognised too.

interface Kinds {
  Blob: Blob;
  DOMTokenList: DOMTokenList;
  File: File;
  URL: URL;
}

export function isKind<Tag extends keyof Kinds>(value: unknown, tag: Tag): value is Kinds[Tag] {
  return (value as { [Symbol.toStringTag]?: string } | null)?.[Symbol.toStringTag] === tag;
}

// The simulated DOMs that apps are tested in give these two no tag, but have only one class of each.

export function isFile(value: unknown): value is File {
  return isKind(value, 'File') || value instanceof File;
}

export function isBlob(value: unknown): value is Blob {
  return isKind(value, 'Blob') || isFile(value) || value instanceof Blob;
}
