import { clicking, element, importing, nativeDate } from './conformance.js';

/** Web Awesome is the next version of Shoelace, and is written alike. */
export function shoelaceLike(prefix, folder) {
  const tag = (name, fixed) => element(`${prefix}-${name}`, fixed);
  const options = `<template>${tag('option')('bind:value="id" bind:text="name"')}</template>`;
  const names = 'input select option checkbox switch radio-group radio dialog button'.split(' ');
  return {
    script: importing(...names.map((name) => `${folder}/dist/components/${name}/${name}.js`)),
    styles:
      ':root { --sl-toggle-size-medium: 18px; --wa-form-control-toggle-size: 18px; --wa-form-control-height: 30px }',
    text: tag('input'),
    number: tag('input', 'type="number"'),
    date: nativeDate(tag('input')),
    select: {
      markup: tag('select')('id="pick" bind:value="chosen" bind:items="choices"', options),
      label: 'pick.displayLabel',
      chooseFirst: clicking('#pick', `${prefix}-option`),
    },
    many: {
      markup: tag('select')('id="pick" multiple bind:value="many" bind:items="choices"', options),
      shown: 'pick.selectedOptions.map((option) => option.value)',
      chooseFirst: clicking('#pick', `${prefix}-option`),
    },
    checkbox: tag('checkbox'),
    switch: tag('switch')('id="loud" bind:checked="loud"', 'Loud'),
    radios: tag('radio-group')(
      'bind:value="size"',
      [1, 2].map((n) => tag('radio')(`id="r${n}" value="${n}"`, n)).join(''),
    ),
    dialog: tag('dialog')('bind:open="shown"', '<p id="hello">Hello</p>'),
    submit: tag('button', 'type="submit"'),
  };
}
