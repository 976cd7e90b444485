import { collectionView, signal } from 'bindloom';

export class News {
  stories = [
    'Bridge reopens',
    'Library extends hours',
    'Otters return',
    'Market moves indoors',
    'Choir wins prize',
    'New night bus',
    'Lido to be heated',
  ];
  size = signal(3);
  archive = collectionView(this.stories, { pageSize: this.size });

  add() {
    this.stories.unshift(`Story ${this.stories.length + 1}`);
  }
}

export default new News();
