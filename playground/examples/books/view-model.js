import { collectionView, signal } from 'bindloom';

export class Book {
  read = false;

  /**
   * @param {string} title
   * @param {string[]} authors
   * @param {number} year
   * @param {string} subject
   */
  constructor(title, authors, year, subject) {
    this.title = title;
    this.authors = authors;
    this.year = year;
    this.subject = subject;
  }

  get status() {
    return this.read ? 'Read' : 'To read';
  }
}

export class Library {
  search = '';
  // An option of a view is live if it is a signal.
  sort = signal('title');
  groupBy = signal('subject');

  books = [
    new Book('Good Omens', ['Terry Pratchett', 'Neil Gaiman'], 1990, 'Fiction'),
    new Book('The C Programming Language', ['Brian Kernighan', 'Dennis Ritchie'], 1978, 'Computing'),
    new Book('Emma', ['Jane Austen'], 1815, 'Fiction'),
    new Book('The Practice of Programming', ['Brian Kernighan', 'Rob Pike'], 1999, 'Computing'),
    new Book('Silent Spring', ['Rachel Carson'], 1962, 'Science'),
  ];

  view = collectionView(this.books, {
    filter: ({ title, authors }) =>
      [title, ...authors].some((text) => text.toLowerCase().includes(this.search.trim().toLowerCase())),
    sort: this.sort,
    groupBy: this.groupBy,
  });
}

export default new Library();
