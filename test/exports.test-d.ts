import { mount, signal } from 'bindloom';
import { expectTypeOf, test } from 'vitest';

test('the root package exports typed parts of its packages and of signals', () => {
  expectTypeOf(mount).returns.toExtend<Disposable>();
  expectTypeOf(signal(1).value).toEqualTypeOf<number>();
});
