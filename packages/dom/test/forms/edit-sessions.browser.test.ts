// Random sessions on a grid, held against a plain model of what a person was promised: what was typed is saved,
// or the submit is blocked with an error that shows, or the edit was dropped for a reason that the manual lists.
import { collectionView, mount, setErrors, signal, virtualItems } from 'bindloom';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { collectDiagnostics } from '../../../../test/support/diagnostics.js';

const itemCount = 60;

const lists = {
  plain: 'bind:items="view"',
  paged: 'bind:items="view"',
  'keyed by index': 'bind:items="view" bind:key="$index"',
  virtual: 'bind:virtual-items="view" style="height: 100px; overflow: auto"',
};
const rule = 'ValidationRules=positive';
const fields = {
  'an input': `<input bind:value="qty, ${rule}">`,
  'a control that parses': `<a-box bind:value="qty, ${rule}"></a-box>`,
  'a control of text': `<a-box bind:value="qty, StringFormat=N1, ${rule}"></a-box>`,
};
const groupings = {
  'no group': [],
  'a form group': ['form'],
  'row groups': ['row'],
  'nested groups': ['form', 'row'],
};

function markup({ list, field, grouping, prompts }) {
  const group = (where) => (groupings[grouping].includes(where) ? 'bind:edit-group' : '');
  const row = (when) => `<template ${when}>
    <p style="height: 30px; margin: 0" bind:name="row" bind:attr.data-id="id" ${group('row')}
       bind:on.edit-committed="$root.committed">
      <template bind:if="open">${fields[field]}</template>
      ${group('row') && '<a class="commit" bind:command="#row.commitEdit"></a><a class="cancel" bind:command="#row.cancelEdit"></a>'}
    </p></template>`;
  return `<template bind:control="a-box" bind:inputs="value"><input bind:value="value"></template>
    <form id="f" bind:command="save" ${group('form')} ${prompts ? '' : 'novalidate'}>
      <div id="list" ${lists[list]}>${row('bind:when="wide"')}${row('')}</div>
    </form>
    <b bind:text="#f.valid"></b><i bind:text="#f.dirty"></i><u bind:text="#f.errors.length"></u>
    <a id="cancel" bind:on.click="#f.cancelEdit"></a>`;
}

/** What the grid must hold and show, with no rows, fields or bindings. */
class Reference {
  culture = 'en-US';
  hidden = null;
  /** By id: `saved`, and perhaps `held`, `refused` (a number, or text that is none) and the server's `objection`. */
  items = new Map(Array.from({ length: itemCount }, (_, id) => [id, { saved: id + 0.5 }]));

  constructor(holds) {
    this.holds = holds;
  }

  get all() {
    return [...this.items.values()];
  }

  text(value) {
    return this.culture === 'de-DE' ? String(value).replace('.', ',') : String(value);
  }

  shown(id) {
    const { refused, held, saved } = this.items.get(id);
    return this.text(refused ?? held ?? saved);
  }

  hasError(id) {
    const { refused, held, objection } = this.items.get(id);
    return refused !== undefined || (held === undefined && !!objection);
  }

  type(id, value) {
    this.drop(id);
    if (!(value > 0)) this.items.get(id).refused = value;
    else if (this.holds) this.items.get(id).held = value;
    else this.write(id, value);
  }

  write(id, saved) {
    this.items.set(id, { saved });
  }

  drop(id) {
    Object.assign(this.items.get(id), { held: undefined, refused: undefined });
  }

  commit(id) {
    const { held } = this.items.get(id);
    if (held !== undefined) this.write(id, held);
  }

  filter(hidden) {
    this.hidden = hidden;
    for (const [id, { refused }] of this.items) if (id % 3 === hidden && refused !== undefined) this.drop(id);
  }
}

