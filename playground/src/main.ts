import { inspectionStyles, inspectionView, inView, sheetOf } from '@bindloom/inspector';
import { effect, mount } from 'bindloom';
import { editorTarget } from './editor/target.js';
import { Playground } from './playground.js';

document.adoptedStyleSheets = [sheetOf(inspectionStyles)];
document.querySelector('#inspector')?.append(...inspectionView());

const playground = new Playground();
playground.preview.attach(document.querySelector('#stage') as HTMLElement);
mount(document.body, playground, { targets: { inView, editor: editorTarget(playground.preview) } });
effect(() => {
  document.title = `${playground.title} · Bindloom`;
});

addEventListener('popstate', () => playground.openAddress());
playground.openAddress();
