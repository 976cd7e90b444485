// The two documents that run an example: the preview's and the downloaded one. Neither loads any file.
import frameText from 'virtual:frame-text';
import libraryText from 'virtual:library-text';
import styles from '../../example.css?raw';
import type { Code } from '../formats/code.js';
import { moduleUrl } from './module-url.js';

const importMap = JSON.stringify({ imports: { bindloom: moduleUrl(libraryText, 'bindloom.js') } });

function page(title: string, { view, viewModel }: Code, head: string, body: string): string {
  const heading = title.replace(/[&<"]/g, (character) => `&#${character.charCodeAt(0)};`);
  // With no `<` left in it, no text can end the script element or start a comment in it.
  const code = JSON.stringify({ view: view.split('\n'), viewModel: viewModel.split('\n') }, null, 2);
  return `<!doctype html>
<html lang="en-US">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${heading}</title>
<style>
${styles}</style>
<script type="importmap">${importMap}</script>
${head}
</head>
<body>
<main aria-label="${heading}"><h1>${heading}</h1></main>
<script type="application/json" id="bindloom-example">
${code.replaceAll('<', '\\u003c')}
</script>
${body}
</body>
</html>
`;
}

// Without a base of its own, a link to `#top` would load the playground into the frame.
const frameHead = `<base href="about:srcdoc">
<style>html { font-size: 93.75%; }
main > h1:first-child { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); }</style>`;
const frameBody = `<script type="module" src="${moduleUrl(frameText, 'preview.js')}"></script>`;

export function previewPage(title: string, code: Code): string {
  return page(title, code, frameHead, frameBody);
}

const standaloneBody = `<script type="module">
  import { mount } from 'bindloom';

  const { view, viewModel } = JSON.parse(document.querySelector('#bindloom-example').textContent);
  const main = document.querySelector('main');
  main.insertAdjacentHTML('beforeend', view.join('\\n'));
  const source = encodeURIComponent(viewModel.join('\\n').toWellFormed());
  const example = await import('data:text/javascript;charset=utf-8,' + source);
  mount(main, example.default, example.options);
</script>`;

export function standalonePage(title: string, code: Code): string {
  return page(title, code, '<link rel="icon" href="data:,">', standaloneBody);
}
