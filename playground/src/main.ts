import { effect, mount, type TargetDefinition } from 'bindloom';
import { editorTarget } from './editor/target.js';
import { Playground } from './playground.js';

/** Keeps an element in view in the list around it while the value is true. The page itself stays put. */
const inView: TargetDefinition = {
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

const playground = new Playground();
playground.preview.attach(document.querySelector('#stage') as HTMLElement);
mount(document.body, playground, { targets: { inView, editor: editorTarget(playground.preview) } });
effect(() => {
  document.title = `${playground.title} · Bindloom`;
});

addEventListener('popstate', () => playground.openAddress());
playground.openAddress();
