import { command } from 'bindloom';

// Stands in for a request to a server.
const pause = () => new Promise((resolve) => setTimeout(resolve, 400));

export class Settings {
  /** @type {{ name: string, handle: string, age: number | null }} */
  profile = { name: 'Ada Lovelace', handle: 'ada', age: 36 };

  save = command(pause);
}

/** @param {number | null} age */
const adult = (age) => (age !== null && age < 18 ? 'You must be 18 or older.' : undefined);

/** @param {string} handle */
async function free(handle) {
  await pause();
  return handle.toLowerCase() === 'admin' ? 'That handle is taken.' : undefined;
}

export const options = { resources: { adult, free } };

export default new Settings();
