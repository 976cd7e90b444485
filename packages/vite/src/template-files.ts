import { basename } from 'node:path';
import { readHtml } from '@bindloom/check/html';
import type { Plugin } from 'vite';
import { developmentName, reloadId } from './development.js';

/** Makes `import view from './view.html?template'` give a `<template>`, which under `vite dev` follows the file. */
export function templateFiles(): Plugin {
  let reloads = false;
  return {
    name: 'bindloom-templates',
    enforce: 'pre',
    configResolved({ plugins }) {
      reloads = plugins.some(({ name }) => name === developmentName);
    },
    load(id, options) {
      const [file = '', query] = id.split('?');
      if (!new URLSearchParams(query).has('template') || !/\.html?$/i.test(file)) return null;
      const imports = "import { createTemplate, trustedHtml } from 'bindloom';";
      const template = `createTemplate(trustedHtml(${JSON.stringify(readHtml(file))}))`;
      if (!reloads || options?.ssr) {
        this.addWatchFile(file);
        return `${imports} export default ${template};`;
      }
      return `${imports}
        import { reloadable } from '${reloadId}';
        import.meta.hot.accept();
        export default reloadable(${template}, import.meta.hot, ${JSON.stringify(basename(file))});`;
    },
  };
}
