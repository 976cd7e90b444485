// The names by which prepared code and the frame find each other.

/** The attribute that numbers each tag of the view. Copies of a template inherit it. */
export const tagAttribute = 'data-playground-tag';

/** The global function that loops and functions call with their line. */
export const guardName = '__playgroundGuard';
