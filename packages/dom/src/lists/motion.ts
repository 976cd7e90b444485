// Where lists and branches meet animation. A template without it has no `Motion`, and costs nothing here.

export interface Motion {
  enter(root: Element): void;
  /** May take the element over, by adding it to those that are `leaving`. */
  leave(root: Element): void;
}

/** By the content of a template, whose roots it moves. */
export const motions = /* @__PURE__ */ new WeakMap<Node, Motion>();

/** Elements that are on their way out. They are no rows any more, and nothing else removes them. */
export const leaving = /* @__PURE__ */ new WeakSet<Node>();

/** The parents that have had such children, and so are never emptied at one stroke. */
export const hasLeavingChildren = /* @__PURE__ */ new WeakSet<Node>();

let animatedParent: Node | null | undefined;

/** Runs a change in which the copies that come and go among a node's children are animated; none for null. */
export function animateChildrenOf(parent: Node | null, change: () => void): void {
  const outer = animatedParent;
  // Null keeps the outer parent, so the first rows of a `<template bind:items>` at the root of a new branch animate
  // as that branch comes in.
  animatedParent = parent ?? outer;
  try {
    change();
  } finally {
    animatedParent = outer;
  }
}

export function isAnimatedChild(node: Node): node is Element {
  return node.nodeType === 1 && !!animatedParent && node.parentNode === animatedParent;
}
