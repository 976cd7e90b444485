import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { command, createTemplate, inspect, mount, setErrors, signal, trustedHtml } from 'bindloom';
import { describe, expect, test, vi } from 'vitest';
import { render } from '../../../test/support/render.js';
import { leave, settle, type } from './forms/support.js';

const fields = `
  <template bind:control="labeled-field" bind:inputs="label, value">
    <label><span bind:text="label"></span><input bind:name="box" bind:value="value"></label>
    <small bind:text="#box.errors | join"></small><slot></slot>
  </template>
  <template bind:control="age-field" bind:inputs="years">
    <labeled-field label="Age" bind:value="years"></labeled-field>
  </template>`;
const resources = { adult: (age) => (age < 18 ? 'Too young.' : undefined) };
const texts = (elements) => elements.map((element) => element.textContent.trim());
const templateOf = (html) => createTemplate(trustedHtml(html));

describe('inputs', () => {
  test('come from bindings and attributes; other bindings are the host’s, and names are private', () => {
    const { $, $$, vm, takeCodes } = render(
      `<labeled-field bind:label="title" bind:value="a" bind:class.on="a" bind:title="title"></labeled-field>
      <labeled-field label="B" bind:value="b"></labeled-field><b bind:text="#box.value"></b>${fields}`,
      { title: 'A', a: 'x', b: 'y' },
    );
    vm.title = 'First';
    type($$('input')[1], 'z');
    expect([texts($$('span')), vm.a, vm.b, $('labeled-field').className, $('labeled-field').title]).toEqual([
      ['First', 'B'],
      'x',
      'z',
      'on',
      'First',
    ]);
    expect(takeCodes()).toEqual(['unknown-element']);
  });

  test('a handler keeps its this, and an input without a binding is the use’s own state', () => {
    const { $, vm } = render(
      `<template bind:control="my-box" bind:inputs="run, also, open, name">
        <button bind:command="run"></button><a bind:command="also"></a><i bind:on.click="open | toggle" bind:text="open"></i><b bind:text="name"></b>
      </template><my-box bind:run="add" bind:also="more" bind:name="n"></my-box>`,
      {
        n: 0,
        add() {
          this.n++;
        },
        more: command(function () {
          this.n += 10;
        }),
      },
    );
    for (const tag of ['button', 'a', 'i']) $(tag).click();
    expect([vm.n, $('i').textContent, $('b').textContent]).toEqual([11, 'true', '11']);
  });
});

describe('an edit through two controls', () => {
  const form = (binding, attributes = '') => {
    const page = render(
      `${fields}<form id="f" bind:command="save" ${attributes}><age-field bind:years="${binding}"></age-field></form>
      <output bind:text="{MultiBinding #f.valid, #f.dirty, {Binding #f.errors | join}, StringFormat='{0} {1} {2}'}"></output>`,
      {
        person: { age: 30 },
        save: vi.fn(),
        get fixed() {
          return 1;
        },
      },
      { resources },
    );
    return {
      ...page,
      input: page.$('input'),
      submit: () => page.$('form').requestSubmit(),
      state: () => page.$('output').textContent.trim(),
    };
  };

  test('meets the outer converters and rules, whose errors show inside', () => {
    const { $, vm, input, submit, state } = form('person.age | multiply:2, ValidationRules=adult');
    type(input, '20');
    submit();
    expect([vm.person.age, input.value, $('small').textContent, input.validationMessage, state()]).toEqual([
      30,
      '20',
      'Too young.',
      'Too young.',
      'false true Too young.',
    ]);
    type(input, '80');
    submit();
    expect([vm.person.age, $('small').textContent, vm.save.mock.calls.length, state()]).toEqual([
      40,
      '',
      1,
      'true false',
    ]);
  });

  test('ends what a server said', () => {
    const { $, vm, input } = form('person.age');
    expect(setErrors(vm, { 'person.age': 'No.' })).toEqual([]);
    expect($('small').textContent).toBe('No.');
    type(input, '31');
    expect($('small').textContent).toBe('');
  });

  test('is held by an edit group, once', async () => {
    const { $, vm, input, submit, state } = form('person.age', 'bind:edit-group');
    type(input, '41');
    expect([vm.person.age, state()]).toEqual([30, 'true true']);
    $('form').reset();
    await settle();
    expect([input.value, state()]).toEqual(['30', 'true false']);
    type(input, '42');
    submit();
    expect([vm.person.age, vm.save.mock.calls.length]).toEqual([42, 1]);
  });

  test('waits for the outer trigger, and is tidied by the outer format', () => {
    const { vm, input } = form('person.age, StringFormat=N1, UpdateSourceTrigger=LostFocus');
    input.focus();
    type(input, '7');
    expect(vm.person.age).toBe(30);
    leave(input);
    expect([vm.person.age, input.value]).toEqual([7, '7.0']);
  });

  test('is never dropped in silence', () => {
    const { input, takeCodes, submit, vm } = form('fixed');
    type(input, '5');
    submit();
    expect([takeCodes(), input.validity.valid, vm.save.mock.calls.length]).toEqual([
      ['not-writable'],
      false,
      0,
    ]);
  });

  test('shows in inspect', () => {
    const [{ through }] = inspect(form('person.age').input);
    expect([through.text, through.through.text, through.through.mode]).toEqual([
      'years',
      'person.age',
      'TwoWay',
    ]);
  });
});

