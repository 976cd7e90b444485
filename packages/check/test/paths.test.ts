// @vitest-environment node
import { describe } from 'vitest';
import { testPages } from './support.js';

/** Each line of a page is one binding, on `text` unless it is markup. */
function within(type) {
  const toMarkup = (line) => (line.startsWith('<') ? line : `<p bind:text="${line}"></p>`);
  return (lines) => `<main bind:type="${type}">\n${[lines].flat().map(toMarkup).join('\n')}\n</main>`;
}

const shop = `
import { collectionView, command, computed, external, signal, type Signal } from 'bindloom';
import { Unknown } from 'not-installed';
interface User { name: string; nick?: string; readonly id: number }
interface Line { price: number; user: User }
class Half extends Unknown { own = 1 }
class Quarter extends Half {}
class Box<T extends User> { held!: T; get self(): this { return this } }
export class Shop {
  user!: User;
  maybe: User | null | undefined;
  live = signal<User | null>(null);
  readonly fixedSignal = signal('');
  get viaGetter(): Signal<string> { return this.fixedSignal }
  derived = computed(() => this.user);
  outside = external(() => this.user, () => {});
  later!: Promise<Signal<User>>;
  promised!: Promise<string>;
  either!: User | Signal<User>;
  lines: Line[] = [];
  pair!: [User, Line];
  set!: ReadonlySet<Line>;
  byName!: Map<string, User>;
  table!: Record<string, User>;
  view = collectionView(this.lines);
  mixed!: User | Line;
  both!: User & Line;
  loose: any; vague: unknown; some!: object; empty!: {};
  readonly held: unknown;
  half!: Quarter;
  box!: Box<User>;
  element!: HTMLElement;
  frozen!: Readonly<{ a: string }>;
  thawed!: { -readonly [Key in keyof User]: User[Key] };
  constant = { a: 1 } as const;
  title = '';
  private hidden = 1;
  protected guarded = 1;
  get halfOpen() { return 1 }
  private set halfOpen(_) {}
  names: string[] = [];
  line1 = '';
  #secret = 1;
  static shared = 1;
  get total() { return 1 }
  get full() { return '' }
  set full(_) {}
  save = command(() => {});
  handler!: Function;
  optional?: () => void;
  homemade = { execute() {} };
  notQuite = { execute: true };
  remove() {}
  *walk() { yield this.user }
  get walked() { return this.walk() }
}
export const preset = new Event('preset');
export { Box };`;

