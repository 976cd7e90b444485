import { bind, bindProperty, mount, nested, type Signal } from 'bindloom';
import { expectTypeOf, test } from 'vitest';

declare const element: HTMLElement;
declare const anyPath: string;
interface Person {
  name: string;
  boss?: Person;
}
declare const source: {
  user: Person | null;
  current: Signal<Person>;
  later: Promise<Person>;
  people: readonly Person[];
  byId: Map<number, Person>;
  byName: Record<string, Person>;
  loose: unknown;
};

test('a path that exists compiles', () => {
  bind(element, 'text', { source, path: 'user.boss?.boss.name.length' });
  bind(element, 'text', { source, path: '!!current.name' });
  bind(element, 'text', { source, path: 'later.name' });
  bind(element, 'text', { source, path: 'people[0].name' });
  bind(element, 'text', { source, path: 'people/name' });
  bind(element, 'text', { source, path: 'byId[1].name' });
  bind(element, 'text', { source, path: 'byName.ada.name' });
  bind(element, 'text', { source, path: 'loose.anything' });
  bind(element, 'text', { source, path: '.' });
  bind(element, 'text', { source, path: anyPath });
  bind(element, 'text', { source, path: nested('user.name') });
  bind(element, 'text', { source: source.current, path: 'name' });
  bind(element, 'text', { source, bindings: [{ path: 'user' }, { source: { own: 1 }, path: 'own' }] });
  bind(element, 'text', { path: 'from.the.context' });
  bind(element, 'text', { source, path: 'user.name', converter: (name: string) => name.length });
});

test('a wrong path, option or property does not', () => {
  // @ts-expect-error
  bind(element, 'text', { source, path: 'user.nmae' });
  // @ts-expect-error
  bind(element, 'text', { source, path: 'current.value' });
  // @ts-expect-error
  bind(element, 'text', { source: source.current, path: 'value' });
  // @ts-expect-error
  bind(element, 'text', { source, path: 'people[0].nmae' });
  // @ts-expect-error
  bind(element, 'text', { source, path: 'byId[1].nmae' });
  // @ts-expect-error
  bind(element, 'text', { source, bindings: [{ path: 'user' }, { path: 'usr' }] });
  // @ts-expect-error
  bind(element, 'text', { source, priority: [{ path: 'later.nmae' }] });
  // @ts-expect-error
  bind(element, 'text', { source, path: 'user', mode: 'Both' });
  // @ts-expect-error
  bind(element, 'text', { source, path: 'user', stringFormt: 'N' });
  // @ts-expect-error
  bindProperty({ x: 0 }, 'x', { source, path: 'usr' });
  // @ts-expect-error
  bindProperty({ x: 0 }, 'y', { source, path: 'user' });
});

test("a view has its view model's type, and both handles are disposable", () => {
  const view = mount(element, source);
  expectTypeOf(view.context).toEqualTypeOf(source);
  expectTypeOf(view).toExtend<Disposable>();
  expectTypeOf(bind(element, 'text', 'user.name')).toExtend<Disposable>();
});

test('a member of `this` compiles', () => {
  class Swatch {
    color = 'red';
    show() {
      bind(element, 'text', { source: this, path: 'color' });
      bind(element, 'text', { source: this as Swatch, path: 'color.length' });
      // @ts-expect-error
      bind(element, 'text', { source: this, path: 'colour' });
    }
  }
  new Swatch().show();
});
