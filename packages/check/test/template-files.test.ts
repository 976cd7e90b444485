// @vitest-environment node
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { findingsIn, folders, marksIn, placesOf, timeout, tsconfig, withoutMarks } from './support.js';

const write = folders();

const files = {
  'tsconfig.json': tsconfig,
  'src/views.ts': "export { default as row } from './row.html?template';",
  'src/main.ts': `
    import card from './card.html?template';
    import { row } from './views';
    declare function loadTemplate(url: string | URL): Promise<HTMLTemplateElement>;
    declare function mount(...args: unknown[]): void;
    export class Stepper { value = 0 }
    export class Shop {
      people = [{ name: '', friends: [{ nick: '' }] }];
      readonly total: number = 0;
      row = row;
      typed = loadTemplate('/src/typed.html');
    }
    const controls: Record<string, object> = {
      personCard: { template: card },
      countStepper: { template: loadTemplate(new URL('./stepper.html', import.meta.url)), model: Stepper },
      lostView: { template: loadTemplate('/missing.html') },
    };
    mount(document.body, new Shop(), {
      controls,
      resources: { shout: (text: string) => text, friend: loadTemplate('/views/friend.html') },
    });`,
  'index.html': `<!doctype html><script type="module" src="/src/main.ts"></script><body bind:type="./src/main#Shop">
    <person-card bind:who="people[0]" bind:count="‹not-writable›total"><i slot="‹unknown-element›x"></i></person-card>
    <count-stepper ‹unknown-target›bind:vaule="total"></count-stepper><lost-view bind:any="total"></lost-view>
    <ul bind:items="people" bind:template="row"></ul><ul bind:items="people" bind:template="typed"></ul>
    <a-badge bind:of="total"></a-badge>`,
  'src/card.html': `<template bind:inputs="who, count"><b bind:text="who.name | shout"></b><b bind:text="who.‹›x"></b>
    <count-stepper bind:value="count, Mode=TwoWay"></count-stepper></template>`,
  'src/stepper.html': `<input bind:value="value"><b bind:text="‹›step"></b>
    <template bind:control="a-badge" bind:inputs="of"><b bind:text="of.‹›x"></b></template>`,
  'src/row.html': `<li bind:title="name | shout" bind:id="‹›nick" bind:lang="$parent.‹›x">
    <ul bind:items="friends" bind:template="{StaticResource friend}"></ul></li>`,
  'public/views/friend.html': '<template><b bind:text="nick"></b><b bind:text="‹›name"></b></template>',
  'src/typed.html': '<p bind:type="./main#Stepper" bind:title="value" bind:text="‹›name"></p>',
};

test.for(['.', 'index.html'])('template files get their contexts when %s is checked', { timeout }, (path) => {
  const folder = write(
    Object.fromEntries(Object.entries(files).map(([name, text]) => [name, withoutMarks(text)])),
  );
  const findings = findingsIn(join(folder, path));
  for (const [name, text] of Object.entries(files))
    expect(placesOf(findings.filter(({ file }) => file === join(folder, name))), name).toEqual(marksIn(text));
});