test.for(['record', 'row'])('a waiting edit inside goes to its own record when the %s goes', (cause) => {
  const [first, second] = [{ name: 'same' }, { name: 'same' }];
  const { $, vm } = render(
    `<template bind:control="slow-field" bind:inputs="value"><input bind:value="value, Delay=9000"></template>
    <template bind:if="shown"><slow-field bind:value="person.name"></slow-field></template>`,
    { person: first, shown: true },
  );
  type($('input'), 'typed');
  Object.assign(vm, cause === 'row' ? { shown: false } : { person: second });
  vm.shown = true;
  expect([first.name, second.name, $('input').value]).toEqual([
    'typed',
    'same',
    cause === 'row' ? 'typed' : 'same',
  ]);
});

test('an edit of a copy that record made is reported', () => {
  const { $, vm, takeCodes } = render(
    `<p bind:context="{MultiBinding a, b} | record:'label;value'"><input bind:value="value"></p>`,
    { a: 'A', b: 'x' },
  );
  type($('input'), 'y');
  expect([vm.b, takeCodes(), $('input').validity.valid]).toEqual(['x', ['not-writable'], false]);
});

test('each use has its own model, which is disposed and can be collected', async () => {
  const made = [];
  const disposed = [];
  class Stepper {
    value = 0;
    step = signal(1);
    loud = false;
    constructor() {
      made.push(new WeakRef(this));
    }
    add() {
      this.value += this.step.value;
    }
    dispose() {
      disposed.push(this.loud);
    }
  }
  const { $$, vm } = render(
    `<template bind:if="on"><count-stepper step="5" loud bind:value="a, Mode=TwoWay"></count-stepper><count-stepper bind:value="b"></count-stepper></template>`,
    { on: true, a: 1, b: 1 },
    {
      controls: {
        countStepper: {
          model: Stepper,
          template: templateOf('<button bind:command="add" bind:text="value"></button>'),
        },
      },
    },
  );
  // In a function of its own, so that this one holds no button.
  (() => {
    for (const button of $$('button')) button.click();
    expect([vm.a, vm.b, texts($$('button'))]).toEqual([6, 1, ['6', '2']]);
  })();
  vm.on = false;
  expect(disposed).toEqual([false, true]);
  setFlagsFromString('--expose-gc');
  await settle();
  runInNewContext('gc')();
  expect(made.map((model) => model.deref())).toEqual([undefined, undefined]);
});

