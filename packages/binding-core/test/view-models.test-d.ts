import { type Command, command, query, snapshot } from 'bindloom';
import { expectTypeOf, test } from 'vitest';

test('reload gives a promise of the result, and still serves as a command that gives nothing', () => {
  const { reload } = query(async () => 1);
  expectTypeOf(reload.execute()).toEqualTypeOf<Promise<number | undefined>>();
  expectTypeOf(reload).toExtend<Command<unknown, void>>();
});

test('a command takes perParameter', () => {
  expectTypeOf(command(async (id: number) => id, true, { perParameter: true })).toEqualTypeOf<
    Command<number, Promise<number>>
  >();
});

test('a snapshot of an instance with no public field is its JSON form', () => {
  class Money {
    #cents = 0;
    toJSON(): number {
      return this.#cents;
    }
  }
  expectTypeOf(snapshot({ price: new Money() })).toEqualTypeOf<{ price: number }>();
});
