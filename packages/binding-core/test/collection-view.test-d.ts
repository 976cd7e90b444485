import { collectionView, signal } from 'bindloom';
import { expectTypeOf, test } from 'vitest';

type Book = { title: string; year: number };
declare const books: Book[];

test('a view has the type of its source’s items', () => {
  expectTypeOf(collectionView(books).current).toEqualTypeOf<Book | null>();
  expectTypeOf([...collectionView(signal(books), { sort: signal('title') })]).toEqualTypeOf<Book[]>();
  expectTypeOf(collectionView(() => new Set(books)).current).toEqualTypeOf<Book | null>();
  expectTypeOf(collectionView(new Map<string, Book>()).current?.value).toEqualTypeOf<Book | undefined>();
  expectTypeOf(collectionView(books, { groupBy: (book) => book.year }).groups[0]?.key).toExtend<
    number | undefined
  >();
  // @ts-expect-error A book has no price.
  collectionView(books, { filter: (book) => book.price });
});