test('slots keep the host’s context, have defaults, come and go, and pass content on', () => {
  const { $, vm } = render(
    `<template bind:control="my-card" bind:inputs="open, title">
      <h2><slot name="head"><u bind:text="title"></u></slot></h2><template bind:if="open"><slot></slot></template>
    </template>
    <template bind:control="outer-card" bind:inputs="open"><my-card title="Default" bind:open="open"><slot></slot></my-card></template>
    <my-card id="a" title="Own" bind:open="open"><b slot="head" bind:text="title"></b><i bind:text="title"></i></my-card>
    <outer-card id="b" bind:open="open"><i bind:text="title"></i></outer-card>`,
    { title: 'Host', open: true },
  );
  const shown = () => ['#a', '#b'].map((id) => $(id).textContent.replace(/\s/g, ''));
  expect(shown()).toEqual(['HostHost', 'DefaultHost']);
  Object.assign(vm, { open: false, title: 'New' });
  expect(shown()).toEqual(['New', 'Default']);
  vm.open = true;
  expect(shown()).toEqual(['NewNew', 'DefaultNew']);
});

test('a control recurses through its data, and a thousand uses report a fault once', () => {
  const { root, takeCodes } = render(
    `<template bind:control="tree-node" bind:inputs="node"><b bind:text="node.name" bind:title="node.name |"></b><div bind:items="node.children"><template><p bind:is="tree-node" bind:node="."></p></template></div></template><tree-node bind:node="tree"></tree-node>`,
    { tree: { name: 'a', children: Array.from({ length: 1000 }, () => ({ name: 'b', children: [] })) } },
  );
  expect([root.textContent, takeCodes()]).toEqual([`a${'b'.repeat(1000)}`, ['syntax']]);
});

test('a saved copy of the page shows each control once', () => {
  const { root } = render(
    `${fields}<labeled-field label="A" bind:value="a"><i bind:text="a"></i></labeled-field>`,
    { a: 'x' },
  );
  const copy = root.cloneNode(true);
  const view = mount(copy, { a: 'y' });
  expect([copy.querySelectorAll('input').length, texts([...copy.querySelectorAll('i')])]).toEqual([1, ['y']]);
  view.dispose();
});

test.for([
  ['<labeled-field bind:lable="a"></labeled-field>', 'unknown-target', 'Did you mean `label`?'],
  ['<labeled-field lable="a"></labeled-field>', 'unknown-target', 'Did you mean `label`?'],
  ['<age-field bind:value="a"></age-field>', 'unknown-target', 'It has: years.'],
  ['<p bind:is="age-feild"></p>', 'unknown-resource', 'Did you mean `age-field`?'],
  ['<labeled-field><b slot="foot"></b></labeled-field>', 'unknown-element', '`<slot name="foot">`'],
  ['<age-field>text</age-field>', 'unknown-element', 'has no `<slot>`'],
  ['<template bind:control="a-b"><a-b></a-b></template><a-b></a-b>', 'limit', 'a control'],
  [
    '<template bind:control="taken-tag"></template><taken-tag></taken-tag>',
    'unknown-target',
    'custom element too',
  ],
  ['<p bind:animate.enter="x"></p>', 'unknown-target', 'root element of a row'],
])('%s is reported', ([markup, code, mend]) => {
  if (!customElements.get('taken-tag')) customElements.define('taken-tag', class extends HTMLElement {});
  const { takeDiagnostics } = render(fields + markup, { a: 1 });
  expect(takeDiagnostics()).toMatchObject([{ code, message: expect.stringContaining(mend) }]);
});

test('toggle and set write to their path, or say why not', () => {
  const { $$, vm, takeCodes } = render(
    `<button bind:command="open | toggle"></button><button bind:on.click="editing | toggle"></button><button bind:command="tab | set:2"></button>
    <p bind:items="rows"><template><button bind:command="$parent.chosen | set"></button></template></p><button bind:command="fixed | toggle"></button>`,
    {
      open: signal(false),
      editing: {},
      tab: '1',
      rows: ['row'],
      chosen: null,
      get fixed() {
        return true;
      },
    },
  );
  for (const button of $$('button')) button.click();
  expect([vm.open.value, vm.editing, vm.tab, vm.chosen, takeCodes()]).toEqual([
    true,
    null,
    '2',
    'row',
    ['not-writable'],
  ]);
});

