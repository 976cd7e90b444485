export class Renamer {
  files = ['IMG_001.jpg', 'IMG_002.jpg', 'IMG_003.jpg'];
  replacement = 'lisbon';
  backedUp = false;
  unlocked = false;

  /** @param {string} text */
  renameAll(text) {
    this.files = this.files.map((file) => file.split(text).join(this.replacement));
  }
}

export default new Renamer();
