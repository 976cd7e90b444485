import { signal, UnsetValue } from 'bindloom';

/** @param {Date | null} date */
const known = (date) => date ?? UnsetValue;

export class Releases {
  cultures = ['en-US', 'de-DE', 'fr-FR', 'ja-JP'];
  culture = signal('en-US');
  patterns = ['D', 'd', 'MMMM yyyy'];
  pattern = 'D';

  /** @type {{ title: string, released: Date | null }[]} */
  albums = [
    { title: 'Low Tide', released: new Date(2019, 2, 8) },
    { title: 'Paper Lanterns', released: new Date(2022, 9, 21) },
    { title: 'Night Ferry', released: null },
  ];
}

const releases = new Releases();

export const options = { culture: releases.culture, resources: { known } };
export default releases;