describe('a field in a control behaves as a plain one', () => {
  const required = (text) => (text ? undefined : 'Needed.');
  const submit = (form) => form.dispatchEvent(new Event('submit', { bubbles: true, cancelable: true }));

  test('while it is disabled, it neither blocks its form nor takes errors', () => {
    const { $, vm } = render(
      `<template bind:control="text-box" bind:inputs="value, disabled"><input bind:value="value" bind:disabled="disabled"></template>
      <form id="f" bind:command="save"><text-box bind:disabled="off" bind:value="b, ValidationRules=required"></text-box></form>`,
      { b: '', off: true, save: vi.fn() },
      { resources: { required } },
    );
    expect(setErrors(vm, { b: 'No.' })).toEqual(['No.']);
    submit($('form'));
    expect(vm.save).toHaveBeenCalledTimes(1);
    vm.off = false;
    submit($('form'));
    expect(vm.save).toHaveBeenCalledTimes(1);
  });

  test('an edit group inside the control holds its edits', async () => {
    const { $, vm } = render(
      `<template bind:control="name-form" bind:inputs="value"><form bind:edit-group><input bind:value="value"></form></template>
      <name-form bind:value="b"></name-form>`,
      { b: 'a' },
    );
    type($('input'), 'x');
    expect(vm.b).toBe('a');
    $('form').reset();
    await settle();
    expect([$('input').value, vm.b]).toEqual(['a', 'a']);
    type($('input'), 'y');
    submit($('form'));
    expect([$('input').value, vm.b]).toEqual(['y', 'y']);
  });

  test('its edits go out through a model, unless the use says OneWay', () => {
    class Box {
      value = 0;
    }
    const { $$, vm } = render(
      '<number-box bind:value="a"></number-box><number-box bind:value="b, Mode=OneWay"></number-box>',
      { a: 1, b: 1 },
      { controls: { numberBox: { model: Box, template: templateOf('<input bind:value="value">') } } },
    );
    for (const input of $$('input')) type(input, '50');
    expect([vm.a, vm.b]).toEqual([50, 1]);
  });

  test('text that is no number shows no error of an earlier edit', () => {
    const { $ } = render(
      `<labeled-field bind:value="age, ValidationRules=adult"></labeled-field>${fields}`,
      { age: 30 },
      { resources },
    );
    type($('input'), '7');
    type($('input'), 'abc');
    expect($('small').textContent).toMatch(/^Enter a number(?!.*young)/);
  });

  test('HTML’s flags are true by being there, and `name` can be an input', () => {
    const { $ } = render(
      `<template bind:control="text-box" bind:inputs="required, name"><input bind:required="required" bind:attr.name="name"></template>
      <text-box required bind:name="key"></text-box>`,
      { key: 'email' },
    );
    expect([$('input').required, $('input').name]).toEqual([true, 'email']);
  });

  test.each(['disabled', 'required', 'bind:enabled="a"', 'bind:focused="on"'])(
    '%s on a host that cannot pass it on is reported',
    (attribute) => {
      const { takeCodes } = render(`<labeled-field ${attribute} bind:value="a"></labeled-field>${fields}`, {
        a: '',
        on: false,
      });
      expect(takeCodes()).toEqual(['unknown-target']);
    },
  );
});

test('animation on the root of a control’s template is reported', () => {
  const { takeCodes } = render(
    '<template bind:control="a-toast"><p bind:animate.leave="out"></p></template><a-toast></a-toast>',
    {},
  );
  expect(takeCodes()).toEqual(['unknown-target']);
});
