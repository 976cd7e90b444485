// Keeps a class on an element until the animations that it starts have finished.

interface Play {
  readonly element: Element;
  readonly classes: readonly string[];
  finish(): void;
}

const playing = /* @__PURE__ */ new WeakMap<Element, () => void>();

/** Looked at together, since each look at the animations makes the browser compute styles. */
let starting: Play[] = [];

/** The animations that have just begun in each of some elements, and that will end. */
function newAnimationsIn(elements: readonly Element[]): Map<Element, Animation[]> {
  const found = new Map(elements.map((element): [Element, Animation[]] => [element, []]));
  for (const tree of new Set(elements.map((element) => element.getRootNode() as Partial<Document>))) {
    for (const animation of tree.getAnimations?.() ?? []) {
      const effect = animation.effect as KeyframeEffect;
      const isNew = animation.pending || !animation.currentTime;
      if (!isNew || !Number.isFinite(effect.getComputedTiming().endTime)) continue;
      for (let node = effect.target; node; node = node.parentElement) found.get(node)?.push(animation);
    }
  }
  return found;
}

function isInner(animation: Animation, element: Element): boolean {
  return (animation.effect as KeyframeEffect).target !== element;
}

/** The same, without those that run inside an element even when it lacks the classes, such as a spinner's. */
function causedBy(plays: readonly Play[]): Map<Element, Animation[]> {
  const elements = plays.map(({ element }) => element);
  const found = newAnimationsIn(elements);
  const withInnerAnimations = plays.filter(({ element }) =>
    found.get(element)?.some((each) => isInner(each, element)),
  );
  if (!withInnerAnimations.length) return found;
  // Nothing has been painted yet, so what the classes start can start again.
  const had = withInnerAnimations.map(({ element, classes }) =>
    classes.filter((name) => element.classList.contains(name)),
  );
  for (const [at, { element }] of withInnerAnimations.entries())
    element.classList.remove(...(had[at] as string[]));
  const others = new Set([...newAnimationsIn(elements).values()].flat());
  for (const [at, { element }] of withInnerAnimations.entries())
    element.classList.add(...(had[at] as string[]));
  const again = newAnimationsIn(elements);
  for (const [element, all] of again)
    again.set(
      element,
      all.filter((each) => !(others.has(each) && isInner(each, element))),
    );
  return again;
}

function awaitAnimations(): void {
  const plays = starting;
  starting = [];
  const found = causedBy(plays);
  for (const { element, finish } of plays) {
    const animations = found.get(element) as Animation[];
    const ends = animations.map(({ effect }) => Number(effect?.getComputedTiming().endTime));
    Promise.allSettled(animations.map(({ finished }) => finished)).then(finish);
    // One that is paused, or is in a tab that is not drawn, would keep the page from its model for ever.
    if (ends.length) setTimeout(finish, Math.max(...ends) + 500);
  }
}

/** Ends what an element is playing, without its `done`. */
export function stopPlaying(element: Element): void {
  playing.get(element)?.();
}

export function play(element: Element, classes: string, done?: () => void): void {
  stopPlaying(element);
  const added = (classes.match(/\S+/g) ?? []).filter((name) => !element.classList.contains(name));
  const stop = (): void => {
    playing.delete(element);
    element.classList.remove(...added);
  };
  const finish = (): void => {
    if (playing.get(element) !== stop) return;
    stop();
    done?.();
  };
  element.classList.add(...added);
  playing.set(element, stop);
  if (starting.push({ element, classes: added, finish }) === 1) queueMicrotask(awaitAnimations);
}
