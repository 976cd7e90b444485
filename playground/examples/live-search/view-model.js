import { query } from 'bindloom';

const birds = ['Barn owl', 'Blackbird', 'Blue tit', 'Goldfinch', 'Heron', 'Kestrel', 'Robin', 'Wren'];

/**
 * Stands for `fetch(address, { signal })`.
 * @param {string} word
 * @param {AbortSignal} signal
 * @returns {Promise<string[]>}
 */
function findBirds(word, signal) {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => {
      if (word.includes('!')) reject(new Error('The server did not answer.'));
      else resolve(birds.filter((bird) => bird.toLowerCase().includes(word.trim().toLowerCase())));
    }, 400);
    signal.addEventListener('abort', () => clearTimeout(timer));
  });
}

export class Search {
  word = '';
  found = query(({ signal }) => findBirds(this.word, signal));
}

export default new Search();
