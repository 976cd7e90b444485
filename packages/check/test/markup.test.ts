// @vitest-environment node
import { describe } from 'vitest';
import { testPages } from './support.js';

describe('without a type', () => {
  testPages(
    {},
    {
      'paths are not judged': '<p bind:text="any.thing" bind:items="$parent.x" bind:command="$root.y"></p>',
      syntax: `<p bind:text="a ‹syntax›+ b"></p><p bind:text="a, Mode=‹syntax›TowWay"></p><p bind:text="{Binding a‹syntax›"></p>`,
      assignments: '<p bind:on.click="open ‹syntax›= !open"></p>',
      'unsafe paths': '<p bind:text="a.‹unsafe›__proto__"></p>',
      converters: `<p bind:text="a | upper | ‹unknown-resource›uper"></p><p bind:text="a, Converter=‹unknown-resource›money"></p>
        <input bind:value="a | ‹not-writable›upper, Mode=TwoWay">`,
      'resources that may be anywhere':
        '<input bind:value="Source={StaticResource now}, ValidationRules=adult">',
      targets: `<p ‹unknown-target›bind:txet="a" ‹unknown-target›bind:atr.title="a" ‹unknown-target›bind:href="a"></p>
        <a bind:href="a" bind:tab-index="a" bind:TITLE="a" bind:data-x="a" bind:virtual-items="a"></a>
        <my-own bind:any="a"></my-own><p is="my-own" bind:any="a"></p><video bind:controls-list="a"></video>`,
      companions: `<p ‹unknown-target›bind:when="a"></p><template ‹unknown-target›bind:else></template>`,
      'names in a document': `<!doctype html><p bind:text="‹unknown-element›#nowhere.value"></p>
        <p bind:text="#later.value"></p><template bind:if="a"><input id="later"></template>`,
      'names that data makes': '<!doctype html><p bind:id="a" bind:text="#nowhere.value"></p>',
      'names that a script makes':
        '<!doctype html><p bind:text="#made.value"></p><script>input.id = "made"</script>',
      'names that a server adds': '<!doctype html>{% include "form" %}<p bind:text="#name.value"></p>',
      'names in a fragment': `<input id="slider"><input id="row1">
        <p bind:text="{MultiBinding #outside.value, ‹unknown-element›#absent.value, ‹unknown-element›#sldier.value}"></p>`,
      'the page around that fragment': '<!doctype html><input id="outside">',
      'content that is never bound': `<div bind:skip bind:txet="+"><p bind:text="+"></p></div>
        <div bind:html="a"><p bind:text="+"></p></div><div bind:text-content="a"><p bind:text="+"></p></div>
        <!-- <p bind:text="+"> --><textarea><p bind:text="+"></textarea><p data-bind-text="+"></p>`,
      'a fragment of a table': '<tr><td bind:text="a ‹syntax›b"></td></tr>',
      'an element that the parser repeats': '<p><b bind:text="a ‹syntax›b">one<p>two',
      'very deep markup': `${'<div bind:context="a">'.repeat(3000)}<p bind:text="a ‹syntax›b">`,
    },
  );
});

describe('positions', () => {
  testPages(
    {},
    {
      references: `<p bind:text="a, StringFormat=&quot;&lt;&#x1F600;&#39&amp &copy=&nope;&quot;, ‹syntax›Mod=x"></p>`,
      'a reference at the fault': '<p bind:text="a ‹syntax›&amp;&amp; b"></p>',
      'wrapped attributes':
        '<p\r\n\tbind:text\r\n= "{MultiBinding a,\r\n\r\n  b |\r‹unknown-resource›x}"></p>',
      'other quotes': `<p bind:lang='a ‹syntax›b' bind:title=a|‹unknown-resource›x>😀<b bind:text="a ‹syntax›b">`,
    },
  );
});

describe('types that cannot be found', () => {
  testPages(
    { 'shop.ts': 'export class Shop {}', 'broken.ts': 'export class Shop { a = ; }' },
    {
      module: '<p bind:type="‹unknown-type›./shpo#Shop" bind:text="any"></p>',
      export: '<p bind:type="./shop#‹unknown-type›Shpo" bind:text="any"></p>',
      'a module that does not parse': '<p bind:type="‹unknown-type›./broken#Shop" bind:text="any"></p>',
      'no module': '<p bind:type="‹unknown-type›Shop"></p><p ‹unknown-type›bind:type></p>',
    },
  );
});

describe("an app's own names", () => {
  const uses = `<p bind:text="a | money | ‹unknown-resource›mony" bind:tool-tip.top="a" ‹unknown-target›bind:tool-tap="a"></p>`;
  const options = '{ resources: { money: String }, targets: { toolTip: {} } }';
  testPages(
    {
      'options.ts': `import type { MountOptions } from 'bindloom'; export const options: MountOptions = ${options}; export default {};`,
      'src/main.ts': "import './start.js';",
      'src/start.ts': `import { mount as start } from 'bindloom'; const options = ${options}; start(document.body, {}, options);`,
      'own.js': `export default {}; export const options = {
        resources: { upper: { convert: String, convertBack: String } }, targets: { markdown: { ownsContent: true } } };`,
    },
    {
      'an export beside the view model': `<div bind:type="./options">${uses}</div>`,
      'a script that the page loads': `${uses}<script type="module" src="/src/main.ts?v=2"></script>`,
      'a script in the page': `${uses}<script>Bindloom.mount(document.body, {}, ${options})</script>`,
      createMount: `${uses}<script>createMount(${options.replace('resources', 'converters')})</script>`,
      'options that may hold anything': `<p bind:text="a | any1" bind:any="a"></p><script>mount(a, b, window.settings)</script>`,
      'are not those of another page': '<p bind:text="a | ‹unknown-resource›money"></p>',
      'come before the built-in ones': `<input bind:type="./own" bind:value="a | upper, Mode=TwoWay">`,
      'may own content': '<div bind:type="./own" bind:markdown="a"><p bind:text="+"></p></div>',
    },
  );
});
