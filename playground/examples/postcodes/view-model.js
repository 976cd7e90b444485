import { collectionView, computed } from 'bindloom';

/** @type {Record<string, string[]>} */
const depotsByState = {
  Queensland: ['Brisbane', 'Cairns'],
  Tasmania: ['Hobart', 'Launceston'],
  Victoria: ['Melbourne', 'Geelong', 'Ballarat'],
};

/**
 * Stands for a request to a server.
 * @param {string} state
 * @returns {Promise<string[]>}
 */
function fetchDepots(state) {
  const delay = state === 'Tasmania' ? 1500 : 300;
  return new Promise((resolve) => setTimeout(resolve, delay, depotsByState[state]));
}

export class Address {
  states = collectionView([
    { name: 'Queensland', postcodes: ['4000', '4870'] },
    { name: 'Tasmania', postcodes: ['7000', '7250'] },
    { name: 'Victoria', postcodes: ['3000', '3220', '3350'] },
  ]);

  // A new promise for each state. The binding shows only the newest.
  depots = computed(() => this.states.current && fetchDepots(this.states.current.name));
}

export default new Address();
