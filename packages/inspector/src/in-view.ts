import type { TargetDefinition } from 'bindloom';

/** Keeps an element in view in the list around it while the value is true. The page itself stays put. */
export const inView: TargetDefinition = {
  create: (element) => ({
    type: 'boolean',
    write(isWanted) {
      const list = isWanted ? element.closest('.scrolls') : null;
      if (!list) return;
      requestAnimationFrame(() => {
        const [inner, outer] = [element.getBoundingClientRect(), list.getBoundingClientRect()];
        list.scrollTop += Math.min(0, inner.top - outer.top) + Math.max(0, inner.bottom - outer.bottom);
      });
    },
    reset() {},
  }),
};