describe('TypeScript view models', () => {
  testPages(
    { 'shop.ts': shop, 'more.ts': "export {}; declare module './shop' { interface Shop { added: string } }" },
    {
      members: [
        'user.name',
        'user.‹›nmae',
        '‹›usr.name',
        'user.name.length',
        'user.name.‹›size',
        'user.‹›Name',
        '.',
        '',
      ],
      'null and optional members': ['maybe.name', 'maybe?.‹›nmae', 'user.nick.length', 'user.nick.‹›lenght'],
      'private and static members': [
        '‹›hidden',
        '‹›secret',
        '‹›shared',
        '‹›guarded',
        'halfOpen',
        'toString.length',
      ],
      signals: [
        'live.name',
        'live.‹›value',
        'derived.‹›nmae',
        'outside.name',
        'either.name',
        'either.‹›peek',
      ],
      promises: ['later.name', 'later.‹›then'],
      indexes: [
        'lines[0].price',
        'lines[9].‹›prise',
        'lines.0.price',
        'pair[1].price',
        'pair[0].‹›price',
        'set[0].‹›x',
        'title[0]',
        'user[name]',
        'user‹›[nmae]',
      ],
      maps: ['byName[any].name', 'byName[size].‹›nmae', 'byName.size', 'byName.‹›ada'],
      'index signatures': ['table.any.name', 'table[any].‹›nmae'],
      'bound keys': ['user[{Binding title}].any', 'lines[{Binding ‹›titel}].‹›prise'],
      'bound paths': [
        'Path={Binding title}',
        'Path={Binding ‹›titel}',
        'Source={Binding user}, Path=‹›title',
      ],
      'current items': [
        'view/price',
        'view/‹›prise',
        'lines/price',
        'view.current.user.name',
        'view.groups[0].items[0].‹›x',
        'user‹›/name',
      ],
      unions: [
        'mixed.name',
        'mixed.price',
        'mixed.‹›other',
        'mixed.user.‹›nmae',
        'both.price',
        'both.‹›other',
      ],
      'types that cannot tell': [
        'loose.a.b',
        'vague.a',
        'some.a',
        'empty.a',
        'half.inherited',
        'element.errors',
      ],
      generics: ['box.held.‹›nmae', 'box.self.‹›x', '<p bind:type="./shop#Box" bind:text="held.more"></p>'],
      'a type that another file adds to': ['added'],
      fallbacks: [
        'user.other, FallbackValue=none',
        '{PriorityBinding other, ‹›titel}',
        'other | ‹unknown-resource›uper, FallbackValue=x',
      ],
      'a slip under a fallback': [
        'user.‹›nmae, FallbackValue=Loading',
        '‹›Title, FallbackValue=Loading',
        '{PriorityBinding ‹›titel, total}',
        '{PriorityBinding titel, title}',
        'line2, FallbackValue=none',
        'table.nmae, FallbackValue=none',
        'user.ix, FallbackValue=none',
      ],
      'functions that nothing calls': [
        '‹conversion-failed›remove',
        '‹conversion-failed›optional',
        '‹conversion-failed›remove | upper',
        '‹conversion-failed›remove, StringFormat=N2',
        '{MultiBinding title, ‹conversion-failed›remove, StringFormat={0}{1}}',
        '<input bind:value="‹conversion-failed›remove" bind:disabled="‹conversion-failed›!remove">',
        '<template bind:if="‹conversion-failed›remove"></template>',
      ],
      'functions as values': [
        '<p bind:visibility="optional" bind:command-parameter="remove" bind:class.on="optional | equals:{Binding remove}"></p>',
        '<option bind:value="remove"></option><input type="radio" bind:value="remove">',
        '<my-grid bind:formatter="remove" bind:value="remove"></my-grid>',
      ],
      events: [
        '<p ‹unknown-target›bind:on.clik="remove" ‹unknown-target›bind:on.keydwon.enter="remove" ‹unknown-target›bind:on.onclick="remove"></p>',
        '<p ‹unknown-target›bind:on.resiz.window="remove" bind:on.focusin="remove" bind:on.hashchange.window="remove"></p>',
        '<p bind:on.changed="remove" bind:on.clone="remove" bind:on.item-added="remove" bind:on.preset="remove"></p>',
        '<div bind:on.clik="remove"><my-own bind:on.clik="remove"></my-own></div>',
      ],
      selections: [
        '<ul bind:items="lines" bind:selected-item="‹conversion-failed›title"><template></template></ul>',
        '<ul bind:items="view" bind:selected-items="‹conversion-failed›names"><template></template></ul>',
        '<select bind:selected-item="‹conversion-failed›user.id"><template bind:items="lines"></template></select>',
        '<ul bind:items="lines" bind:selected-item="mixed"><template></template></ul><ul bind:items="names" bind:selected-item="title"></ul>',
        '<select bind:items="lines" bind:selected-item="title"><template><optgroup bind:items="$root.names"></optgroup></template></select>',
      ],
      composites: [
        '{MultiBinding title, {Binding ‹›titel}, Converter=all}',
        '{MultiBinding name, ‹›title, $root.title, Source={Binding user}}',
      ],
      'bound options': [
        'title, StringFormat={Binding ‹›a}, TargetNullValue={Binding ‹›b}',
        'total | add:{Binding ‹›c}',
      ],
      "converters' paths": [
        'lines | sum:price',
        "lines | sum:'user.‹›di'",
        'view | any:‹›don',
        "lines | points:'price;‹›y'",
        'loose | sum:any',
      ],
      'two-way bindings': [
        ...[
          'title',
          'full',
          'fixedSignal',
          'viaGetter',
          'live.name',
          'later.name',
          'thawed.id',
          'held',
          'byName[a]',
          'view.page',
          '!title',
          'title | trim',
        ].map((path) => `<input bind:value="${path}, Mode=TwoWay">`),
        ...[
          '‹not-writable›total',
          '‹not-writable›derived',
          '‹not-writable›promised',
          'user.‹not-writable›id',
          'frozen.‹not-writable›a',
          'constant.‹not-writable›a',
          'title.‹not-writable›length',
          'title | ‹not-writable›upper | trim',
        ].map((path) => `<input bind:value="${path}, Mode=TwoWay">`),
        '<input bind:value="‹not-writable›total, Mode=OneWayToSource">',
        '<input bind:value="‹not-writable›{MultiBinding title, full, StringFormat={0}{1}, Mode=TwoWay}">',
        '<input bind:value="‹not-writable›{MultiBinding total, {Binding title, Mode=OneWay}, Converter=join, Mode=TwoWay}">',
        '<input bind:value="{MultiBinding total, title, Converter=join, Mode=TwoWay}">',
      ],
      'a binding without a mode falls back to one-way': [
        '<input bind:value="total">',
        '<input bind:value="title | upper">',
      ],
      collections: [
        ...[
          'lines',
          'set',
          'byName',
          'view',
          'walked',
          'loose',
          'half',
          'table | entries',
          'title | toArray',
          '{MultiBinding title, total}',
        ].map((path) => `<ul bind:items="${path}"><template></template></ul>`),
        ...['title', 'total', 'user', 'table', 'lines | count', 'lines | join', '!lines', 'walk'].map(
          (path) => `<ul bind:items="‹conversion-failed›${path}"></ul>`,
        ),
      ],
      handlers: [
        ...['save', 'remove', 'handler', 'optional', 'homemade', 'loose', 'view.nextPage'].map(
          (path) => `<a bind:command="${path}" bind:on.keyup="${path}"></a>`,
        ),
        ...['title', 'user', 'notQuite', 'save.isRunning'].map(
          (path) =>
            `<a bind:command="‹conversion-failed›${path}" bind:on.keyup="‹conversion-failed›${path}"></a>`,
        ),
      ],
    },
    within('./shop#Shop'),
  );
});

