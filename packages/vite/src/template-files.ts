import { readHtml } from '@bindloom/check/html';
import type { Plugin } from 'vite';

/** Makes `import view from './view.html?template'` give a `<template>`. */
export function templateFiles(): Plugin {
  return {
    name: 'bindloom-templates',
    enforce: 'pre',
    load(id) {
      const [file = '', query] = id.split('?');
      if (!new URLSearchParams(query).has('template') || !/\.html?$/i.test(file)) return null;
      this.addWatchFile(file);
      return `import { createTemplate, trustedHtml } from 'bindloom';
        export default createTemplate(trustedHtml(${JSON.stringify(readHtml(file))}));`;
    },
  };
}
