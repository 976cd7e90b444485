const changed = /* @__PURE__ */ new Set<Element>();

function loadAgain(): void {
  const parents = new Set([...changed].map((source) => source.parentNode as HTMLMediaElement | null));
  changed.clear();
  for (const media of parents) {
    // A <picture> follows its sources by itself, and media with a `src` of its own ignores them.
    if (!media?.load || media.src) continue;
    // Loading resets these, which other bindings may just have set.
    const { paused, playbackRate } = media;
    media.load();
    media.playbackRate = playbackRate;
    // A source that cannot be played says so in its `error` event.
    if (!paused) media.play().catch(() => {});
  }
}

/** Runs a write. Media does not notice a new address on its `<source>`, so it is then told, once for all. */
export function followingSource(element: Element, write: () => void): void {
  const before = element.localName === 'source' && element.getAttribute('src');
  write();
  if (before === false || before === element.getAttribute('src')) return;
  changed.add(element);
  queueMicrotask(loadAgain);
}
