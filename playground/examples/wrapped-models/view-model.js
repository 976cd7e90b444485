import { signal } from 'bindloom';

/** @typedef {{ title: string, seconds: number }} Track */

const wrapped = signal(0);

export class TrackRow {
  starred = false;

  /** @param {Track} track */
  constructor(track) {
    this.track = track;
    wrapped.value = wrapped.peek() + 1;
  }

  get length() {
    const { seconds } = this.track;
    return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`;
  }
}

export class Playlist {
  wrapped = wrapped;
  /** @type {Track[]} */
  tracks = [
    { title: 'Harbour Lights', seconds: 214 },
    { title: 'Slow Crossing', seconds: 305 },
  ];

  add() {
    const number = this.tracks.length + 1;
    this.tracks.push({ title: `Untitled ${number}`, seconds: 150 + number * 17 });
  }
}

/** @param {Track} track */
const toRow = (track) => new TrackRow(track);

export const options = { resources: { toRow } };
export default new Playlist();