const among = (most, ...actions) => fc.tuple(fc.constantFrom(...actions), fc.nat(most));
const typing = among(5, 'typeGood', 'typeGood', 'typeGood', 'typeNegative', 'typeJunk');
const leaving = among(3, 'move', 'move', 'filter', 'sort');
const changing = among(5, 'remove', 'branch', 'template', 'write', 'object', 'culture');
const ending = among(5, 'commitRow', 'cancelRow', 'cancel', 'reset', 'submit', 'submit');
/** Each round begins with an edit, since without one the other steps have nothing to lose. */
const round = fc.tuple(typing, fc.array(fc.oneof(leaving, leaving, changing, ending), { maxLength: 4 }));
const session = fc
  .array(round, { minLength: 1, maxLength: 6 })
  .map((rounds) => rounds.flatMap(([first, rest]) => [first, ...rest]));

async function play(setup, steps, onDiagnostic, seen) {
  const groups = groupings[setup.grouping];
  const reference = new Reference(groups.length > 0);
  const [culture, sort] = [signal('en-US'), signal(null)];
  const vm = {
    items: [...reference.items].map(([id, { saved }]) => ({ id, qty: saved, open: true, wide: false })),
    hidden: null,
    saves: 0,
    commits: [],
    save: () => vm.saves++,
    committed: ({ id }) => vm.commits.push(id),
  };
  vm.view = collectionView(() => vm.items, {
    filter: ({ id }) => id % 3 !== vm.hidden,
    sort,
    pageSize: /paged|keyed/.test(setup.list) ? 8 : 0,
  });
  const root = document.body.appendChild(document.createElement('div'));
  root.innerHTML = markup(setup);
  const resources = { positive: (qty) => qty > 0 || 'Too few.' };
  const view = mount(root, vm, { culture, resources, targets: { virtualItems }, onDiagnostic });
  const $ = (selector) => root.querySelector(selector);
  const idOf = (element) => Number(element.closest('p').dataset.id);
  const inputs = () => [...root.querySelectorAll('input')];
  const itemOf = (id) => vm.items.find((item) => item.id === id);
  /** The items that were typed for, so that other steps meet them wherever their rows are. */
  const typedFor = [];
  const pick = (at) => typedFor.filter((id) => reference.items.has(id)).at(-1 - (at % 3)) ?? vm.items[at].id;
  let fresh = 100.5;

  function type(at, value) {
    const input = inputs()[at];
    if (!input) return;
    typedFor.push(idOf(input));
    reference.type(idOf(input), value);
    input.focus({ preventScroll: true });
    input.select();
    document.execCommand('insertText', false, reference.text(value));
  }
  function flip(at, key) {
    const item = itemOf(pick(at));
    reference.drop(item.id);
    item[key] = !item[key];
  }
  function inRow(at, name) {
    const input = inputs().find((each) => idOf(each) === pick(at));
    const link = input?.closest('p').querySelector(name);
    return link ? [idOf(input), link] : [];
  }
  const dropAll = () => [...reference.items.keys()].map((id) => reference.drop(id));

  const actions = {
    typeGood: (at) => type(at, fresh++),
    typeNegative: (at) => type(at, -fresh++),
    typeJunk: (at) => type(at, '12abc'),
    move(to) {
      vm.view.page = to;
      $('#list').scrollTop = 600 * to;
      $('#list').dispatchEvent(new Event('scroll'));
    },
    filter(hidden) {
      reference.filter(hidden);
      vm.hidden = hidden;
    },
    sort(by) {
      sort.value = [null, '-id', 'qty', '-qty'][by];
    },
    remove(at) {
      const id = pick(at);
      reference.items.delete(id);
      vm.items.splice(vm.items.indexOf(itemOf(id)), 1);
    },
    branch: (at) => flip(at, 'open'),
    template: (at) => flip(at, 'wide'),
    write(at) {
      reference.write(pick(at), fresh);
      itemOf(pick(at)).qty = fresh++;
    },
    object(at) {
      const id = pick(at);
      for (const [other, item] of reference.items) item.objection = other === id;
      setErrors(vm, { items: vm.items.map((item) => (item.id === id ? { qty: ['Sold out.'] } : {})) });
    },
    culture() {
      reference.culture = reference.culture === 'en-US' ? 'de-DE' : 'en-US';
      culture.value = reference.culture;
    },
    commitRow(at) {
      const [id, link] = inRow(at, '.commit');
      if (!link) return;
      const isRefused = reference.hasError(id);
      vm.commits = [];
      link.click();
      expect([...vm.commits]).toEqual(isRefused ? [] : [id]);
      if (isRefused) expect(idOf(document.activeElement)).toBe(id);
      else reference.commit(id);
    },
    cancelRow(at) {
      const [id, link] = inRow(at, '.cancel');
      if (link) reference.drop(id);
      link?.click();
    },
    cancel() {
      dropAll();
      $('#cancel').click();
    },
    async reset() {
      // Outside a group a reset writes the defaults, which is no matter of losing edits.
      if (!groups.length) return;
      dropAll();
      $('form').reset();
      await null;
    },
    async submit() {
      const { saves } = vm;
      const wasValid = $('b').textContent === 'true';
      const mustBeReached = reference.all.some(({ refused }) => refused !== undefined);
      const wasOnPage = inputs().some((input) => reference.hasError(idOf(input)));
      $('form').requestSubmit();
      if (vm.saves > saves) {
        expect(mustBeReached || wasOnPage).toBe(false);
        const onPage = inputs().map(idOf);
        if ([...reference.items].some(([id, { held }]) => held && !onPage.includes(id))) seen.savedOffPage++;
        for (const id of reference.items.keys()) reference.commit(id);
        return;
      }
      await new Promise((resolve) => setTimeout(resolve));
      expect([wasValid, $('u').textContent > 0]).toEqual([false, true]);
      if (!mustBeReached) return;
      const focused = document.activeElement;
      expect([reference.hasError(idOf(focused)), !!focused.validationMessage]).toEqual([true, true]);
      if (!wasOnPage) seen.broughtBack++;
    },
  };

  function check() {
    expect(vm.items.map(({ id, qty }) => [id, qty])).toEqual(
      [...reference.items].map(([id, { saved }]) => [id, saved]),
    );
    expect(inputs().map((input) => [idOf(input), input.value, input.ariaInvalid === 'true'])).toEqual(
      inputs().map((input) => [idOf(input), reference.shown(idOf(input)), reference.hasError(idOf(input))]),
    );
    const refused = reference.all.filter((item) => item.refused !== undefined).length;
    const hasObjection = reference.all.some(({ objection }) => objection);
    // A server's message counts from when a field has taken it.
    if (!hasObjection)
      expect([$('b').textContent, $('u').textContent]).toEqual([`${!refused}`, `${refused}`]);
    else if (refused || inputs().some((input) => reference.hasError(idOf(input))))
      expect($('b').textContent).toBe('false');
    if (groups.length)
      expect($('i').textContent).toBe(
        `${refused > 0 || reference.all.some(({ held }) => held !== undefined)}`,
      );
  }

  try {
    for (const [action, argument] of [...steps, ['submit']]) {
      await actions[action](argument);
      check();
    }
  } finally {
    view.dispose();
    root.remove();
  }
}

test.for(Object.keys(lists))('no session on a %s list loses an edit', async (list) => {
  const { onDiagnostic } = collectDiagnostics();
  const setup = fc.record({
    list: fc.constant(list),
    field: fc.constantFrom(...Object.keys(fields)),
    grouping: fc.constantFrom(...Object.keys(groupings)),
    prompts: fc.boolean(),
  });
  const seen = { savedOffPage: 0, broughtBack: 0 };
  await fc.assert(
    fc.asyncProperty(setup, session, (chosen, steps) => play(chosen, steps, onDiagnostic, seen)),
    { seed: 23, numRuns: 80 },
  );
  // The sessions did come to the cases that matter. In a plain list only a filter takes a row away.
  expect(seen.savedOffPage).toBeGreaterThan(0);
  if (list !== 'plain') expect(seen.broughtBack).toBeGreaterThan(0);
});