const store = `
import { signal } from 'bindloom';
class Filled { constructor(data) { Object.assign(this, data); this.own = 1 } }
export class Store {
  nothing = null;
  unset;
  list = [];
  bag = {};
  soon = signal(null);
  soonList = signal([]);
  user = { name: 'Ada', boss: null };
  rows = [{ id: 1 }, { id: 2, odd: true }];
  filled = new Filled({});
  /** @type {{ exact: string }} */
  typed = { exact: '' };
  reply = { ok: true };
  liveReply = signal({ ok: true });
  picked = false;
  async fetch(response) {
    this.reply = await response.json();
    this.liveReply.value = await response.json();
    this.picked = this.user;
    this.rows = [];
  }
  constructor() { this.made = { at: 1 } }
  load() {
    this.user.age = 3;
    this.rows.push({ id: 3, fresh: true });
    this.late = 1;
  }
}
export const plain = { count: 1, get twice() { return 2 }, add() { this.added = true } };
export const make = () => ({ count: 1 });
export default new Store();`;

describe.each([
  ['with', {}],
  ['without', { 'tsconfig.json': '{ "compilerOptions": { "strict": false, "lib": ["ES5"] } }' }],
])('JavaScript view models, %s strict options', (_, config) => {
  testPages(
    { 'store.js': store, 'old.cjs': 'class Old { a = 1 }\nmodule.exports = { Old };', ...config },
    {
      'inferred members': ['user.name', 'user.‹›nmae', 'made.‹›on', 'late', 'typed.‹›age', '‹›other'],
      'initial values that say nothing': [
        'nothing.a',
        'unset.a',
        'list[0].a',
        'bag.a',
        'soon.a',
        'soonList[0].a',
        'user.boss.a',
        '<a bind:items="nothing" bind:command="nothing"></a>',
      ],
      'members that come later': [
        'user.age',
        'rows[0].odd',
        'rows[0].fresh',
        'rows[0].‹›stale',
        'filled.any',
      ],
      'values that come later': ['reply.any', 'liveReply.any', 'picked.name', 'picked.‹›nmae'],
      'exported values': [
        '<p bind:type="./store#plain" bind:text="{MultiBinding twice, added, ‹›cont}"></p>',
        '<p bind:type="store#make" bind:text="{MultiBinding count, ‹›cont}"></p>',
        '<p bind:type="./store" bind:text="‹›count"></p>',
        '<p bind:type="./old.cjs#Old" bind:text="{MultiBinding a, ‹›b}"></p>',
      ],
    },
    within('./store.js#Store'),
  );
});

testPages(
  {
    'loading.ts': `import { query, snapshot, signal, unobserved } from 'bindloom';
      export class Search {
        found = query(async () => [{ name: 'tea' }]);
        table = unobserved({ rows: 1 });
        saved = snapshot({ name: signal('Ada'), save() {} });
      }`,
  },
  {
    'a query, a snapshot and an unobserved object have the types of what they hold': `
      <ul bind:items="found.result"><template><li bind:text="name" bind:title="‹›nmae"></li></template></ul>
      <p bind:visibility="found.isLoading" bind:text="found.error.message" bind:title="found.‹›loading"></p>
      <button bind:command="found.reload" bind:text="table.rows" bind:title="table.‹›rwos"></button>
      <p bind:text="saved.name.length" bind:title="saved.‹›save"></p>`,
  },
  (html) => `<div bind:type="./loading#Search">${html}</div>`,
);
